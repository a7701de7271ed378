package i750.toolchain.play;

import i750.common.file.OutputFiles;
import i750.common.jar.Resources;
import i750.isa.image.BinFile;
import i750.isa.image.DebugFile;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The decoders and their tables: the very files of {@code samples}, which the build copies into the jar. */
public final class DecoderFiles {
    private static final String JPEG_BIN = "/samples/jpeg/jpeg.bin";
    private static final String JPEG_DEBUG = "/samples/jpeg/jpeg.dbg";

    private DecoderFiles() {}

    /** Compiling the JPEG decoder takes seconds, so the build does it, into the folder of classes that it names. */
    public static void main(String[] arguments) {
        Program program = compileJpeg();
        OutputFiles.writeOwn(Path.of(arguments[0] + JPEG_BIN), BinFile.write(program.image()));
        OutputFiles.writeOwn(Path.of(arguments[0] + JPEG_DEBUG), DebugFile.write(program, UnaryOperator.identity()));
    }

    static Program indeo2() {
        return build("indeo2", List.of("indeo2.uc"));
    }

    static Program jpeg() {
        return Jpeg.PROGRAM;
    }

    /** It is read when first wanted, or compiled if the classes come from an editor's own build. */
    private static final class Jpeg {
        static final Program PROGRAM = DecoderFiles.class.getResource(JPEG_BIN) == null ? compileJpeg() : storedJpeg();
    }

    private static Program storedJpeg() {
        Image image = BinFile.read(JPEG_BIN, Resources.bytes(DecoderFiles.class, JPEG_BIN));
        byte[] debug = Resources.bytes(DecoderFiles.class, JPEG_DEBUG);
        return new Program(image, DebugFile.read(JPEG_DEBUG, debug, image, UnaryOperator.identity()));
    }

    private static Program compileJpeg() {
        return build("jpeg", List.of("jpeg.c", "jpeg.h", "entropy.h", "idct.h", "show.h"));
    }

    /** The first file includes the others. */
    private static Program build(String folder, List<String> files) {
        Map<Path, String> texts = files.stream().collect(Collectors.toMap(Path::of, name -> text(folder + "/" + name)));
        return Builder.build(List.of(Path.of(files.get(0))), BuildOptions.DEFAULT, Sources.withBuffers(texts))
                .programOrThrow();
    }

    static DeltaTables tables() {
        return new DeltaTables(text("indeo2/tables.txt"));
    }

    static String text(String name) {
        return Resources.text(DecoderFiles.class, "/samples/" + name);
    }
}
