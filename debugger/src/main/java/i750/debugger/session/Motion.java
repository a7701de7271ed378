package i750.debugger.session;

import i750.debugger.history.Moment;

/** A way to move through the run. */
public sealed interface Motion {
    enum Plain implements Motion {
        /** As {@link #CONTINUE}, but a breakpoint at the present place counts. It is for the first run. */
        START,
        CONTINUE,
        /** One word, or one command of the script. */
        INSTRUCTION,
        /** The same, except that it first opens a macro call, and in a packed block goes on to a word that begins a line. */
        INTO,
        /** One line: a whole macro call, subroutine call or script command. */
        OVER,
        /** Out of the macro, or else the subroutine, or else the script's command. */
        OUT,
        /** To the end of a display's present scan line. */
        SCAN_LINE,
        FIELD,
        /** One word or command backwards. */
        BACK,
        /** The same, except that in a packed block it goes back to a word that begins a line. */
        BACK_INTO,
        /** Backwards over a whole macro call, subroutine call or command. */
        BACK_OVER,
        /** Backwards to the last breakpoint, or the word that last set a watchpoint off. */
        REVERSE
    }

    /** Forwards to a line, label or address. */
    record Until(Trigger place) implements Motion {}

    /** To a cycle of the present case, in either direction and past any breakpoint. */
    record ToCycle(long cycle) implements Motion {}

    /** To a moment that the session has given out. */
    record To(Moment moment) implements Motion {}
}
