package i750.assembler.object;

import i750.common.text.InputException;
import i750.isa.image.Envelope;
import i750.isa.image.RecordReader;
import i750.isa.image.RecordWriter;
import java.util.function.UnaryOperator;

/** Objects as files. */
public final class ObjectCodec {
    public static final String EXTENSION = ".o";

    /** The largest file, in bytes. */
    public static final int LIMIT = 16 << 20;

    private ObjectCodec() {}

    /** The file's bytes. Each source file is stored under the name that {@code fileNames} gives it. */
    public static byte[] write(ObjectFile object, UnaryOperator<String> fileNames) {
        RecordWriter out = new RecordWriter(fileNames);
        new ObjectWriter(out).object(object);
        return out.finish(Envelope.OBJECT);
    }

    /**
     * Reads the file called {@code name}. Each stored name of a source file goes through {@code fileNames}.
     *
     * @throws InputException with the reason, if it is not a whole and sound object
     */
    public static ObjectFile read(String name, byte[] bytes, UnaryOperator<String> fileNames) {
        RecordReader in = new RecordReader(Envelope.OBJECT, name, bytes, fileNames);
        ObjectFile object = new ObjectReader(in).object();
        in.finish();
        return object;
    }
}
