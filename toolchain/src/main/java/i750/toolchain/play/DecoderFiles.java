package i750.toolchain.play;

import i750.api.Binary;
import i750.common.jar.Resources;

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
        return Resources.text(DecoderFiles.class, "/samples/indeo2/" + name);
    }
}
