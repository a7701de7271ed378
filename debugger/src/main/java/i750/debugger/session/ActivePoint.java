package i750.debugger.session;

import i750.debugger.history.Moment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A breakpoint or watchpoint at work: what it covers, its condition, its count and its message. */
final class ActivePoint {
    /** The id of a point that the session sets for itself. */
    static final int OWN = 0;

    /** Going back undoes at most this many hits. */
    private static final int REMEMBERED = 1 << 16;

    private static final Pattern HIT_COUNT = Pattern.compile("\\s*(==?|>=?|<=?|%)?\\s*(\\d{1,18})\\s*");
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");

    final int id;
    final Breakpoint.Request request;
    final PointExtent extent;
    final @Nullable Watch watch;

    private final @Nullable LongSupplier condition;
    private final LongPredicate wantedHit;
    private final List<Supplier<String>> message = new ArrayList<>();
    private final Deque<Moment> recent = new ArrayDeque<>();
    private long hits;

    ActivePoint(Context context, int id, Breakpoint.Request request) {
        this.id = id;
        this.request = request;
        Expressions expressions = new Expressions(context);
        extent = new PointExtent(context, request.trigger());
        watch = request.trigger() instanceof Trigger.Watch trigger ? Watch.of(context, trigger) : null;
        condition = request.condition().isBlank() ? null : expressions.check(request.condition());
        wantedHit = hitCount(request.hitCount());
        Matcher braces = BRACES.matcher(request.log());
        int from = 0;
        for (; braces.find(); from = braces.end()) {
            String text = request.log().substring(from, braces.start());
            LongSupplier formula = expressions.check(braces.group(1));
            message.add(() -> text + show(formula));
        }
        String rest = request.log().substring(from);
        message.add(() -> rest);
    }

    /** A point that the session sets for itself. */
    static ActivePoint own(Context context, Trigger trigger) {
        return new ActivePoint(context, OWN, new Breakpoint.Request(trigger));
    }

    boolean logs() {
        return !request.log().isEmpty();
    }

    String message() {
        return String.join("", message.stream().map(Supplier::get).toList());
    }

    /** Whether its condition is true now. It throws {@link DebugException} if that cannot be worked out. */
    boolean holds() {
        return condition == null || condition.getAsLong() != 0;
    }

    /** Counts a hit, and tells whether it is one of those asked for. */
    boolean count(Moment now) {
        if (!now.equals(recent.peekLast())) {
            hits++;
            recent.add(now);
        }
        if (recent.size() > REMEMBERED) {
            recent.remove();
        }
        return wantedHit.test(hits);
    }

    /** Whether a hit at {@code moment} is one to go back to: one that would stop, as far as its number is known. */
    boolean stopsAt(Moment moment) {
        if (request.hitCount().isBlank()) {
            return true;
        }
        long number = hits - recent.size();
        for (Moment hit : recent) {
            number++;
            if (hit.equals(moment)) {
                return wantedHit.test(number);
            }
        }
        return true;
    }

    /** Forgets the hits after {@code now}. */
    void rewind(Moment now) {
        while (!recent.isEmpty() && now.isBefore(recent.getLast())) {
            recent.removeLast();
            hits--;
        }
    }

    Breakpoint describe() {
        return new Breakpoint(
                id, request, extent.line, extent.addresses.stream().boxed().toList(), hits);
    }

    private static String show(LongSupplier formula) {
        try {
            return Long.toString(formula.getAsLong());
        } catch (DebugException e) {
            return "<" + e.getMessage() + ">";
        }
    }

    private static LongPredicate hitCount(String text) {
        if (text.isBlank()) {
            return hit -> true;
        }
        Matcher parts = HIT_COUNT.matcher(text);
        if (!parts.matches() || ("%".equals(parts.group(1)) && Long.parseLong(parts.group(2)) == 0)) {
            throw new DebugException("write a hit count as 5, >= 5, > 5, <= 5, < 5, or % 5 for every fifth hit");
        }
        long count = Long.parseLong(parts.group(2));
        return switch (parts.group(1) == null ? "==" : parts.group(1)) {
            case ">=" -> hit -> hit >= count;
            case ">" -> hit -> hit > count;
            case "<=" -> hit -> hit <= count;
            case "<" -> hit -> hit < count;
            case "%" -> hit -> hit % count == 0;
            default -> hit -> hit == count;
        };
    }
}
