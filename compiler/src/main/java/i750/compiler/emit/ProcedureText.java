package i750.compiler.emit;

import static java.util.Objects.requireNonNull;

import i750.common.text.Span;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.isa.Operand;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one procedure as packed blocks, with each line of C above what it became. */
final class ProcedureText {
    private static final Pattern SLOT = Pattern.compile("[$%@]\\d+|@signed|@cases");

    private final ProcedureDraft draft;
    private final Naming naming;
    private final Page page;
    private final Lifetimes lifetimes;
    private final Map<Home, String> names = new HashMap<>();
    private final Map<Stretch, String> labels = new HashMap<>();
    private final Map<Deed, BitSet> liveBefore = new HashMap<>();
    private final Map<Deed, BitSet> liveThrough = new HashMap<>();
    private final List<Stretch> order = new ArrayList<>();
    private final Set<String> labelsTaken = new HashSet<>(Set.of("exit"));
    private final Set<String> namesTaken = new HashSet<>();
    /** What is not scratch in each region. */
    private final Map<Integer, Set<Operand>> kept = new HashMap<>();

    private Span lastShown = Span.wholeFile("");
    private int temporaries;

    ProcedureText(ProcedureDraft draft, Naming naming, Page page) {
        this.draft = draft;
        this.naming = naming;
        this.page = page;
        lifetimes = new Lifetimes(draft);
        draft.stretches.forEach(Whereabouts::lend);
        draft.stretches.forEach(
                stretch -> kept.computeIfAbsent(stretch.region, region -> Homing.kept(lifetimes, region)));
        lifetimes.walk((stretch, deed, after) -> {
            BitSet live = (BitSet) after.clone();
            deed.outputs.forEach(output -> live.clear(output.number));
            liveThrough.put(deed, (BitSet) live.clone());
            deed.homesRead().forEach(input -> live.set(input.number));
            liveBefore.put(deed, live);
        });
    }

    void write() {
        Procedure procedure = draft.procedure;
        draft.stretches.forEach(stretch -> stretch.deeds.removeIf(ProcedureText::doesNothing));
        draft.stretches.stream()
                .filter(stretch -> destination(stretch) == stretch || stretch.previous.isEmpty())
                .forEach(order::add);
        order.sort(Comparator.comparingInt(stretch -> stretch.region));
        for (int i = 0; i < order.size(); i++) {
            for (Stretch target : order.get(i).next) {
                if (destination(target) != follower(i)
                        || order.get(i).exit().text.contains("@cases")) {
                    labels.computeIfAbsent(destination(target), key -> newLabel(key.name));
                }
            }
        }
        page.comment("", procedure.point);
        show(procedure.point);
        for (int i = 0; i < order.size(); i++) {
            Stretch stretch = order.get(i);
            if (i == 0 || order.get(i - 1).region != stretch.region) {
                open(stretch.region);
            }
            if (i == 0) {
                page.label(naming.quoted(procedure.name), procedure.point);
                page.flush(procedure.point);
            }
            write(stretch, follower(i));
            if (i == order.size() - 1 || order.get(i + 1).region != stretch.region) {
                page.statement(".endpack", procedure.end);
            }
        }
        if (procedure.role == Procedure.Role.START && order.stream().anyMatch(stretch -> stretch.next.isEmpty())) {
            page.label("@exit", procedure.end);
            if (draft.result != null) {
                page.statement("r0 = " + spell(draft.result, procedure.end), procedure.end);
            }
            page.statement("halt", procedure.end);
        }
    }

    private static boolean doesNothing(Deed deed) {
        boolean isInPlace = (deed.kind == Deed.Kind.COPY || (deed.kind == Deed.Kind.ADVANCE && deed.offset == 0))
                && deed.inputs.get(0) instanceof Home from
                && (from == deed.outputs.get(0)
                        || (from.register != null && from.register == deed.outputs.get(0).register));
        return isInPlace || deed.kind == Deed.Kind.FENCE || (deed.kind == Deed.Kind.QUIET && deed.text.isEmpty());
    }

    /** The first stretch that does something, on the way from {@code stretch}. */
    private Stretch destination(Stretch stretch) {
        Set<Stretch> seen = new HashSet<>();
        Stretch at = stretch;
        while (at.deeds.size() == 1 && at.next.size() == 1 && at.exit().text.isEmpty()) {
            if (!seen.add(at)) {
                return stretch;
            }
            at = at.next.get(0);
        }
        // A table is its block's own only if all its entries are in the block.
        boolean isEntry = stretch.previous.size() == 1
                && stretch.previous.get(0).exit().text.contains("@cases");
        return isEntry && at.region != stretch.region ? stretch : at;
    }

    private @Nullable Stretch follower(int index) {
        return index + 1 < order.size() && order.get(index + 1).region == order.get(index).region
                ? order.get(index + 1)
                : null;
    }

    private String newLabel(String wanted) {
        String stem = wanted.matches("[A-Za-z_]\\w*") ? wanted : "on";
        String name = stem;
        for (int number = 2; !labelsTaken.add(name); number++) {
            name = stem + number;
        }
        return "@" + name;
    }

    private void open(int region) {
        SourcePoint point = draft.procedure.point;
        List<Deed> deeds = order.stream()
                .filter(stretch -> stretch.region == region)
                .flatMap(stretch -> stretch.deeds.stream())
                .toList();
        Set<Operand> scratch = EnumSet.copyOf(draft.pool);
        scratch.removeAll(kept.getOrDefault(region, Set.of()));
        page.statement(
                ".pack " + scratch.stream().map(Operand::spelling).collect(Collectors.joining(", "))
                        + ", a, b, alu, shift, cc",
                point);
        List<String> vars = deeds.stream()
                .flatMap(deed -> deed.outputs.stream())
                .filter(home -> home.register == null)
                .distinct()
                .map(home -> spell(home, point))
                .toList();
        for (int from = 0; from < vars.size(); from += 12) {
            page.statement(".var " + String.join(", ", vars.subList(from, Math.min(vars.size(), from + 12))), point);
        }
        if (draft.procedure.isSmall) {
            page.statement(".small", point);
        }
        Regions.promises(deeds).forEach(pair -> page.statement(".apart " + pair, point));
        Map<Operand, List<Deed>> accesses = deeds.stream()
                .filter(Deed::isAccess)
                .collect(Collectors.groupingBy(deed -> deed.pointer, TreeMap::new, Collectors.toList()));
        accesses.forEach((pointer, own) -> {
            accesses.forEach((other, theirs) -> {
                if (pointer.compareTo(other) < 0 && areApart(own, theirs)) {
                    page.statement(".apart " + pointer.spelling() + ", " + other.spelling(), point);
                }
            });
            if (own.stream().anyMatch(access -> access.source != null && access.source.isVolatile)) {
                page.statement(".volatile " + pointer.spelling(), point);
            }
        });
    }

    private static boolean areApart(List<Deed> some, List<Deed> others) {
        return Stream.concat(some.stream(), others.stream()).anyMatch(access -> access.kind == Deed.Kind.STORE)
                && Stream.concat(some.stream(), others.stream())
                        .noneMatch(access -> access.source != null && access.source.isVolatile)
                && some.stream()
                        .allMatch(one ->
                                others.stream().noneMatch(other -> Storage.mayBeSame(one.storage, other.storage)));
    }

    private void show(SourcePoint point) {
        Span span = point.span();
        if ((span.line() != lastShown.line() || !span.file().equals(lastShown.file()))
                && !span.lineText().isBlank()) {
            String text = span.lineText().strip();
            page.comment(span.line() + ": " + (text.length() > 160 ? text.substring(0, 160) + "..." : text), point);
        }
        lastShown = span;
    }

    private void write(Stretch stretch, @Nullable Stretch follower) {
        if (labels.containsKey(stretch)) {
            show(stretch.deeds.get(0).point);
            page.label(labels.get(stretch), stretch.deeds.get(0).point);
        }
        for (Deed deed : stretch.deeds) {
            String text = deed.kind == Deed.Kind.EXIT ? exit(stretch, follower) : DeedText.of(deed);
            Map<String, String> own = new HashMap<>();
            String filled = SLOT.matcher(text)
                    .replaceAll(slot -> Matcher.quoteReplacement(
                            own.computeIfAbsent(slot.group(), key -> fill(key, deed, stretch))));
            boolean isFirst = true;
            for (String line :
                    filled.lines().filter(Predicate.not(String::isEmpty)).toList()) {
                show(deed.point);
                if (line.endsWith(":")) {
                    page.label(line.substring(0, line.length() - 1), deed.point);
                } else {
                    BitSet atHand = (isFirst ? liveBefore : liveThrough).getOrDefault(deed, new BitSet());
                    page.statement(
                            line,
                            Whereabouts.describe(draft, deed, isFirst, home -> atHand.get(home.number), this::name));
                    isFirst = false;
                }
            }
        }
    }

    private String exit(Stretch stretch, @Nullable Stretch follower) {
        List<Boolean> follows =
                stretch.next.stream().map(next -> destination(next) == follower).toList();
        return DeedText.ofExit(stretch.deeds, follows);
    }

    private String fill(String slot, Deed deed, Stretch stretch) {
        if (!Character.isDigit(slot.charAt(1))) {
            return newLabel(slot.substring(1));
        }
        int index = Integer.parseInt(slot.substring(1));
        return switch (slot.charAt(0)) {
            case '$' -> spell(deed.inputs.get(index), deed.point);
            case '%' -> spell(deed.outputs.get(index), deed.point);
            default -> requireNonNull(labels.get(destination(stretch.next.get(index))));
        };
    }

    private String spell(Arg arg, SourcePoint point) {
        return arg instanceof Home home
                ? (home.register != null ? name(home) : naming.quoted(name(home)))
                : naming.spell((Arg.Fixed) arg, point.span());
    }

    private String name(Home home) {
        if (home.register != null) {
            return home.register.spelling();
        }
        String name = names.get(home);
        if (name == null) {
            String wanted = home.variable != null
                    ? Naming.plain(home.variable.name())
                    : "__" + (home.role.isEmpty() ? "t" + ++temporaries : home.role);
            name = naming.unique(wanted, namesTaken);
            namesTaken.add(name);
            names.put(home, name);
        }
        return name;
    }
}
