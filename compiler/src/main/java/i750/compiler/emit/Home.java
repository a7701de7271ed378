package i750.compiler.emit;

import i750.compiler.ir.VariableWord;
import i750.isa.Operand;
import org.jspecify.annotations.Nullable;

/** Where a value lives: a {@code .var}, unless it is given a register. */
final class Home implements Arg {
    enum Kind {
        PLAIN,
        /** Best in {@code cnt} or {@code cnt2}. */
        COUNTER,
        /** Best in a data RAM pointer. */
        WALK,
        /** The register itself, where a convention names it. */
        REGISTER
    }

    final int number;
    Kind kind;

    @Nullable
    Operand register;

    @Nullable
    VariableWord variable;
    /** A name for it if it is no variable's. */
    String role = "";

    /** The word of {@link ProcedureDraft#saved} that it waits in during calls, or -1. */
    int savedAt = -1;

    /** It is a phi's. */
    boolean isJoined;

    Home(int number, Kind kind) {
        this.number = number;
        this.kind = kind;
    }

    boolean isPointer() {
        return register != null && register.isPointer();
    }
}
