package i750.debugger.trace;

import i750.assembler.dis.WordLine;
import i750.assembler.dis.WordText;
import i750.host.script.OverlayPresence;
import i750.host.script.Run;
import i750.isa.Numbers;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.linker.report.Loop;
import i750.linker.report.Loops;
import i750.simulator.pb.Microcode;
import i750.toolchain.binary.BinarySource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the source of what microcode RAM holds now, whichever program or overlay put it there. */
public final class SourceMap {
    private final IdentityHashMap<Program, Index> indexes = new IdentityHashMap<>();

    private final IdentityHashMap<Program, Program> renamed = new IdentityHashMap<>();
    private @Nullable Run lastRun;
    private int lastPlace;
    private List<Index> loaded = List.of();

    /** Every word of {@code program}, in source order. */
    public List<Site> sites(Program program) {
        return index(program).sites;
    }

    /** From now on {@code fresh}, which has the same words, gives the names and lines of {@code old}. */
    @SuppressWarnings("ReferenceEquality")
    public void rename(Program old, Program fresh) {
        renamed.replaceAll((loadedAs, latest) -> latest == old ? fresh : latest);
        renamed.putIfAbsent(old, fresh);
        indexes.remove(old);
        lastRun = null;
    }

    /** The program that gives the names and lines of one that a run has loaded. */
    public Program latest(Program program) {
        return renamed.getOrDefault(program, program);
    }

    /** The loops of every program that has been met. */
    public List<Loop> loops() {
        return indexes.keySet().stream()
                .flatMap(program -> Loops.of(program).stream())
                .toList();
    }

    /** The source of the word at {@code address}. Of several that have this word, the most fully loaded one wins. */
    public Optional<Site> at(Run run, int address) {
        return among(loaded(run), run.board().pb.code, address);
    }

    Optional<Site> at(List<Program> programs, Microcode code, int address) {
        return among(programs.stream().map(this::index).toList(), code, address);
    }

    private static Optional<Site> among(List<Index> candidates, Microcode code, int address) {
        Site best = null;
        Index owner = null;
        for (Index index : candidates) {
            for (Site site : index.byAddress.getOrDefault(address, List.of())) {
                if (site.value() == code.word(address)
                        && (best == null || owner == null || index.fit(site, code) > owner.fit(best, code))) {
                    best = site;
                    owner = index;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The label of the word at {@code address}, if it has one. */
    public Optional<String> label(Run run, int address) {
        return at(run, address)
                .flatMap(site -> loaded(run).stream()
                        .filter(index -> index.labels.containsKey(site))
                        .map(index -> index.labels.get(site))
                        .findFirst());
    }

    /** The word at {@code address} as source, with labels for its targets. */
    public WordLine disassemble(Run run, int address) {
        Microcode code = run.board().pb.code;
        return WordText.of(
                code.format(),
                code.word(address),
                address,
                target -> label(run, target).orElse(Numbers.word(target)));
    }

    @SuppressWarnings("ReferenceEquality")
    private List<Index> loaded(Run run) {
        if (run != lastRun || run.place() != lastPlace) {
            loaded = run.programs().stream().map(this::index).toList();
            lastRun = run;
            lastPlace = run.place();
        }
        return loaded;
    }

    private Index index(Program program) {
        return indexes.computeIfAbsent(latest(program), Index::new);
    }

    private static final class Index {
        private static final Pattern MADE_UP = Pattern.compile("(o\\d+_)?(L|loop_)\\p{XDigit}{3}");

        final List<Site> sites = new ArrayList<>();
        final Map<Integer, List<Site>> byAddress = new HashMap<>();
        final OverlayPresence parts;
        final IdentityHashMap<Site, String> labels = new IdentityHashMap<>();

        Index(Program program) {
            parts = new OverlayPresence(program);
            Map<List<Integer>, String> names = new HashMap<>();
            for (DebugInfo.Symbol symbol : program.debug().symbols()) {
                if (symbol.kind() == DebugInfo.Kind.CODE) {
                    names.merge(
                            List.of(symbol.overlay(), (int) symbol.value()),
                            symbol.name(),
                            (first, second) -> isLocal(first) && !isLocal(second) ? second : first);
                }
            }
            Map<Integer, Map<Integer, Long>> values = new TreeMap<>();
            Map<DebugInfo.Word, DebugInfo.Packed> packed = program.debug().packed();
            String routine = "";
            String label = null;
            for (DebugInfo.Word word : program.debug().words()) {
                // A copy follows its original, and has its label.
                label = word.copy() ? label : names.get(List.of(word.overlay(), word.address()));
                routine = label == null || isLocal(label) || (!routine.isEmpty() && isMadeUp(label, word))
                        ? routine
                        : label;
                long value = values.computeIfAbsent(
                                word.overlay(), overlay -> program.image().words(Image.Memory.CODE, overlay))
                        .getOrDefault(word.address(), -1L);
                Site site = new Site(
                        word,
                        word.copy() && !sites.isEmpty()
                                ? sites.get(sites.size() - 1).original()
                                : word,
                        value,
                        routine,
                        packed.get(word));
                sites.add(site);
                byAddress
                        .computeIfAbsent(word.address(), unused -> new ArrayList<>())
                        .add(site);
                if (label != null) {
                    labels.put(site, label);
                }
            }
        }

        private static boolean isLocal(String label) {
            return label.contains("@");
        }

        /** A disassembly labels every word that is jumped to, and such a label starts no routine. */
        private static boolean isMadeUp(String label, DebugInfo.Word word) {
            return MADE_UP.matcher(label).matches()
                    && BinarySource.isName(word.origin().span().file());
        }

        /** The share of the words of {@code site}'s overlay that the RAM holds. */
        double fit(Site site, Microcode code) {
            return parts.share(site.word().overlay(), code);
        }
    }
}
