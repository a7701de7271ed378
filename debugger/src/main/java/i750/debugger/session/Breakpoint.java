package i750.debugger.session;

import i750.common.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A breakpoint or watchpoint, as it stands.
 *
 * @param line the line that it has settled on, if it has one
 * @param addresses the microcode addresses that it covers
 * @param hits how often it has been hit, with its condition true, up to the present moment
 */
public record Breakpoint(int id, Request request, @Nullable Span line, List<Integer> addresses, long hits) {
    /**
     * What the user asks for. Each text is empty if it is not wanted.
     *
     * @param condition an expression; a hit counts only if it is not 0
     * @param hitCount which hits stop: {@code 5} or {@code == 5}, {@code >= 5}, {@code > 5}, {@code < 5},
     *     {@code <= 5}, or {@code % 5} for every fifth
     * @param log a message to print instead of stopping, with expressions in braces
     */
    public record Request(Trigger trigger, String condition, String hitCount, String log) {
        public Request(Trigger trigger) {
            this(trigger, "", "", "");
        }
    }
}
