package i750.debugger.trace;

import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.image.Origin;
import i750.isa.image.Program;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Which lines ran and which ways their branches went, as an LCOV tracefile. */
public final class Coverage {
    /** One instruction, over all its copies. */
    private static final class Count {
        final Site site;
        final boolean branches;
        long runs;
        long taken;

        Count(Site site, boolean branches) {
            this.site = site;
            this.branches = branches;
        }
    }

    private static final class Tally {
        final Map<Integer, Long> lines = new TreeMap<>();
        final Map<Integer, List<Count>> branches = new TreeMap<>();
        final Map<String, Count> routines = new LinkedHashMap<>();
    }

    private final SourceMap sources;
    private final Map<Origin, Count> counts = new LinkedHashMap<>();

    public Coverage(SourceMap sources) {
        this.sources = sources;
    }

    /** Adds a program's lines to those that could run. */
    public void include(Program program) {
        for (Site site : sources.sites(program)) {
            Instruction word = Instruction.decode(program.image().format(), site.value());
            counts.putIfAbsent(site.word().origin(), new Count(site, word.condition() != Condition.NEVER));
        }
    }

    /** The tracefile for the files that are {@code wanted}. A {@code halt} that was reached counts as run once. */
    public String lcov(Profile profile, Predicate<String> wanted) {
        counts.values().forEach(count -> {
            count.runs = 0;
            count.taken = 0;
        });
        for (Profile.Word word : profile.words()) {
            Site site = word.site();
            Count count = site == null ? null : counts.get(site.word().origin());
            if (count != null) {
                count.runs += Math.max(1, word.runs());
                count.taken += word.taken();
            }
        }
        StringBuilder text = new StringBuilder();
        tally(wanted).forEach((file, tally) -> write(file, tally, text));
        return text.toString();
    }

    /** A macro call's line has the count of each expansion's first word. */
    private Map<String, Tally> tally(Predicate<String> wanted) {
        Map<String, Tally> files = new TreeMap<>();
        Map<Origin, Count> firstWords = new HashMap<>();
        for (Count count : counts.values()) {
            List<Origin> path = count.site.path();
            String file = path.get(0).span().file();
            if (wanted.test(file) && !count.site.routine().isEmpty()) {
                files.computeIfAbsent(absolute(file), unused -> new Tally())
                        .routines
                        .putIfAbsent(count.site.routine(), count);
            }
            for (int depth = 0; depth < path.size(); depth++) {
                Origin origin = path.get(depth);
                if (!wanted.test(origin.span().file()) || firstWords.putIfAbsent(origin, count) != null) {
                    continue;
                }
                Tally tally = files.computeIfAbsent(absolute(origin.span().file()), unused -> new Tally());
                tally.lines.merge(origin.span().line(), count.runs, Long::sum);

                if (depth == path.size() - 1 && count.branches) {
                    tally.branches
                            .computeIfAbsent(origin.span().line(), unused -> new ArrayList<>())
                            .add(count);
                }
            }
        }
        return files;
    }

    private static void write(String file, Tally tally, StringBuilder text) {
        text.append("TN:\nSF:").append(file.replaceAll("\\R", "?")).append('\n');
        tally.routines.forEach((name, first) ->
                text.append("FN:" + first.site.path().get(0).span().line() + "," + name + "\n"));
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
                    long times = way == 0 ? word.taken : word.runs - word.taken;
                    text.append("BRDA:" + line + "," + block + "," + way + "," + (word.runs == 0 ? "-" : times) + "\n");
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
