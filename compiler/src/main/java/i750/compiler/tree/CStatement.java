package i750.compiler.tree;

import i750.isa.image.Origin;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** A statement. A function is a flat list of them, in which labels and jumps stand for all its control flow. */
public sealed interface CStatement {
    /** A place to jump to. Each is its own. */
    final class Label implements CStatement {
        /** The programmer's name for it, or a word for its role. */
        public final String name;

        public Label(String name) {
            this.name = name;
        }
    }

    record Evaluate(CExpr expression) implements CStatement {}

    /** A local variable comes into being, with its initialiser if it has one. */
    record Declare(Entity variable, @Nullable List<CExpr.Part> parts) implements CStatement {}

    record Goto(Origin origin, Label target) implements CStatement {}

    record Branch(CExpr test, Label yes, Label no) implements CStatement {}

    record Switch(CExpr selector, NavigableMap<Long, Label> cases, Label otherwise) implements CStatement {}

    record Return(Origin origin, @Nullable CExpr value) implements CStatement {}

    /** {@code #pragma i750 apart}: from here to the function's end, these FIFOs never touch the same place. */
    record Apart(String first, String second) implements CStatement {}
}
