package i750.simulator.db;

import static i750.isa.registers.DbRegisters.DOT;
import static i750.isa.registers.DbRegisters.LINE;

import i750.isa.registers.DbRegisters;
import i750.isa.registers.Register;

/**
 * The timing registers, decoded. Positions are as programmed, before the pipeline's delays.
 *
 * @param halfDots T-cycles in half a line
 * @param halfLines half lines in a field
 */
record Timing(
        int halfDots,
        int halfLines,
        Position activeStart,
        Position activeStop,
        Position blankStart,
        Position blankStop,
        Position formatLoad,
        int syncStart,
        int syncStop,
        int markDot,
        int listLine) {

    /** How many lines after its programmed position a line is shown. */
    static final int LINE_DELAY = 5;

    /** The halves of a register: T-cycles, and lines or half lines. */
    record Position(int dot, int line) {
        static Position of(LoadedRegisters registers, Register register) {
            return new Position(registers.get(register, DOT), registers.get(register, LINE));
        }
    }

    static Timing of(LoadedRegisters registers) {
        Position base = Position.of(registers, DbRegisters.BASE);
        return new Timing(
                base.dot() + 1,
                base.line(),
                Position.of(registers, DbRegisters.ACTIVE_START),
                Position.of(registers, DbRegisters.ACTIVE_STOP),
                Position.of(registers, DbRegisters.BLANK_START),
                Position.of(registers, DbRegisters.BLANK_STOP),
                Position.of(registers, DbRegisters.DFL),
                registers.get(DbRegisters.SYNC_START, LINE),
                registers.get(DbRegisters.SYNC_STOP, LINE),
                registers.get(DbRegisters.HLIN, DOT),
                registers.get(DbRegisters.REGX, LINE));
    }

    /** Whether {@code at} is in the part of a repeating count that begins at {@code start} and ends at {@code stop}. */
    static boolean within(int at, int start, int stop) {
        return start <= stop ? at >= start && at < stop : at >= start || at < stop;
    }

    int dots() {
        return 2 * halfDots;
    }

    /** The whole lines in a field. */
    int lines() {
        return halfLines / 2;
    }

    boolean interlaced() {
        return halfLines % 2 != 0;
    }

    /** The active T-cycles that lie within the line. */
    int activeDots() {
        return Math.max(0, Math.min(activeStop.dot, dots()) - activeStart.dot);
    }

    /** The T-cycles between one active line and the next. */
    int spareDots() {
        return dots() - activeDots();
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
        return Math.min(activeStop.dot, dots() - 1);
    }

    /** Whether the picture is on {@code line} of the field, as the screen counts lines. */
    boolean shows(int line) {
        return line >= top() && line < Math.min(bottom(), lines());
    }

    boolean blanks(int halfLine) {
        return within(halfLine, blankStart.line + 1, blankStop.line + 1);
    }
}
