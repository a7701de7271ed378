package i750.debugger.session;

import i750.common.file.FileIdentity;
import i750.common.text.Backticks;
import i750.common.text.Span;
import i750.debugger.trace.Site;
import i750.host.script.ScriptStatement;
import i750.isa.Format;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.isa.image.Program;
import i750.simulator.pb.Pb;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The words or the script's command that a line, label or address stands for. */
final class PointExtent {
    final BitSet addresses = new BitSet();

    /** The line that it has settled on. */
    @Nullable
    Span line;

    /** The line for which a word is covered, and how many of that line's macro calls lie outside the one asked for. */
    private record Covered(Origin line, int depth, PackedBlock.Way way) {}

    /** Empty for a bare address. */
    private final IdentityHashMap<Site, Covered> sites = new IdentityHashMap<>();

    private final List<Span> commands = new ArrayList<>();

    /** It covers nothing if {@code trigger} is no place in the code. */
    PointExtent(Context context, Trigger trigger) {
        if (trigger instanceof Trigger.Line wanted) {
            line(context, wanted);
        } else if (trigger instanceof Trigger.Label label) {
            label(context, Backticks.removed(label.name()));
        } else if (trigger instanceof Trigger.Address address) {
            if (address.address() < 0 || address.address() >= Format.RAM_WORDS) {
                throw new DebugException("a microcode address is from 0 to 0x1FF");
            }
            addresses.set(address.address());
            line = context.site(address.address()).map(Site::span).orElse(null);
        }
    }

    /** How many macro frames to show if it covers the word at {@code pc}; otherwise -1. */
    int depthAt(Context context) {
        if (!addresses.get(context.board().pb.pc)) {
            return -1;
        }
        return sites.isEmpty()
                ? CallFrames.ALL_OPEN
                : context.site()
                        .map(sites::get)
                        .filter(covered -> goes(context.board().pb, covered.way()))
                        .map(Covered::depth)
                        .orElse(-1);
    }

    private static boolean goes(Pb pb, PackedBlock.Way way) {
        return way == PackedBlock.Way.EITHER || (pb.taken(pb.code.fetch(pb.pc)) != 0) == (way == PackedBlock.Way.TRUE);
    }

    /** Which of the lines of the word at {@code pc} it is for, if it covers that word. */
    Optional<Origin> lineAt(Context context) {
        return context.site().map(sites::get).map(Covered::line);
    }

    boolean covers(ScriptStatement statement) {
        return commands.contains(statement.span());
    }

    private void line(Context context, Trigger.Line wanted) {
        Map<String, Boolean> known = new HashMap<>();
        String real = realName(wanted.file());
        Predicate<Span> inFile = span ->
                known.computeIfAbsent(span.file(), file -> realName(file).equals(real));
        for (Program program : context.programs) {
            words(context.sources.sites(program), program.debug().blocks(), inFile, wanted.line());
        }
        for (ScriptStatement statement : context.commands()) {
            if (inFile.test(statement.span()) && settles(statement.span(), wanted.line())) {
                commands.add(statement.span());
            }
        }
        if (line == null) {
            throw new DebugException(
                    known.containsValue(true)
                            ? "there is no instruction on or after line " + wanted.line()
                            : "nothing that is being debugged comes from " + wanted.file());
        }
    }

    /** A macro call's line stands for the first word of each expansion, and that word's copies. */
    private void words(List<Site> program, List<PackedBlock> blocks, Predicate<Span> inFile, int wanted) {
        Map<Origin, Origin> firstWords = new HashMap<>();
        blocks.forEach(block -> firstLines(block, firstWords));
        for (PackedBlock block : blocks) {
            withoutWords(block, program, span -> inFile.test(span) && settles(span, wanted));
        }
        for (Site site : program) {
            for (Origin own : site.begins()) {
                List<Origin> path = own.path();
                for (int depth = 0; depth < path.size(); depth++) {
                    Origin level = path.get(depth);
                    if (inFile.test(level.span())
                            && (firstWords
                                            .computeIfAbsent(level.wholeLine(), unused -> own)
                                            .equals(own)
                                    || level.equals(own))
                            && settles(level.span(), wanted)) {
                        add(site, own, depth);
                    }
                }
            }
        }
    }

    /** A line that no word begins stops at the branches that lead to it, as they are about to. */
    private void withoutWords(PackedBlock block, List<Site> program, Predicate<Span> isWanted) {
        Set<Origin> begun = block.begun();
        for (PackedBlock.Line line : block.lines()) {
            if (!begun.contains(line.origin())
                    && !line.tallies().isEmpty()
                    && isWanted.test(line.origin().span())) {
                List<Site> originals =
                        program.stream().filter(site -> !site.word().copy()).toList();
                for (PackedBlock.Tally tally : line.tallies()) {
                    DebugInfo.Word word =
                            originals.get(block.firstWord() + tally.word()).word();
                    program.stream()
                            .filter(site -> site.original().equals(word))
                            .forEach(site -> add(
                                    site, line.origin(), line.origin().macros().size(), tally.way()));
                }
            }
        }
    }

    /** In a packed block, whose words are in another order, a call stands for the first of its lines that has a stop. */
    private static void firstLines(PackedBlock block, Map<Origin, Origin> firstWords) {
        Set<Origin> begun = block.begun();
        for (PackedBlock.Line line : block.lines()) {
            if (begun.contains(line.origin())) {
                line.origin().path().forEach(level -> firstWords.putIfAbsent(level.wholeLine(), line.origin()));
            }
        }
    }

    /** Whether {@code span} is on the nearest line so far at or after {@code wanted}. A nearer one displaces the rest. */
    private boolean settles(Span span, int wanted) {
        if (span.line() < wanted || (line != null && span.line() > line.line())) {
            return false;
        }
        if (line == null || span.line() < line.line()) {
            line = span;
            addresses.clear();
            sites.clear();
            commands.clear();
        }
        return true;
    }

    private void label(Context context, String name) {
        for (Program program : context.programs) {
            Set<Origin> firsts =
                    context.c(program).map(c -> c.firstStatements(name)).orElse(Set.of());
            for (Site site : context.sources.sites(program)) {
                site.begins().stream().filter(firsts::contains).findFirst().ifPresent(own -> {
                    add(site, own, own.macros().size());
                    line = line != null ? line : own.span();
                });
            }
        }
        if (!sites.isEmpty()) {
            return;
        }
        List<String> labels = new ArrayList<>();
        for (Program program : context.programs) {
            for (DebugInfo.Symbol symbol : program.debug().symbols()) {
                if (symbol.kind() != DebugInfo.Kind.CODE) {
                    continue;
                }
                labels.add(symbol.name());
                if (symbol.name().equals(name)
                        || (name.startsWith("@") && symbol.name().endsWith(name))) {
                    copies(
                            context.sources.sites(program),
                            symbol,
                            program.debug().arrivals(symbol));
                }
            }
        }
        if (sites.isEmpty()) {
            throw DebugException.suggesting("no instruction has the label " + name, name, labels);
        }
    }

    /** Adds every copy of the word that {@code label} stands before. */
    private void copies(List<Site> program, DebugInfo.Symbol label, List<DebugInfo.Word> places) {
        for (Site site : program) {
            if (places.contains(site.word())) {
                Origin own = site.begins().stream()
                        .filter(begun ->
                                begun.span().line() >= label.origin().span().line())
                        .findFirst()
                        .orElse(site.origin());
                int depth =
                        Math.min(label.origin().macros().size(), own.macros().size());
                add(site, own, depth);
                line = line != null ? line : own.path().get(depth).span();
            }
        }
    }

    private void add(Site site, Origin own, int depth) {
        add(site, own, depth, PackedBlock.Way.EITHER);
    }

    private void add(Site site, Origin own, int depth, PackedBlock.Way way) {
        sites.put(site, new Covered(own, depth, way));
        addresses.set(site.address());
    }

    /** One name for a file, by whatever path or link it is reached. */
    private static String realName(String file) {
        try {
            return FileIdentity.real(Path.of(file)).toString();
        } catch (InvalidPathException e) {
            return file;
        }
    }
}
