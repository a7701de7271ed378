package i750.linker;

import static java.util.function.UnaryOperator.identity;

import i750.assembler.check.Checker;
import i750.assembler.dis.Annotations;
import i750.assembler.dis.Disassembler;
import i750.assembler.object.ObjectCodec;
import i750.assembler.object.ObjectFile;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.isa.image.BinFile;
import i750.isa.image.DebugFile;
import i750.isa.image.DebugInfo;
import i750.isa.image.Envelope;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.linker.report.Listing;
import i750.linker.report.MapFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** Jazzer's target: any bytes as an object, debug or {@code .bin} file are refused with a message, or can be used. */
public final class ReadersFuzzer {
    private static final Image IMAGE = BinFile.read("x", Programs.resource("formats/version1.bin"));

    private ReadersFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        use(bytes);
    }

    /** Whether the bytes, with their checksum put right so that they get past it, were accepted. */
    static boolean use(byte[] bytes) {
        Envelope kind = Arrays.stream(Envelope.values())
                .filter(candidate -> candidate.recognises(bytes))
                .findFirst()
                .orElse(Envelope.PROGRAM);
        byte[] file = bytes.clone();
        if (file.length >= 10) {
            CRC32 checksum = new CRC32();
            checksum.update(file, 0, file.length - 4);
            ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(file.length - 4, (int) checksum.getValue());
        }
        try {
            switch (kind) {
                case DEBUG -> report(new Program(IMAGE, DebugFile.read("x", file, IMAGE, identity())));
                case OBJECT -> link(List.of(ObjectCodec.read("x", file, identity())));
                default ->
                    Disassembler.annotated(
                            new Program(BinFile.read("x", file), DebugInfo.NONE), Annotations.NONE, Linker::link);
            }
            return true;
        } catch (InputException refused) {
            refused.diagnostics().forEach(Diagnostic::render);
            return false;
        }
    }

    private static void link(List<ObjectFile> objects) {
        Checker.check(objects).forEach(Diagnostic::render);
        Program program = Linker.link(objects);
        report(program);
        try {
            Image image = BinFile.read("x", BinFile.write(program.image()));
            DebugFile.read("x", DebugFile.write(program, identity()), image, identity());
        } catch (InputException e) {
            throw new AssertionError("the linker wrote what it cannot read", e);
        }
    }

    private static void report(Program program) {
        if (Listing.of(program).isEmpty() || MapFile.of(program).isEmpty()) {
            throw new AssertionError("an empty report");
        }
    }
}
