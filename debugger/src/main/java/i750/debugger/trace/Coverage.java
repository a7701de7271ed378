package i750.debugger.trace;

import i750.common.text.Span;
import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.isa.image.Program;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Which lines ran and which ways their branches went, as an LCOV tracefile. */
public final class Coverage {
    /** How often one word, with all its copies, went one way. */
    private record Term(DebugInfo.Word word, PackedBlock.Way way) {}

    /** One reading of one line. */
    private static final class Count {
        final Origin origin;
        final String routine;

        /** What adds up to how often it ran. */
        final Set<Term> terms = new HashSet<>();

        /** The words that test its condition. */
        final Set<DebugInfo.Word> tests = new HashSet<>();

        long runs;
        long tested;
        long taken;

        Count(Origin origin, String routine) {
            this.origin = origin;
            this.routine = routine;
        }
    }

    private record Routine(int line, long runs) {}

    private static final class Tally {
        final Map<Integer, Long> lines = new TreeMap<>();
        final Map<Integer, List<Count>> branches = new TreeMap<>();
        final Map<String, Routine> routines = new LinkedHashMap<>();
    }

    private final SourceMap sources;
    private final Map<Origin, Count> counts = new LinkedHashMap<>();

    /** The first line of each body that is inlined, with its function as the routine. */
    private final Map<Origin, Count> inlined = new LinkedHashMap<>();

    public Coverage(SourceMap sources) {
        this.sources = sources;
    }

    /** Adds a program's lines to those that could run. */
    public void include(Program program) {
        List<Site> sites = sources.sites(program).stream()
                .filter(site -> !site.word().copy())
                .toList();
        Map<Integer, PackedBlock> blocks = new HashMap<>();
        program.debug().blocks().forEach(block -> blocks.put(block.firstWord(), block));
        for (int number = 0; number < sites.size(); number++) {
            Site site = sites.get(number);
            PackedBlock block = blocks.get(number);
            if (block != null) {
                include(block, sites.subList(number, number + block.words().size()));
            } else if (site.packed() == null && !(number > 0 && goesOn(sites.get(number - 1), site))) {
                count(site.word().origin(), site).terms.add(new Term(site.word(), PackedBlock.Way.EITHER));
            }
            // A compiler's check of the stack, on a function's way in, is no branch of the source.
            boolean isPrologue = site.packed() != null
                    && site.word().origin().equals(site.packed().block().origin());
            if (!isPrologue
                    && Instruction.decode(program.image().format(), site.value())
                                    .condition()
                            != Condition.NEVER) {
                count(site.word().origin(), site).tests.add(site.word());
            }
        }
    }

    /** Whether a compiler made both words for one place. */
    private static boolean goesOn(Site before, Site site) {
        return before.packed() == null
                && site.origin().macros().isEmpty()
                && site.origin().equals(before.origin());
    }

    private void include(PackedBlock block, List<Site> words) {
        List<Origin.Expansion> open = List.of();
        for (PackedBlock.Line line : block.lines()) {
            List<Origin.Expansion> calls = line.origin().macros();
            for (int depth = 0; depth < calls.size(); depth++) {
                if (calls.get(depth).kind() == Origin.Kind.INLINE && !open.contains(calls.get(depth))) {
                    String name = calls.get(depth).name();
                    Count entry = inlined.computeIfAbsent(
                            line.origin().path().get(depth + 1), first -> new Count(first, name));
                    line.tallies()
                            .forEach(tally -> entry.terms.add(
                                    new Term(words.get(tally.word()).word(), tally.way())));
                }
            }
            open = calls;
            for (PackedBlock.Tally tally : line.tallies()) {
                Site site = words.get(tally.word());
                count(line.origin(), site).terms.add(new Term(site.word(), tally.way()));
            }
        }
    }

    private Count count(Origin line, Site site) {
        return counts.computeIfAbsent(line, first -> new Count(line, site.routine()));
    }

    /** The tracefile for the files that are {@code wanted}. A {@code halt} that was reached counts as run once. */
    public String lcov(Profile profile, Predicate<String> wanted) {
        Map<Term, Long> times = new HashMap<>();
        for (Profile.Word word : profile.words()) {
            Site site = word.site();
            if (site != null) {
                times.merge(new Term(site.original(), PackedBlock.Way.EITHER), Math.max(1, word.runs()), Long::sum);
                times.merge(new Term(site.original(), PackedBlock.Way.TRUE), word.taken(), Long::sum);
                times.merge(new Term(site.original(), PackedBlock.Way.FALSE), word.runs() - word.taken(), Long::sum);
            }
        }
        ToLongFunction<Term> timesOf = term -> times.getOrDefault(term, 0L);
        for (Count count : Stream.concat(counts.values().stream(), inlined.values().stream())
                .toList()) {
            count.runs = count.terms.stream().mapToLong(timesOf).sum();
            count.tested = count.tests.stream()
                    .map(word -> new Term(word, PackedBlock.Way.EITHER))
                    .mapToLong(timesOf)
                    .sum();
            count.taken = count.tests.stream()
                    .map(word -> new Term(word, PackedBlock.Way.TRUE))
                    .mapToLong(timesOf)
                    .sum();
        }
        StringBuilder text = new StringBuilder();
        tally(wanted).forEach((file, tally) -> write(file, tally, text));
        return text.toString();
    }

    /** A macro call's line has the count of each expansion's first line. */
    private Map<String, Tally> tally(Predicate<String> wanted) {
        Map<String, Tally> files = new TreeMap<>();
        Map<Origin, Count> firstWords = new HashMap<>();
        for (Count count : counts.values()) {
            List<Origin> path = count.origin.path();
            String file = path.get(0).span().file();
            if (wanted.test(file) && count.origin.span().line() > 0 && !count.routine.isEmpty()) {
                files.computeIfAbsent(absolute(file), unused -> new Tally())
                        .routines
                        .putIfAbsent(
                                count.routine, new Routine(path.get(0).span().line(), count.runs));
            }
            for (int depth = 0; depth < path.size(); depth++) {

                Origin origin = path.get(depth);
                boolean first = firstWords.putIfAbsent(origin.wholeLine(), count) == null;
                if (!wanted.test(origin.span().file())
                        || origin.span().line() == 0
                        || !(first || depth == path.size() - 1)) {
                    continue;
                }
                Tally tally = files.computeIfAbsent(absolute(origin.span().file()), unused -> new Tally());
                tally.lines.merge(origin.span().line(), count.runs, Long::sum);

                if (depth == path.size() - 1 && !count.tests.isEmpty()) {
                    tally.branches
                            .computeIfAbsent(origin.span().line(), unused -> new ArrayList<>())
                            .add(count);
                }
            }
        }
        for (Count entry : inlined.values()) {
            Span span = entry.origin.span();
            if (wanted.test(span.file())) {
                files.computeIfAbsent(absolute(span.file()), unused -> new Tally())
                        .routines
                        .merge(
                                entry.routine,
                                new Routine(span.line(), entry.runs),
                                (old, more) -> new Routine(old.line, old.runs + more.runs));
            }
        }
        return files;
    }

    private static void write(String file, Tally tally, StringBuilder text) {
        text.append("TN:\nSF:").append(file.replaceAll("\\R", "?")).append('\n');
        tally.routines.forEach((name, first) -> text.append("FN:" + first.line + "," + name + "\n"));
        tally.routines.forEach((name, first) -> text.append("FNDA:" + first.runs + "," + name + "\n"));
        totals(
                text,
                "FN",
                tally.routines.values().stream().map(first -> first.runs).toList());
        List<Long> ways = new ArrayList<>();
        tally.branches.forEach((line, words) -> {
            for (int block = 0; block < words.size(); block++) {
                Count word = words.get(block);
                for (int way = 0; way < 2; way++) {
                    long times = way == 0 ? word.taken : word.tested - word.taken;
                    text.append(
                            "BRDA:" + line + "," + block + "," + way + "," + (word.tested == 0 ? "-" : times) + "\n");
                    ways.add(times);
                }
            }
        });
        totals(text, "BR", ways);
        tally.lines.forEach((line, runs) -> text.append("DA:" + line + "," + runs + "\n"));
        totals(text, "L", List.copyOf(tally.lines.values()));
        text.append("end_of_record\n");
    }

    private static void totals(StringBuilder text, String kind, List<Long> counts) {
        long hit = counts.stream().filter(count -> count > 0).count();
        text.append(kind + "F:" + counts.size() + "\n" + kind + "H:" + hit + "\n");
    }

    private static String absolute(String file) {
        try {
            return Path.of(file).toAbsolutePath().normalize().toString();
        } catch (InvalidPathException e) {
            return file;
        }
    }
}
