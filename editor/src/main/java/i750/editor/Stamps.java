package i750.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The files that something was worked out from, each as it then was. */
final class Stamps {
    private final FileTexts texts;
    private final Map<Path, String> stamps = new HashMap<>();

    Stamps(FileTexts texts) {
        this.texts = texts;
    }

    /** Notes {@code file} as it is now, and gives its key. */
    Path watch(Path file) {
        Path key = texts.key(file);
        stamps.computeIfAbsent(key, texts::stamp);
        return key;
    }

    boolean contains(Path file) {
        return stamps.containsKey(file);
    }

    boolean areCurrent() {
        return stamps.entrySet().stream().allMatch(file -> file.getValue().equals(texts.stamp(file.getKey())));
    }
}
