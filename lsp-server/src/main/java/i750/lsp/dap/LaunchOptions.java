package i750.lsp.dap;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import i750.assembler.pack.PackMode;
import i750.compiler.Optimisation;
import i750.debugger.launch.Launch;
import i750.debugger.session.DebugException;
import i750.isa.Format;
import i750.toolchain.build.Sources;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;

/** The arguments of {@code launch}. */
record LaunchOptions(Launch launch, Entry entry, boolean noDebug) {
    /** Whether to stop before the first command or word. */
    enum Entry {
        RUN,
        STOP,
        STOP_WITHOUT_BREAKPOINTS
    }

    static LaunchOptions of(JsonObject arguments) {
        Path folder = path(text(arguments, "cwd").orElse("")).toAbsolutePath();
        String program = text(arguments, "program")
                .filter(name -> !name.isBlank())
                .orElseThrow(() -> new DebugException("`launch` needs `program`: a .host, .uc or .bin file"));
        Launch launch = new Launch(folder.resolve(path(program)).normalize())
                .out(folder.resolve(path(text(arguments, "out").orElse(""))));
        text(arguments, "case").ifPresent(launch::onlyCase);
        text(arguments, "layout").ifPresent(launch::layout);
        text(arguments, "format")
                .map(name -> Format.named(name).orElseThrow(() -> new DebugException("`format` must be pb or pa")))
                .ifPresent(launch::format);
        count(arguments, "maxCycles").ifPresent(launch::maxCycles);
        count(arguments, "history").ifPresent(launch::historyMegabytes);
        Sources sources = flag(arguments, "noPack") ? Sources.DISK.packing(PackMode.NONE) : Sources.DISK;
        launch.sources(text(arguments, "optimise")
                .map(level -> sources.optimising(Optimisation.spelt(level)
                        .orElseThrow(() -> new DebugException("`optimise` must be \"0\", \"s\" or \"2\""))))
                .orElse(sources));
        Entry entry = new JsonPrimitive("auto").equals(arguments.get("stopOnEntry"))
                ? Entry.STOP_WITHOUT_BREAKPOINTS
                : flag(arguments, "stopOnEntry") ? Entry.STOP : Entry.RUN;
        return new LaunchOptions(launch, entry, flag(arguments, "noDebug"));
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new DebugException("this cannot be a path: " + e.getReason());
        }
    }

    private static Optional<String> text(JsonObject arguments, String name) {
        return value(arguments, name, JsonPrimitive::isString, "a string").map(JsonPrimitive::getAsString);
    }

    private static boolean flag(JsonObject arguments, String name) {
        return value(arguments, name, JsonPrimitive::isBoolean, "true or false")
                .map(JsonPrimitive::getAsBoolean)
                .orElse(false);
    }

    private static Optional<Long> count(JsonObject arguments, String name) {
        return value(arguments, name, value -> value.isNumber() && value.getAsDouble() >= 1, "a number from 1 up")
                .map(value -> (long) value.getAsDouble());
    }

    private static Optional<JsonPrimitive> value(
            JsonObject arguments, String name, Predicate<JsonPrimitive> fits, String what) {
        JsonElement value = arguments.get(name);
        if (value == null || value.isJsonNull()) {
            return Optional.empty();
        }
        if (!value.isJsonPrimitive() || !fits.test(value.getAsJsonPrimitive())) {
            throw new DebugException("`" + name + "` must be " + what);
        }
        return Optional.of(value.getAsJsonPrimitive());
    }
}
