package i750.toolchain.play;

import i750.common.jar.Resources;
import i750.isa.image.Program;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The decoder and its tables: the very files of {@code samples/indeo2}, which the build copies into the jar. */
final class DecoderFiles {
    private DecoderFiles() {}

    static Program program() {
        Path name = Path.of("indeo2.uc");
        return Builder.build(List.of(name), BuildOptions.DEFAULT, Sources.withBuffers(Map.of(name, text("indeo2.uc"))))
                .programOrThrow();
    }

    static DeltaTables tables() {
        return new DeltaTables(text("tables.txt"));
    }

    static String text(String name) {
        return Resources.text(DecoderFiles.class, "/samples/indeo2/" + name);
    }
}
