package i750.debugger.trace;

import i750.common.text.Printable;
import i750.common.text.Span;
import i750.isa.Numbers;
import i750.simulator.bus.Master;
import i750.simulator.clock.Clock;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A profile as a report to read. */
public final class ProfileText {
    /** The most words with no source that are listed. */
    private static final int MOST_WORDS = 1024;

    private final Profile profile;
    private final long busy;
    private final StringBuilder text = new StringBuilder();

    private ProfileText(Profile profile) {
        this.profile = profile;
        this.busy = profile.busy();
    }

    public static String of(Profile profile) {
        ProfileText report = new ProfileText(profile);
        report.line(
                "%,d cycles (%.3f ms); the processor worked in %,d and was halted in %,d",
                profile.cycles(), profile.cycles() * 1000.0 / Clock.HERTZ, report.busy, profile.cycles() - report.busy);
        if (report.busy > 0) {
            report.places();

            report.fullness();
        }
        report.bus();
        return report.text + leastTime(profile);
    }

    /** The least time on a real board, loop by loop, after an empty line; nothing if no word ran. */
    public static String leastTime(Profile profile) {
        ProfileText report = new ProfileText(profile);
        if (report.busy > 0) {
            report.loads();
        }
        return report.text.toString();
    }

    private void loads() {
        long least = profile.leastCycles();
        line(
                "\non a real board this work takes at least %,d cycles (%.3f ms), %s",
                least, least * 1000.0 / Clock.HERTZ, profile.limit());
        line("%14s %7s %14s  %-10s %s", "processor", "share", "bus", "set by", "loop");
        for (LoopLoad loop : profile.mainLoops()) {
            Span span = loop.line();
            String line =
                    loop.source() != null ? loop.source().place() : span == null ? "" : span.file() + ":" + span.line();
            String text = String.join("  ", loop.name(), line, loop.summary()).strip();
            line(
                    "%,14d %6.1f%% %,14d  %-10s %s%s",
                    loop.cycles(),
                    share(loop.cycles(), busy),
                    loop.busCycles(),
                    loop.limit(),
                    "  ".repeat(loop.depth()),
                    Printable.of(text));
        }
    }

    private void places() {
        head("routine");
        profile.routines().forEach(routine -> row(routine.cycles(), routine.name()));
        head("line");
        for (Profile.Line line : profile.lines(false)) {
            String source = line.span().lineText().strip().replaceAll("\\s+", " ");
            row(
                    line.cycles(),
                    line.span().line() == 0
                            ? "(the compiler's routines)"
                            : line.span().file() + ":" + line.span().line() + "  " + source);
        }
        profile.words().stream()
                .filter(word -> word.site() == null && word.runs() > 0)
                .sorted(Comparator.comparingLong(Profile.Word::cycles).reversed())
                .limit(MOST_WORDS)
                .forEach(word -> row(word.cycles(), "word " + Numbers.word(word.address())));
    }

    private void fullness() {
        List<Profile.Slot> slots = Arrays.asList(Profile.Slot.values());
        head("how full the words are");
        long used = 0;
        for (Profile.Slot slot : slots) {
            long cycles = profile.cyclesOf(word -> slot.isUsedBy(word.instruction()));
            row(cycles, slot.title());
            used += cycles;
        }
        line("%24s%.2f of these %d at once, on average", "", (double) used / busy, slots.size());
    }

    private void bus() {
        line("\n%14s %7s  %-10s %14s", "cycles", "share", "bus master", "bytes");
        long total = 0;
        for (Profile.BusUse use : profile.bus()) {
            total += use.cycles();
            if ((use.bytes() > 0 && use.master() != Master.HOST) || use.cycles() > 0) {
                line(
                        "%,14d %6.1f%%  %-10s %,14d",
                        use.cycles(),
                        share(use.cycles(), profile.cycles()),
                        use.master().title(),
                        use.bytes());
            }
        }
        line(
                "%,14d %6.1f%%  all%s",
                total,
                share(total, profile.cycles()),
                total > profile.cycles() ? ", which is more than the real bus could give" : "");
    }

    private void head(String title) {
        line("\n%14s %7s  %s", "cycles", "share", title);
    }

    private void row(long cycles, String title) {
        line("%,14d %6.1f%%  %s", cycles, share(cycles, busy), Printable.of(title));
    }

    private static double share(long part, long whole) {
        return whole == 0 ? 0 : 100.0 * part / whole;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
