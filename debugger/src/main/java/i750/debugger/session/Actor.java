package i750.debugger.session;

/** Who made an access that a watch saw, and what a description calls them. */
record Actor(Kind kind, String title) {
    static final Actor HOST = new Actor(Kind.HOST, "the host");
    static final Actor DISPLAY = new Actor(Kind.DISPLAY, "the display");
    static final Actor BOARD = new Actor(Kind.BOARD, "the board");
    static final Actor DEBUGGER = new Actor(Kind.DEBUGGER, "the debugger");

    enum Kind {
        WORD,
        HOST,
        DISPLAY,
        BOARD,
        DEBUGGER
    }
}
