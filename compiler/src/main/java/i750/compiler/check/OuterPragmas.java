package i750.compiler.check;

import i750.compiler.syntax.CToken;
import i750.compiler.syntax.Complaints;
import i750.isa.image.Origin;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** What the pragmas between functions say of the functions that follow. */
final class OuterPragmas {
    private static final Pattern OVERLAY = Pattern.compile("i750\\s+overlay\\s+([A-Za-z_]\\w*)");

    private String overlay = "";
    private @Nullable Origin routinePragma;

    void read(Token pragma) {
        Matcher parts = OVERLAY.matcher(pragma.getText());
        if (parts.matches()) {
            overlay = parts.group(1);
        } else if (pragma.getText().matches("i750\\s+resident")) {
            overlay = "";
        } else if (pragma.getText().matches("i750\\s+routine")) {
            routinePragma = CToken.origin(pragma);
        } else {
            throw Complaints.error(
                    CToken.origin(pragma),
                    "this is not a pragma for outside a function",
                    "those are i750 overlay NAME, i750 resident and i750 routine; i750 apart(X, Y) goes inside one");
        }
    }

    /** Empty for resident code. */
    String overlay() {
        return overlay;
    }

    /** Whether the function that is now defined is a command-list routine. */
    boolean takeRoutine() {
        boolean isRoutine = routinePragma != null;
        routinePragma = null;
        return isRoutine;
    }

    void finish(Complaints complaints) {
        if (routinePragma != null) {
            complaints.add(routinePragma.error("no function follows this pragma"));
        }
    }
}
