package i750.assembler.object;

import i750.isa.Condition;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.image.PackedBlock;
import i750.isa.image.PackedBlockCodec;
import i750.isa.image.RecordReader;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ObjectWriter} wrote, and checks all that the linker and the checker take on trust. */
final class ObjectReader {
    static final List<Format> FORMATS = List.of(Format.PA, Format.PB);
    static final List<LatchLoad> LOADS = List.of(LatchLoad.values());
    static final List<UnaryOperator> UNARY = List.of(
            UnaryOperator.NEGATE, UnaryOperator.COMPLEMENT, UnaryOperator.NOT, UnaryOperator.LO, UnaryOperator.HI);

    private final RecordReader in;
    private int highestFollowing = -1;

    ObjectReader(RecordReader in) {
        this.in = in;
    }

    ObjectFile object() {
        String name = in.fileName();
        Format format = in.oneOf(FORMATS, "the instruction format");
        List<CodeWord> code = in.list(() -> word(format));
        in.require(highestFollowing < code.size(), "a word goes on to one that is not there");
        List<DataBlock> data = in.list(this::block);
        List<Symbol> symbols = in.list(() -> symbol(code.size(), data));
        Set<String> names = new HashSet<>();
        symbols.forEach(symbol -> in.require(names.add(symbol.name()), "it defines a name twice"));
        return new ObjectFile(
                name,
                format,
                code,
                data,
                symbols,
                in.flag() ? label() : null,
                in.list(() -> new ObjectFile.Assertion(value(0), in.text(), in.origin())),
                in.list(in::alias),
                packedBlocks(code.size(), data),
                in.version() < 2
                        ? List.of()
                        : in.list(() -> new ObjectFile.Budget(
                                in.below(code.size(), "a budget's word"), in.below(1 << 16, "a budget"), in.origin())));
    }

    private List<PackedBlock> packedBlocks(int words, List<DataBlock> data) {
        List<PackedBlock> blocks = PackedBlockCodec.readAll(in, words);
        for (PackedBlock block : blocks) {
            in.require(
                    block.spills() == 0
                            || (block.spillsAt() < data.size()
                                    && data.get(block.spillsAt()).cells().size() == block.spills()),
                    "a block's spills are not among the data");
        }
        return blocks;
    }

    private CodeWord word(Format format) {
        long bits = in.number();
        in.require((bits & ~Format.WORD_MASK) == 0, "a word has more than 48 bits");
        Value literal = in.flag() ? value(0) : null;
        Flow flow = switch (in.below(3, "a word's kind")) {
            case 0 -> new Flow.Jump(target());
            case 1 -> new Flow.Branch(target(), target());
            default -> new Flow.Raw();
        };
        boolean raw = flow instanceof Flow.Raw;
        boolean tests = Instruction.decode(format, bits).condition() != Condition.NEVER;
        in.require(raw || tests == (flow instanceof Flow.Branch), "a word's condition does not suit its targets");
        in.require(
                literal == null || (!raw && format.get(Field.LIT, bits) == 1), "a word has no room for its constant");
        return new CodeWord(
                bits,
                literal,
                flow,
                pin(),
                in.flag() ? in.text() : null,
                in.oneOf(LOADS, "a latch's load"),
                in.oneOf(LOADS, "a latch's load"),
                in.version() < 2 ? List.of() : in.list(this::access),
                names(),
                in.origin());
    }

    private NamedAccess access() {
        String name = in.text();
        Operand register = Operand.named(in.text()).orElse(Operand.RESERVED);
        in.require(register != Operand.RESERVED, "a name stands for no register");
        return new NamedAccess(name, register, in.flag());
    }

    private @Nullable Integer pin() {
        return in.flag() ? Integer.valueOf(in.below(1 << 16, "an address")) : null;
    }

    private Target target() {
        return switch (in.below(5, "a target's kind")) {
            case 0 -> following();
            case 1 -> label();
            case 2 -> new Target.Address((int) in.signed());
            case 3 -> new Target.Self();
            default -> new Target.OffTheEnd();
        };
    }

    private Target following() {
        int index = in.below(Integer.MAX_VALUE, "a word's number");
        highestFollowing = Math.max(highestFollowing, index);
        return new Target.Following(index);
    }

    private Target.Label label() {
        return new Target.Label(in.text(), in.origin());
    }

    private DataBlock block() {
        return new DataBlock(pin(), in.list(() -> new DataBlock.Cell(value(0), in.origin())), in.origin());
    }

    private Symbol symbol(int words, List<DataBlock> data) {
        String name = in.text();
        Symbol.Definition definition = switch (in.below(5, "a symbol's kind")) {
            case 0 -> new Symbol.Code(in.below(words, "a label's word"));
            case 1 -> dataLabel(data);
            case 2 -> new Symbol.Equate(value(0));
            case 3 -> table();
            default -> new Symbol.Overlay();
        };
        return new Symbol(name, definition, in.flag(), in.flag(), names(), in.origin());
    }

    private Symbol.Data dataLabel(List<DataBlock> data) {
        int block = in.below(data.size(), "a label's data block");
        return new Symbol.Data(block, in.below(data.get(block).cells().size() + 1, "a label's place in its block"));
    }

    private Symbol.Table table() {
        List<Target.Label> entries = in.list(this::label);
        in.require(!entries.isEmpty(), "a table has no entries");
        return new Symbol.Table(entries);
    }

    private Value value(int depth) {
        in.require(depth <= RecordReader.DEEPEST, "an expression is too deep");
        in.spend(1);
        return switch (in.below(5, "an expression's kind")) {
            case 0 -> new Value.Constant(in.signed());
            case 1 -> new Value.Name(in.text(), in.origin());
            case 2 -> new Value.Unary(in.oneOf(UNARY, "an operator"), value(depth + 1));
            case 3 -> new Value.Binary(binaryOperator(), value(depth + 1), value(depth + 1));
            default -> new Value.Choice(value(depth + 1), value(depth + 1), value(depth + 1));
        };
    }

    private BinaryOperator binaryOperator() {
        BinaryOperator operator = BinaryOperator.named(in.text());
        in.require(operator != null, "an operator is unknown");
        return Objects.requireNonNull(operator);
    }

    private Set<String> names() {
        return new HashSet<>(in.list(in::text));
    }
}
