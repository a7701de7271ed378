package i750.ide.model;

import i750.common.file.InputFiles;
import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the IDE remembers between starts: a properties file with a version. A value that makes no sense is ignored. */
public final class Settings {
    public static final String FILE_NAME = "ide.properties";

    private static final String VERSION_KEY = "version";
    private static final String VERSION = "1";

    private final Path file;
    private final Properties stored = new Properties();
    private final Map<String, StringProperty> values = new HashMap<>();
    private boolean changed;
    private String trouble = "";

    /** Reads the settings in {@code folder}. A file that cannot be used is left as it is, and the defaults apply. */
    public Settings(Path folder) {
        file = folder.resolve(FILE_NAME);
        if (!Files.exists(file)) {
            return;
        }
        try {
            stored.load(new StringReader(InputFiles.text(file).text()));
            String version = stored.getProperty(VERSION_KEY, VERSION).strip();
            if (!version.equals(VERSION)) {
                trouble = FILE_NAME + " has version " + version + ", and this i750 reads version " + VERSION;
            }
        } catch (InputException e) {
            trouble = Failures.describe(e);
        } catch (IOException | IllegalArgumentException e) {
            trouble = FILE_NAME + " is damaged";
        }
        if (!trouble.isEmpty()) {
            stored.clear();
        }
    }

    /** The user's folder for settings: {@code I750_CONFIG}, or else the system's usual place. */
    public static Path usualFolder() {
        Map<String, String> environment = System.getenv();
        String chosen = environment.getOrDefault("I750_CONFIG", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen).toAbsolutePath();
        }
        String system = System.getProperty("os.name", "");
        String base = environment.getOrDefault(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME", "");
        Path fallback = Path.of(
                System.getProperty("user.home", ""),
                system.startsWith("Mac") ? "Library/Application Support" : ".config");
        return (base.isEmpty() ? fallback : Path.of(base)).resolve("i750").toAbsolutePath();
    }

    public Path folder() {
        return file.resolveSibling("");
    }

    /** Why the file could not be used; empty if it could. */
    public String trouble() {
        return trouble;
    }

    /** The remembered text under {@code key}. Each key has one property, however often it is asked for. */
    public StringProperty text(String key, String fallback) {
        return values.computeIfAbsent(key, unused -> {
            StringProperty value =
                    new SimpleStringProperty(stored.getProperty(key, fallback).strip());
            value.addListener((property, before, now) -> {
                stored.setProperty(key, now);
                changed = true;
            });
            return value;
        });
    }

    /** The number under {@code key}, or {@code fallback} if there is none from {@code least} to {@code most}. */
    public double number(String key, double fallback, double least, double most) {
        try {
            double value = Double.parseDouble(text(key, "").get());
            return value >= least && value <= most ? value : fallback;
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    public void put(String key, double value) {
        text(key, "").set(String.format(Locale.ROOT, "%.3f", value).replaceFirst("\\.?0+$", ""));
    }

    /** The texts under {@code key.0}, {@code key.1} and so on. */
    public List<String> list(String key) {
        return Stream.iterate(0, index -> index + 1)
                .map(index -> stored.getProperty(key + "." + index, ""))
                .takeWhile(text -> !text.isEmpty())
                .toList();
    }

    /** Replaces a {@link #list}. None of the texts may be empty. */
    public void putList(String key, List<String> texts) {
        if (!list(key).equals(texts)) {
            stored.keySet().removeIf(name -> name.toString().matches(Pattern.quote(key) + "\\.\\d+"));
            for (int index = 0; index < texts.size(); index++) {
                stored.setProperty(key + "." + index, texts.get(index));
            }
            changed = true;
        }
    }

    /** Has {@code worker} write the settings as they are now, if they have changed. */
    public void save(Worker worker) {
        if (!changed || !trouble.isEmpty()) {
            return;
        }
        changed = false;
        StringWriter text = new StringWriter();
        stored.remove(VERSION_KEY);
        try {
            stored.store(text, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String lines = text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining("\n", VERSION_KEY + "=" + VERSION + "\n", "\n"));
        worker.run(() -> OutputFiles.writeOwn(file, lines.getBytes(StandardCharsets.UTF_8)));
    }
}
