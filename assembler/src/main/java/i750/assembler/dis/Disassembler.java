package i750.assembler.dis;

import i750.assembler.Assembler;
import i750.assembler.check.Checker;
import i750.assembler.object.ObjectFile;
import i750.common.text.Diagnostic;
import i750.common.text.Source;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Numbers;
import i750.isa.Operand;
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
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes source that assembles to the same words at the same addresses. */
public final class Disassembler {
    private static final String INDENT = " ".repeat(8);
    private static final int DATA_PER_LINE = 8;
    private static final Pattern WORD = Pattern.compile("\\w+");

    private record Part(NavigableMap<Integer, Long> code, Routines routines) {}

    private record Line(WordPlace place, String text, boolean startsRun) {}

    private final Annotations notes;
    private final Image image;
    private final Format format;
    private final Map<Integer, Part> parts = new TreeMap<>();
    private final Map<WordPlace, String> known = new HashMap<>();
    private final Map<WordPlace, String> labels = new HashMap<>();
    private final Set<WordPlace> referred = new HashSet<>();
    private final Set<WordPlace> shared = new HashSet<>();
    private final List<String> overlayNames = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final List<String> out = new ArrayList<>();
    private final Map<Integer, WordPlace> placesOfLines = new HashMap<>();

    private Disassembler(Program program, Annotations notes) {
        this.notes = notes;
        Stream.of(notes.labels(), notes.registers(), notes.data()).forEach(names -> taken.addAll(names.values()));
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
                WordPlace place = new WordPlace(symbol.overlay(), (int) symbol.value());
                known.putIfAbsent(place, name);
                if (symbol.global()) {
                    shared.add(place);
                }
            }
        }
    }

    /**
     * The source of a program, with only the pins that {@code linker} needs to put every word back. A user's names come
     * before any that debug information supplies.
     */
    public static Disassembly annotated(
            Program program, Annotations notes, Function<List<ObjectFile>, Program> linker) {
        Disassembler dis = new Disassembler(program, notes);
        List<List<Line>> sections = dis.sections();
        List<Line> lines = sections.stream().flatMap(List::stream).toList();
        String allPinned = dis.write(sections, line -> true);
        BitSet byAddress = new BitSet();
        for (int number = 0; number < lines.size(); number++) {
            Line line = lines.get(number);
            byAddress.set(number, line.startsRun() && !dis.referred.contains(line.place()));
        }
        String text = Pins.needed(allPinned, byAddress, program.image(), linker)
                .map(pinned -> dis.write(sections, pinned::get))
                .orElse(allPinned);
        Map<String, WordPlace> labels = new HashMap<>();
        dis.labels.forEach((place, name) -> labels.put(name, place));
        return new Disassembly(quiet(text), Map.copyOf(dis.placesOfLines), Map.copyOf(labels));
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
     * A raw dump as a program: {@code words} from address {@code first}, of which there are no more than the format can
     * address. A zero word that nothing leads to is a gap, unless it is the last.
     */
    public static Program ofDump(Format format, long[] words, int first) {
        NavigableMap<Integer, Long> code = new TreeMap<>();
        for (int index = 0; index < words.length; index++) {
            if (words[index] != 0 || index == words.length - 1) {
                code.put(first + index, words[index]);
                for (int target : Instruction.decode(format, words[index]).targets()) {
                    if (target >= first && target < first + words.length) {
                        code.put(target, words[target - first]);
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
            label(new WordPlace(Image.RESIDENT, image.entry()));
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
        out.clear();
        placesOfLines.clear();
        directive(".format " + format.spelling());
        if (hasEntry()) {
            directive(".entry " + label(new WordPlace(Image.RESIDENT, image.entry())));
        }
        new TreeMap<>(notes.registers())
                .forEach((register, name) -> directive(".reg " + name + ", " + register.spelling()));
        int number = 0;
        for (int overlay = Image.RESIDENT; overlay < sections.size(); overlay++) {
            if (overlay != Image.RESIDENT) {
                out.add("");
                directive(".overlay " + overlayNames.get(overlay - 1));
            }
            for (Line line : sections.get(overlay)) {
                print(line, pinned.test(number++));
            }
        }
        data();
        return String.join("\n", out) + "\n";
    }

    private Part part(int overlay) {
        return Objects.requireNonNull(parts.get(overlay));
    }

    private List<Line> lines(int overlay) {
        List<Line> lines = new ArrayList<>();
        int entry = overlay == Image.RESIDENT ? image.entry() : WordText.NO_LINE;
        for (List<Integer> run : part(overlay).routines().inFlowOrder(entry)) {
            for (int i = 0; i < run.size(); i++) {
                WordPlace place = new WordPlace(overlay, run.get(i));
                lines.add(new Line(place, text(place, i + 1 < run.size() ? run.get(i + 1) : WordText.NO_LINE), i == 0));
            }
        }
        return lines;
    }

    private String text(WordPlace place, int following) {
        Part part = part(place.overlay());
        Routines routines = part.routines();
        int address = place.address();
        long bits = Objects.requireNonNull(part.code().get(address));
        Instruction word = routines.word(address);
        List<Integer> targets = word.targets();
        // Both targets must be labels of one part, or the linker would pair them somewhere else.
        int home = part.code().keySet().containsAll(targets) ? place.overlay() : Image.RESIDENT;
        boolean labelled = part(home).code().keySet().containsAll(targets);
        IntFunction<String> names = target -> labelled ? label(new WordPlace(home, target)) : Numbers.word(target);
        String literal = routines.loadsAddress(word) && WordText.canSay(format, bits)
                ? label(new WordPlace(place.overlay(), word.literal()))
                : word.hasLiteral() && word.aDestination().isPointer() && WordText.canSay(format, bits)
                        ? notes.data().getOrDefault(word.literal(), WordText.literal(word))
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
        String text =
                withRegisterNames(WordText.of(format, bits, address, setting).text());
        return routines.isDelayed(address) ? text + " ; then to pc's new address" : text;
    }

    private String withRegisterNames(String line) {
        return WORD.matcher(line)
                .replaceAll(word ->
                        Operand.named(word.group()).map(notes.registers()::get).orElse(word.group()));
    }

    private String label(WordPlace place) {
        return labels.computeIfAbsent(
                place,
                unused -> notes.labels().containsKey(place)
                        ? notes.labels().get(place)
                        : unique(known.containsKey(place) ? known.get(place) : inventedName(place)));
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

    private String inventedName(WordPlace place) {
        if (place.equals(new WordPlace(Image.RESIDENT, image.entry()))) {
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
        WordPlace place = line.place();
        if (line.startsRun()) {
            out.add("");
        }
        int first = out.size() + 1;
        notes.comments().getOrDefault(place, "").lines().forEach(comment -> out.add(("; " + comment).strip()));
        if (pinned) {
            directive(".org " + Numbers.word(place.address()));
        }
        String label = labels.containsKey(place)
                        || known.containsKey(place)
                        || notes.labels().containsKey(place)
                ? label(place) + ":"
                : "";
        if (shared.contains(place)) {
            directive(".global " + label(place));
        }
        // A label that nothing names stands alone, to take the comment that allows it.
        boolean unused = !label.isEmpty() && !referred.contains(place) && !shared.contains(place);
        if (unused || label.length() >= INDENT.length()) {
            out.add(label);
            label = "";
        }
        out.add(label + INDENT.substring(label.length()) + line.text());
        IntStream.rangeClosed(first, out.size()).forEach(number -> placesOfLines.put(number, place));
    }

    /** The data, in lines that also break at each name. A name with no data there reserves nothing. */
    private void data() {
        NavigableMap<Integer, Long> words = image.words(Memory.DATA, Image.RESIDENT);
        NavigableSet<Integer> addresses = new TreeSet<>(words.keySet());
        addresses.addAll(notes.data().keySet());
        if (!addresses.isEmpty()) {
            out.add("");
            directive(".data");
        }
        int next = -1;
        for (Integer at = addresses.ceiling(0); at != null; at = addresses.ceiling(Math.max(next, at + 1))) {
            if (at != next) {
                directive(".org " + Numbers.word(at));
            }
            if (notes.data().containsKey(at)) {
                out.add(notes.data().get(at) + ":");
            }
            List<String> row = new ArrayList<>();
            for (next = at;
                    row.size() < DATA_PER_LINE
                            && words.containsKey(next)
                            && (next == at || !notes.data().containsKey(next));
                    next++) {
                row.add(Numbers.hex(Objects.requireNonNull(words.get(next)), 16));
            }
            if (!row.isEmpty()) {
                directive(".dw " + String.join(", ", row));
            }
        }
    }

    private void directive(String text) {
        out.add(INDENT + text);
    }
}
