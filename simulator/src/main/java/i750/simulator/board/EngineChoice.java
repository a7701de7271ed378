package i750.simulator.board;

import java.util.Locale;

/** How a board executes microcode. The choice changes only the speed. */
public enum EngineChoice {
    /** The reference interpreter alone. */
    INTERPRETER,
    /** Compiles code the first time that it runs. */
    COMPILER,
    /** Interprets, and compiles the code that proves hot. */
    AUTO;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
