package i750.isa.image;

import i750.common.text.InputException;
import i750.isa.image.DebugInfo.Kind;
import java.util.List;
import java.util.function.UnaryOperator;

/** The file beside a {@code .bin} that ties it to its source. It holds the checksum of its {@code .bin}. */
public final class DebugFile {
    public static final String EXTENSION = ".dbg";

    /** The largest file, in bytes. */
    public static final int LIMIT = 16 << 20;

    private static final List<Kind> KINDS = List.of(Kind.CODE, Kind.DATA, Kind.TABLE, Kind.OVERLAY, Kind.CONSTANT);

    private DebugFile() {}

    /** The file's bytes. Each source file is stored under the name that {@code fileNames} gives it. */
    public static byte[] write(Program program, UnaryOperator<String> fileNames) {
        DebugInfo debug = program.debug();
        RecordWriter out = new RecordWriter(fileNames);
        out.number(checksum(program.image()));
        out.list(debug.overlays(), out::text);
        out.list(debug.words(), word -> {
            out.number(word.overlay());
            out.number(word.address());
            out.flag(word.copy());
            out.origin(word.origin());
        });
        out.list(debug.symbols(), symbol -> {
            out.text(symbol.name());
            out.number(KINDS.indexOf(symbol.kind()));
            out.signed(symbol.value());
            out.number(symbol.overlay());
            out.flag(symbol.global());
            out.list(symbol.addresses(), (Integer address) -> out.number(address));
            out.origin(symbol.origin());
        });
        out.list(debug.aliases(), out::alias);
        out.list(debug.blocks(), block -> PackedBlockCodec.write(out, block));
        return out.finish(Envelope.DEBUG);
    }

    /**
     * Reads the file called {@code name}. Each stored name of a source file goes through {@code fileNames}.
     *
     * @throws InputException if it is damaged or was not made for {@code image}
     */
    public static DebugInfo read(String name, byte[] bytes, Image image, UnaryOperator<String> fileNames) {
        RecordReader in = new RecordReader(Envelope.DEBUG, name, bytes, fileNames);
        if (in.number() != checksum(image)) {
            throw new InputException(
                    name, "this debug information belongs to another build of the program; rebuild it or delete it");
        }
        List<String> overlays = in.list(in::text);
        in.require(overlays.size() <= Image.MOST_OVERLAYS, "it names too many overlays");
        int parts = overlays.size() + 1;
        int capacity = image.format().capacity();
        List<DebugInfo.Word> words = in.list(() -> new DebugInfo.Word(
                in.below(parts, "an overlay's number"), in.below(capacity, "an address"), in.flag(), in.origin()));
        List<DebugInfo.Symbol> symbols = in.list(() -> new DebugInfo.Symbol(
                in.text(),
                in.oneOf(KINDS, "a symbol's kind"),
                in.signed(),
                in.below(parts, "an overlay's number"),
                in.flag(),
                in.list(() -> in.below(capacity, "an address")),
                in.origin()));
        List<DebugInfo.Alias> aliases = in.list(in::alias);
        List<PackedBlock> blocks = PackedBlockCodec.readAll(
                in, (int) words.stream().filter(word -> !word.copy()).count());
        in.finish();
        return new DebugInfo(words, symbols, aliases, overlays, blocks);
    }

    private static long checksum(Image image) {
        return Integer.toUnsignedLong(Envelope.checksum(BinFile.write(image)));
    }
}
