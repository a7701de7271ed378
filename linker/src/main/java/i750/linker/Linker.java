package i750.linker;

import i750.assembler.object.CodeWord;
import i750.assembler.object.DataBlock;
import i750.assembler.object.Flow;
import i750.assembler.object.Linkage;
import i750.assembler.object.Linkage.Defined;
import i750.assembler.object.ObjectFile;
import i750.assembler.object.Symbol;
import i750.common.text.InputException;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Image.Memory;
import i750.isa.image.Image.Segment;
import i750.isa.image.PackedBlock;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Joins objects into a program. The same objects always give the same program. */
public final class Linker {
    private final Linkage program;
    private final Format format;
    private final Faults faults = new Faults();
    private final PlacementPlan plan;
    private final CodeLayout code;
    private final DataLayout data;
    private final LinkValues values;

    private Linker(List<ObjectFile> objects) {
        program = new Linkage(objects);
        format = objects.get(0).format();
        NameCheck.check(program, faults);
        faults.stopIfAny();
        data = new DataLayout(program, format.capacity(), faults);
        plan = new PlacementPlan(program, format.capacity(), faults);
        faults.stopIfAny();
        code = new CodeLayout(program, plan, format.capacity(), faults);
        faults.stopIfAny();
        values = new LinkValues(program, faults, defined -> OptionalLong.of(address(defined)));
    }

    /**
     * Links one or more objects.
     *
     * @throws InputException with the errors, if they make no program
     */
    public static Program link(List<ObjectFile> objects) {
        if (objects.isEmpty()) {
            throw new IllegalArgumentException("nothing to link");
        }
        return new Linker(objects).finish();
    }

    private Program finish() {
        List<DebugInfo.Symbol> symbols = symbols();
        List<Segment> segments = new ArrayList<>(dataSegments());
        segments.addAll(codeSegments());
        List<DebugInfo.Word> words = new ArrayList<>();
        for (int number = 0; number < program.size(); number++) {
            words.addAll(code.places(number));
        }
        List<DebugInfo.Alias> aliases = new ArrayList<>();
        for (int object = 0; object < program.objects().size(); object++) {
            aliases.addAll(program.objects().get(object).aliases());
            checkAssertions(object);
        }
        faults.stopIfAny();
        int entry = program.entry() == Linkage.NO_WORD ? 0 : code.address(program.entry());
        Program linked = new Program(
                new Image(format, entry, segments), new DebugInfo(words, symbols, aliases, plan.overlays(), blocks()));
        Budgets.check(program.objects(), linked, faults);
        faults.stopIfAny();
        return linked;
    }

    private List<PackedBlock> blocks() {
        List<PackedBlock> blocks = new ArrayList<>();
        int firstWord = 0;
        for (ObjectFile object : program.objects()) {
            for (PackedBlock block : object.blocks()) {
                int spillsAt =
                        block.spills() == 0 ? 0 : data.address(object.data().get(block.spillsAt()));
                blocks.add(block.placed(firstWord + block.firstWord(), spillsAt));
            }
            firstWord += object.code().size();
        }
        return blocks;
    }

    /** The value of a symbol that is not an {@code .equ}. */
    private int address(Defined defined) {
        Symbol symbol = defined.symbol();
        if (symbol.definition() instanceof Symbol.Code) {
            return code.address(program.wordNamed(defined.object(), symbol.name()));
        }
        if (symbol.definition() instanceof Symbol.Data label) {
            return data.address(program.objects().get(defined.object()).data().get(label.block())) + label.offset();
        }
        return symbol.definition() instanceof Symbol.Table
                ? code.tableStart(defined)
                : plan.overlayNumber(symbol.name());
    }

    private List<Segment> codeSegments() {
        SortedMap<Integer, SortedMap<Integer, Long>> parts = new TreeMap<>();
        for (int number = 0; number < program.size(); number++) {
            long bits = withLiteral(number);
            for (DebugInfo.Word place : code.places(number)) {
                parts.computeIfAbsent(place.overlay(), unused -> new TreeMap<>())
                        .put(place.address(), withNext(bits, number, place.address()));
            }
        }
        List<Segment> segments = new ArrayList<>();
        parts.forEach((part, words) -> segments.addAll(Segment.runs(Memory.CODE, part, words)));
        return segments;
    }

    private long withLiteral(int number) {
        CodeWord word = program.word(number);
        if (word.literal() == null) {
            return word.bits();
        }
        long value =
                values.of(program.owner(number), word.literal(), word.origin()).orElse(0);
        if (Instruction.decode(format, word.bits()).aDestination().isShifter()
                && (value < 0 || value > Operand.LONGEST_SHIFT)) {
            faults.add(
                    word.origin(), "the shift count comes to " + value + ", and must be 0 to " + Operand.LONGEST_SHIFT);
            return word.bits();
        }
        if (value < 0 || value > format.maxLiteral()) {
            faults.add(
                    word.origin()
                            .error("the constant comes to " + value + ", and the A bus carries only 0 to "
                                    + format.maxLiteral())
                            .withHelp(
                                    "keep it in data RAM with .dw, or load it in parts with a macro of the library; in a packed block, write it as lo(...)"));
            return word.bits();
        }
        return format.bits(Field.LITERAL).set(word.bits(), (int) value);
    }

    private long withNext(long bits, int number, int address) {
        Flow flow = program.word(number).flow();
        if (flow instanceof Flow.Raw) {
            return bits;
        }
        int next = code.next(number, address);
        long word = format.bits(Field.NADDR).set(bits, next);
        // Both ways lead to one word. At an odd address the test would lead away from it, so the test goes.
        boolean needless =
                flow instanceof Flow.Branch && next % 2 == 1 && plan.successor(number) instanceof Successor.Word;
        return needless ? format.bits(Field.CFSEL).set(word, 0) : word;
    }

    private List<Segment> dataSegments() {
        SortedMap<Integer, Long> words = new TreeMap<>();
        for (int object = 0; object < program.objects().size(); object++) {
            for (DataBlock block : program.objects().get(object).data()) {
                int address = data.address(block);
                for (DataBlock.Cell cell : block.cells()) {
                    long value = values.of(object, cell.value(), cell.origin()).orElse(0);
                    if (!DataBlock.Cell.holds(value)) {
                        faults.add(cell.origin(), "this comes to " + value + ", and a data word holds -32768 to 65535");
                    }
                    words.put(address++, value & 0xFFFF);
                }
            }
        }
        return Segment.runs(Memory.DATA, Image.RESIDENT, words);
    }

    private void checkAssertions(int object) {
        for (ObjectFile.Assertion assertion : program.objects().get(object).assertions()) {
            if (values.of(object, assertion.condition(), assertion.origin()).orElse(1) == 0) {
                faults.add(assertion.origin(), "assertion failed: " + assertion.message());
            }
        }
    }

    private List<DebugInfo.Symbol> symbols() {
        List<DebugInfo.Symbol> symbols = new ArrayList<>();
        Map<Integer, List<Integer>> addresses = new HashMap<>();
        for (Defined defined : program.symbols()) {
            Symbol symbol = defined.symbol();
            DebugInfo.Kind kind = kind(symbol.definition());
            boolean global = symbol.global() || kind == DebugInfo.Kind.OVERLAY;
            long value = values.of(defined).orElse(0);
            int overlay = kind == DebugInfo.Kind.TABLE ? plan.table(defined).part() : Image.RESIDENT;
            List<Integer> copies = List.of();
            if (kind == DebugInfo.Kind.CODE) {
                int number = program.wordNamed(defined.object(), symbol.name());
                overlay = plan.partOf(number);
                copies = addresses.computeIfAbsent(number, this::addresses);
            } else if (symbol.definition() instanceof Symbol.Table table) {
                copies = IntStream.range(0, table.entries().size())
                        .mapToObj(entry -> (int) value + entry)
                        .toList();
            }
            if (!global || program.global(symbol.name()) == defined) {
                symbols.add(new DebugInfo.Symbol(symbol.name(), kind, value, overlay, global, copies, symbol.origin()));
            }
        }
        return symbols;
    }

    private List<Integer> addresses(int number) {
        return List.copyOf(code.places(number).stream()
                .map(DebugInfo.Word::address)
                .distinct()
                .toList());
    }

    private static DebugInfo.Kind kind(Symbol.Definition definition) {
        if (definition instanceof Symbol.Code) {
            return DebugInfo.Kind.CODE;
        }
        if (definition instanceof Symbol.Data) {
            return DebugInfo.Kind.DATA;
        }
        if (definition instanceof Symbol.Table) {
            return DebugInfo.Kind.TABLE;
        }
        return definition instanceof Symbol.Overlay ? DebugInfo.Kind.OVERLAY : DebugInfo.Kind.CONSTANT;
    }
}
