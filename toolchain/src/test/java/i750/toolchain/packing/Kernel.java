package i750.toolchain.packing;

import i750.isa.image.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One of {@code bench/kernels}: NAME.uc, a step a line, and its twin NAME-hand.uc. The first has the comments
 * {@code ; set NAME=VALUE ...}, for the registers that it starts with, and {@code ; gives NAME ...}, for its results.
 */
public record Kernel(String name, Map<String, Long> settings, List<String> gives) {
    public static final Path FOLDER = Path.of(System.getProperty("i750.root", ""), "bench", "kernels");

    private static final String TWIN = "-hand.uc";
    private static final int TABLE_WORDS = 256;

    public static List<Kernel> all() {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(TWIN))
                    .sorted()
                    .map(file -> read(file.replace(TWIN, "")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Kernel read(String name) {
        Map<String, Long> settings = new LinkedHashMap<>();
        List<String> gives = List.of();
        for (String line : text(FOLDER.resolve(name + ".uc")).lines().toList()) {
            List<String> words = List.of(line.split("[ =]", -1));
            for (int i = 2; line.startsWith("; set ") && i < words.size(); i += 2) {
                settings.put(words.get(i), Long.decode(words.get(i + 1)));
            }
            gives = line.startsWith("; gives ") ? words.subList(2, words.size()) : gives;
        }
        return new Kernel(name, settings, gives);
    }

    public String steps() {
        return text(FOLDER.resolve(name + ".uc"));
    }

    public String byHand() {
        return text(FOLDER.resolve(name + TWIN));
    }

    /** A run of one of its forms, ready to start. */
    public Trial trial(Program program) {
        Trial trial = new Trial(program, 1, TABLE_WORDS);
        settings.forEach(trial::set);
        return trial;
    }

    private static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
