package i750.assembler.dis;

import i750.assembler.Assembler;
import i750.assembler.check.Checker;
import i750.assembler.object.ObjectFile;
import i750.common.text.Diagnostic;
import i750.common.text.Source;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Numbers;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Image.Memory;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Writes source that assembles to the same words at the same addresses. */
public final class Disassembler {
    private static final String INDENT = " ".repeat(8);
    private static final int DATA_PER_LINE = 8;

    private record Place(int overlay, int address) {}

    private record Part(NavigableMap<Integer, Long> code, Routines routines) {}

    private record Line(Place place, String text, boolean startsRun) {}

    private final Image image;
    private final Format format;
    private final Map<Integer, Part> parts = new TreeMap<>();
    private final Map<Place, String> known = new HashMap<>();
    private final Map<Place, String> labels = new HashMap<>();
    private final Set<Place> referred = new HashSet<>();
    private final Set<Place> shared = new HashSet<>();
    private final List<String> overlayNames = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final StringBuilder out = new StringBuilder();

    private Disassembler(Program program) {
        image = program.image();
        format = image.format();
        List<Integer> overlays = image.overlays();
        int last = overlays.isEmpty() ? Image.RESIDENT : overlays.get(overlays.size() - 1);
        for (int overlay = Image.RESIDENT; overlay <= last; overlay++) {
            NavigableMap<Integer, Long> code = image.words(Memory.CODE, overlay);
            parts.put(overlay, new Part(code, new Routines(format, code)));
        }
        List<String> named = program.debug().overlays();
        for (int overlay = 1; overlay <= last; overlay++) {
            overlayNames.add(unique(overlay <= named.size() ? plain(named.get(overlay - 1)) : "overlay" + overlay));
        }
        for (DebugInfo.Symbol symbol : program.debug().symbols()) {
            if (symbol.kind() == DebugInfo.Kind.CODE && !symbol.name().startsWith("@")) {
                String name = plain(symbol.name());
                Place place = new Place(symbol.overlay(), (int) symbol.value());
                known.putIfAbsent(place, name);
                if (symbol.global()) {
                    shared.add(place);
                }
            }
        }
    }

    /** The source of a program, with every word pinned. Debug information, if it has any, supplies the names. */
    public static String source(Program program) {
        Disassembler dis = new Disassembler(program);
        return quiet(dis.write(dis.sections(), line -> true));
    }

    /** The source of a program, with only the pins that {@code linker} needs to put every word back. */
    public static String source(Program program, Function<List<ObjectFile>, Program> linker) {
        Disassembler dis = new Disassembler(program);
        List<List<Line>> sections = dis.sections();
        List<Line> lines = sections.stream().flatMap(List::stream).toList();
        String allPinned = dis.write(sections, line -> true);
        BitSet byAddress = new BitSet();
        for (int number = 0; number < lines.size(); number++) {
            Line line = lines.get(number);
            byAddress.set(number, line.startsRun() && !dis.referred.contains(line.place()));
        }
        return quiet(Pins.needed(allPinned, byAddress, program.image(), linker)
                .map(pinned -> dis.write(sections, pinned::get))
                .orElse(allPinned));
    }

    /**
     * Silences each warning on its line. The words do not show the tables and the labels used as values by which the
     * checker followed the source, so what it says of them is no finding.
     */
    private static String quiet(String source) {
        String[] lines = source.split("\n", -1);
        // One warning can hide another on its line, so it looks twice.
        for (int round = 0; round < 2; round++) {
            List<Diagnostic> warnings =
                    Checker.check(Assembler.assemble(new Source("dis", String.join("\n", lines))).object().stream()
                            .toList());
            for (Diagnostic warning : warnings) {
                int line = warning.span().line() - 1;
                lines[line] += (lines[line].contains(";") ? "; " : " ; ") + "allow(" + warning.name() + ")";
            }
            if (warnings.isEmpty()) {
                break;
            }
        }
        return String.join("\n", lines);
    }

    /**
     * A raw dump as a program: {@code words} from address 0, of which there are no more than the format can address.
     * A zero word that nothing leads to is a gap, unless it is the last.
     */
    public static Program ofDump(Format format, long[] words) {
        NavigableMap<Integer, Long> code = new TreeMap<>();
        for (int address = 0; address < words.length; address++) {
            if (words[address] != 0 || address == words.length - 1) {
                code.put(address, words[address]);
                for (int target : Instruction.decode(format, words[address]).targets()) {
                    if (target < words.length) {
                        code.put(target, words[target]);
                    }
                }
            }
        }
        int entry = code.isEmpty() ? 0 : code.firstKey();
        return new Program(
                new Image(format, entry, Image.Segment.runs(Memory.CODE, Image.RESIDENT, code)), DebugInfo.NONE);
    }

    private List<List<Line>> sections() {
        if (hasEntry()) {
            label(new Place(Image.RESIDENT, image.entry()));
        }
        List<List<Line>> sections = parts.keySet().stream().map(this::lines).toList();
        referred.addAll(labels.keySet());
        return sections;
    }

    private boolean hasEntry() {
        return part(Image.RESIDENT).code().containsKey(image.entry());
    }

    /** The text, with an {@code .org} before each line whose number is {@code pinned}. */
    private String write(List<List<Line>> sections, IntPredicate pinned) {
        out.setLength(0);
        directive(".format " + format.spelling());
        if (hasEntry()) {
            directive(".entry " + label(new Place(Image.RESIDENT, image.entry())));
        }
        int number = 0;
        for (int overlay = Image.RESIDENT; overlay < sections.size(); overlay++) {
            if (overlay != Image.RESIDENT) {
                out.append('\n');
                directive(".overlay " + overlayNames.get(overlay - 1));
            }
            for (Line line : sections.get(overlay)) {
                print(line, pinned.test(number++));
            }
        }
        data();
        return out.toString();
    }

    private Part part(int overlay) {
        return Objects.requireNonNull(parts.get(overlay));
    }

    private List<Line> lines(int overlay) {
        List<Line> lines = new ArrayList<>();
        int entry = overlay == Image.RESIDENT ? image.entry() : WordText.NO_LINE;
        for (List<Integer> run : part(overlay).routines().inFlowOrder(entry)) {
            for (int i = 0; i < run.size(); i++) {
                Place place = new Place(overlay, run.get(i));
                lines.add(new Line(place, text(place, i + 1 < run.size() ? run.get(i + 1) : WordText.NO_LINE), i == 0));
            }
        }
        return lines;
    }

    private String text(Place place, int following) {
        Part part = part(place.overlay());
        Routines routines = part.routines();
        int address = place.address();
        long bits = Objects.requireNonNull(part.code().get(address));
        Instruction word = routines.word(address);
        List<Integer> targets = word.targets();
        // Both targets must be labels of one part, or the linker would pair them somewhere else.
        int home = part.code().keySet().containsAll(targets) ? place.overlay() : Image.RESIDENT;
        boolean labelled = part(home).code().keySet().containsAll(targets);
        IntFunction<String> names = target -> labelled ? label(new Place(home, target)) : Numbers.word(target);
        String literal = routines.loadsAddress(word) && WordText.canSay(format, bits)
                ? label(new Place(place.overlay(), word.literal()))
                : WordText.literal(word);
        WordText.Setting setting = new WordText.Setting(
                labelled && home == place.overlay() ? following : WordText.NO_LINE,
                names,
                literal,
                word.latchesA()
                        && routines.isSpent(
                                address,
                                Instruction::latchesA,
                                later -> later.operation().readsA()),
                word.latchesB()
                        && routines.isSpent(
                                address,
                                Instruction::latchesB,
                                later -> later.operation().readsB()));
        String text = WordText.of(format, bits, address, setting).text();
        return routines.isDelayed(address) ? text + " ; then to pc's new address" : text;
    }

    private String label(Place place) {
        return labels.computeIfAbsent(
                place, unused -> unique(known.containsKey(place) ? known.get(place) : inventedName(place)));
    }

    private static String plain(String name) {
        return name.replaceAll("\\W+", "_");
    }

    private String unique(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name += "_";
        }
        return name;
    }

    private String inventedName(Place place) {
        if (place.equals(new Place(Image.RESIDENT, image.entry()))) {
            return "start";
        }
        Routines routines = part(place.overlay()).routines();
        String kind =
                routines.isCalled(place.address()) ? "sub_" : routines.isLoopHead(place.address()) ? "loop_" : "L";
        return (place.overlay() == Image.RESIDENT ? "" : "o" + place.overlay() + "_")
                + kind
                + Numbers.digits(place.address(), 9);
    }

    private void print(Line line, boolean pinned) {
        Place place = line.place();
        if (line.startsRun()) {
            out.append('\n');
        }
        if (pinned) {
            directive(".org " + Numbers.word(place.address()));
        }
        String label = labels.containsKey(place) || known.containsKey(place) ? label(place) + ":" : "";
        if (shared.contains(place)) {
            directive(".global " + label(place));
        }
        // A label that nothing names stands alone, to take the comment that allows it.
        boolean unused = !label.isEmpty() && !referred.contains(place) && !shared.contains(place);
        if (unused || label.length() >= INDENT.length()) {
            out.append(label).append('\n');
            label = "";
        }
        out.append(label).append(INDENT, label.length(), INDENT.length());
        out.append(line.text()).append('\n');
    }

    private void data() {
        boolean first = true;
        for (Image.Segment segment : image.segments()) {
            if (segment.memory() != Memory.DATA) {
                continue;
            }
            if (first) {
                out.append('\n');
                directive(".data");
                first = false;
            }
            directive(".org " + Numbers.word(segment.address()));
            List<String> words =
                    segment.words().stream().map(word -> Numbers.hex(word, 16)).toList();
            for (int start = 0; start < words.size(); start += DATA_PER_LINE) {
                directive(".dw "
                        + String.join(", ", words.subList(start, Math.min(words.size(), start + DATA_PER_LINE))));
            }
        }
    }

    private void directive(String text) {
        out.append(INDENT).append(text).append('\n');
    }
}
