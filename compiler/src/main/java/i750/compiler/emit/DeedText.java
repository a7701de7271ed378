package i750.compiler.emit;

import i750.isa.Operand;
import java.util.List;

/** The text of the deeds whose form depends on where their values came to live. */
final class DeedText {
    private DeedText() {}

    static String of(Deed deed) {
        String word = "*" + deed.pointer.spelling() + (deed.step > 0 ? "++" : deed.step < 0 ? "--" : "");
        return switch (deed.kind) {
            case LOAD -> "%0 = " + word;
            case STORE -> word + " = $0";
            case ADVANCE -> {
                Home walk = deed.outputs.get(0);
                yield walk == deed.inputs.get(0) && walk.isPointer() && Math.abs(deed.offset) == 1
                        ? "null = *%0" + (deed.offset > 0 ? "++" : "--")
                        : "%0 = $0 " + (deed.offset < 0 ? "- " : "+ ") + Math.abs(deed.offset);
            }
            default -> deed.text;
        };
    }

    /** @param follows for each successor, whether it is next in the text */
    static String ofExit(List<Deed> deeds, List<Boolean> follows) {
        Deed exit = deeds.get(deeds.size() - 1);
        if (exit.condition.isEmpty()) {
            return exit.text.isEmpty() && !follows.get(0) ? "goto @0" : exit.text;
        }
        Operand counter = exit.text.equals(BranchLines.COUNT)
                        && exit.condition.equals("carry")
                        && exit.inputs.get(0) == exit.outputs.get(0)
                ? exit.outputs.get(0).register
                : null;
        if (counter != null && Convention.COUNTERS.contains(counter)) {
            return follows.get(0) && follows.get(1) ? "%0--" : "%0--, " + branch("%0 != 0", "%0 == 0", follows);
        }
        if (exit.text.equals(BranchLines.DOUBLE)
                && exit.inputs.get(0) == exit.outputs.get(0)
                && exit.outputs.get(0).register == Operand.R0) {
            return follows.get(0) && follows.get(1) ? "r0 <<= 1" : "r0 <<= 1, " + branch("msb", "!msb", follows);
        }
        String opposite = exit.condition.startsWith("!") ? exit.condition.substring(1) : "!" + exit.condition;
        String test = exit.text.equals(BranchLines.TEST) && hasFlags(deeds) ? "" : exit.text + "\n";
        return test + (follows.get(0) && follows.get(1) ? "nop" : branch(exit.condition, opposite, follows));
    }

    private static String branch(String condition, String opposite, List<Boolean> follows) {
        return follows.get(0)
                ? "if " + opposite + " goto @1"
                : "if " + condition + " goto @0" + (follows.get(1) ? "" : " else goto @1");
    }

    /** Whether the flags are already those of the value that the exit tests. */
    private static boolean hasFlags(List<Deed> deeds) {
        Home tested = (Home) deeds.get(deeds.size() - 1).inputs.get(0);
        for (int i = deeds.size() - 2; i >= 0; i--) {
            Deed deed = deeds.get(i);
            if (deed.kind == Deed.Kind.ALU) {
                return deed.outputs.get(deed.outputs.size() - 1) == tested && !deed.text.contains("goto");
            }
            if (deed.kind == Deed.Kind.CALL || deed.kind == Deed.Kind.ADVANCE || deed.outputs.contains(tested)) {
                return false;
            }
        }
        return false;
    }
}
