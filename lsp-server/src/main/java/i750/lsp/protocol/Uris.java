package i750.lsp.protocol;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads URIs as clients spell them. Every spelling of a file's URI gives the same path. */
final class Uris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
    private static final Pattern DRIVE = Pattern.compile("(?s)/([A-Za-z]):(/.*)?");
    private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})++");

    private Uris() {}

    static Optional<Path> file(String uri) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String host = decoded(Objects.requireNonNullElse(parts.group(1), ""));
        String path = decoded(parts.group(2));
        if (!host.isEmpty() && !host.equalsIgnoreCase("localhost")) {
            path = (host.endsWith(":") ? "/" : "//") + host + path;
        }
        Matcher drive = DRIVE.matcher(path);
        if (drive.matches()) {
            path = (File.separatorChar == '/' ? "/" : "") + drive.group(1).toLowerCase(Locale.ROOT) + ":"
                    + Objects.requireNonNullElse(drive.group(2), "/");
        }
        try {
            return Optional.of(Path.of(path).toAbsolutePath().normalize());
        } catch (InvalidPathException notOnThisSystem) {
            return Optional.empty();
        }
    }

    static String decoded(String text) {
        return ESCAPES.matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), StandardCharsets.UTF_8)));
    }
}
