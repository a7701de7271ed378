package i750.cli.debug;

import i750.common.file.FileFormat;
import i750.common.file.InputFiles;
import i750.debugger.history.Snapshot;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.DisplayState;
import i750.media.Pictures;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The commands about files, and about the debugger itself. */
final class SessionVerbs {
    private static final String TERMS = """

            A LOCATION is LINE, FILE:LINE, LABEL or *ADDRESS. A PLACE is a register, a data label,
            dram[A] or vram[A]; add `, N` for N cells. Expressions are the assembler's, with registers,
            .reg names, symbols, dram[A], ucode[A], vram[A], vram16[A] and vram32[A].
            `help COMMAND` says more. A command can be cut short, and an empty line repeats a step.""";

    static final List<Verb> ALL = List.of(
            new Verb("snapshot save", "FILE", "Saves the whole board and the place in the script.", (console, rest) -> {
                Path file = Arguments.path(rest);
                console.guard().write(file, FileFormat.SNAPSHOT, console.ask(Debugger::snapshot));
                console.print("wrote " + file);
            }),
            new Verb(
                    "restore", "FILE", "Resumes a snapshot of this script. History starts afresh.", (console, rest) -> {
                        Path file = Arguments.path(rest);
                        Snapshot snapshot = Snapshot.read(file.toString(), InputFiles.bytes(file, Snapshot.LIMIT));
                        console.guard().reads(file);
                        console.with(debugger -> debugger.restore(snapshot));
                        console.showPlace();
                    }),
            new Verb("screenshot", "FILE", "Saves the display's last finished picture as PNG.", (console, rest) -> {
                Path file = Arguments.path(rest);
                if (!InputFiles.hasExtension(file, ".png")) {
                    throw new DebugException("the file's name must end in .png");
                }
                console.guard()
                        .write(
                                file,
                                FileFormat.PNG,
                                Pictures.png(Objects.requireNonNull(
                                        console.ask(SessionVerbs::screen).picture())));
                console.print("wrote " + file);
            }),
            new Verb("help h ?", "[COMMAND]", "Lists the commands, or explains one.", SessionVerbs::help),
            new Verb("quit q exit", "", "Ends the session, as does Ctrl-D.", (console, rest) -> console.end()));

    private SessionVerbs() {}

    /** The display to show: one that has a picture, and if possible is running. */
    static DisplayState screen(Debugger debugger) {
        return debugger.screens().stream()
                .filter(screen -> screen.picture() != null)
                .min(Comparator.comparing(screen -> !screen.isOutput()))
                .orElseThrow(() -> new DebugException("no display has finished a picture yet"));
    }

    private static void help(Console console, String name) {
        if (!name.isEmpty()) {
            Verb verb = Verbs.named(name);
            List<String> others = verb.spellings().subList(1, verb.spellings().size());
            console.print(verb.usage() + "\n   " + verb.doc()
                    + (others.isEmpty() ? "" : "\n   Also: " + String.join(", ", others)));
            return;
        }
        for (Verbs.Group group : Verbs.GROUPS) {
            console.print(group.title());
            for (Verb verb : group.verbs()) {
                console.print(String.format(
                        Locale.ROOT, "  %-17s %s", verb.name(), verb.doc().split("(?<=\\.) ", -1)[0]));
            }
        }
        console.print(TERMS);
    }
}
