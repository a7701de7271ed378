package i750.debugger.session;

import i750.debugger.history.Moment;
import i750.isa.Format;

/**
 * Where the run is in time.
 *
 * @param first the earliest moment that history can reach
 * @param latest the furthest that has been run; between the present and it, running is replay
 * @param test the name of the present case
 * @param failures how many of the script's commands have failed up to now
 */
public record Status(
        Moment now,
        Moment first,
        Moment latest,
        String test,
        int pc,
        Format format,
        boolean finished,
        int failures,
        long historyBytes) {}
