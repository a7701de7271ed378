package i750.toolchain.play;

import i750.api.Binary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The decoder and its tables: the very files of {@code samples/indeo2}, which the build copies into the jar. */
final class DecoderFiles {
    private DecoderFiles() {}

    static Binary binary() {
        return Binary.assemble(text("indeo2.uc"));
    }

    static DeltaTables tables() {
        return new DeltaTables(text("tables.txt"));
    }

    private static String text(String name) {
        try (InputStream in =
                Objects.requireNonNull(DecoderFiles.class.getResourceAsStream("/samples/indeo2/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
