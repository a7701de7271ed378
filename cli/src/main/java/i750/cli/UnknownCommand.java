package i750.cli;

import static java.util.Map.entry;

import i750.common.text.Spelling;
import i750.toolchain.build.FileKind;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out what a user meant by a first word that is not a command. */
final class UnknownCommand {
    /** What follows {@code i750}, and the words that other tools have for it. */
    private static final List<Map.Entry<String, List<String>>> HABITS = List.of(
            entry("new", List.of("init", "create", "start", "scaffold")),
            entry("asm", List.of("build", "assemble", "assembler", "compile", "make", "as", "cc", "check", "lint")),
            entry("link", List.of("ld", "linker")),
            entry("run", List.of("sim", "simulate", "simulator", "emulate", "emu", "exec", "execute")),
            entry("test", List.of("verify")),
            entry("debug", List.of("dbg", "gdb", "debugger", "step")),
            entry("dis", List.of("disasm", "disas", "dasm", "disassemble", "disassembler", "dump", "objdump")),
            entry("fmt", List.of("format", "indent", "tidy")),
            entry("ide", List.of("gui", "edit", "editor", "open")),
            entry("--help", List.of("help")),
            entry("--version", List.of("version")));

    private UnknownCommand() {}

    /** One line of advice for a call whose first argument is none of {@code commands}. */
    static String advice(List<String> commands, String... arguments) {
        String word = arguments[0];
        if (word.equals("help") && arguments.length > 1 && commands.contains(arguments[1])) {
            return "Did you mean `i750 " + arguments[1] + " --help`?";
        }
        return forFile(word)
                .or(() -> meant(word.toLowerCase(Locale.ROOT), commands).map(it -> "Did you mean `i750 " + it + "`?"))
                .orElse("The commands are " + String.join(", ", commands) + ".");
    }

    private static Optional<String> meant(String word, List<String> commands) {
        List<String> known = Stream.concat(
                        commands.stream(), HABITS.stream().flatMap(habit -> habit.getValue().stream()))
                .toList();
        return (known.contains(word) ? Optional.of(word) : Spelling.nearest(word, known))
                .map(near -> HABITS.stream()
                        .filter(habit -> habit.getValue().contains(near))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(near));
    }

    private static Optional<String> forFile(String word) {
        try {
            Path file = Path.of(word);
            return FileKind.of(file).map(kind -> kind.advice(file) + ".");
        } catch (InvalidPathException notAFile) {
            return Optional.empty();
        }
    }
}
