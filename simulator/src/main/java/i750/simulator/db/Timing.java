package i750.simulator.db;

import static i750.isa.registers.DbRegisters.DOT;
import static i750.isa.registers.DbRegisters.LINE;

import i750.isa.registers.DbRegisters;
import i750.isa.registers.Register;

/**
 * The timing registers, decoded. Positions are as programmed, before the pipeline's delays. A line's
 * total stands for its end, which is the start of the next.
 *
 * @param halfDots T-cycles in half a line, as programmed
 * @param halfLines half lines in a field, as programmed
 * @param dots T-cycles in a line, which under genlock is HRESET#'s choice
 * @param lines whole lines in a field, which under genlock is VRESET#'s
 */
record Timing(
        int halfDots,
        int halfLines,
        int dots,
        int lines,
        Position activeStart,
        Position activeStop,
        Position blankStart,
        Position blankStop,
        Position formatLoad,
        int syncStart,
        int syncStop,
        int markDot,
        int refreshDot,
        int listLine) {

    /** How many lines after its programmed position a line is shown. */
    static final int LINE_DELAY = 5;

    /** The halves of a register: T-cycles, and lines or half lines. */
    record Position(int dot, int line) {
        static Position of(LoadedRegisters registers, Register register) {
            return new Position(registers.get(register, DOT), registers.get(register, LINE));
        }
    }

    /** The timing of a chip that runs free. */
    static Timing of(LoadedRegisters registers) {
        return of(registers, Resets.NONE, 0);
    }

    static Timing of(LoadedRegisters registers, Resets resets, long hertz) {
        Position base = Position.of(registers, DbRegisters.BASE);
        int halfDots = base.dot() + 1;
        int dots = 2 * halfDots;
        if (resets.endLines()) {
            double period = hertz / resets.lines().hertz();
            dots = (int) Math.round(Math.ceil(halfDots / period) * period);
        }
        int lines = resets.endFields()
                ? (int) ((Math.round(hertz / resets.fields().hertz()) + dots / 2) / dots)
                : base.line() / 2;
        Position start = Position.of(registers, DbRegisters.ACTIVE_START);
        return new Timing(
                halfDots,
                base.line(),
                dots,
                lines,
                start.dot() == dots ? new Position(0, start.line()) : start,
                Position.of(registers, DbRegisters.ACTIVE_STOP),
                Position.of(registers, DbRegisters.BLANK_START),
                Position.of(registers, DbRegisters.BLANK_STOP),
                Position.of(registers, DbRegisters.DFL),
                registers.get(DbRegisters.SYNC_START, LINE),
                registers.get(DbRegisters.SYNC_STOP, LINE),
                registers.get(DbRegisters.HLIN, DOT),
                registers.get(DbRegisters.REGX, DOT),
                registers.get(DbRegisters.REGX, LINE));
    }

    /** Whether {@code at} is in the part of a repeating count that begins at {@code start} and ends at {@code stop}. */
    static boolean within(int at, int start, int stop) {
        return start <= stop ? at >= start && at < stop : at >= start || at < stop;
    }

    boolean interlaced() {
        return halfLines % 2 != 0;
    }

    /** The active T-cycles that lie within the line. */
    int activeDots() {
        return Math.max(0, Math.min(activeStop.dot, dots) - activeStart.dot);
    }

    /** The T-cycles between one active line and the next. */
    int spareDots() {
        return dots - activeDots();
    }

    /** The picture's first line, as the screen counts lines. */
    int top() {
        return activeStart.line + LINE_DELAY;
    }

    /** The line after the picture, which may be past the field's end. */
    int bottom() {
        return activeStop.line + LINE_DELAY;
    }

    /** Where a line's transfers are requested. */
    int transferDot() {
        return Math.min(activeStop.dot, dots - 1);
    }

    /** Whether the picture is on {@code line} of the field, as the screen counts lines. */
    boolean shows(int line) {
        return line >= top() && line < Math.min(bottom(), lines);
    }

    /** Whether {@code line} asks for refresh. A transfer's request on the same T-cycle takes its place. */
    boolean refreshes(int line) {
        return refreshDot <= dots && !(refreshDot == transferDot() && shows(line + 1));
    }

    boolean blanks(int halfLine) {
        return within(halfLine, blankStart.line + 1, blankStop.line + 1);
    }
}
