package i750.assembler.encode;

import i750.assembler.expand.Evaluator;
import i750.assembler.object.BinaryOperator;
import i750.assembler.object.DataBlock;
import i750.assembler.object.Value;
import i750.isa.Format;
import i750.packer.model.Datum;
import java.util.ArrayList;
import java.util.List;

/** The constants of one packed block that only the linker knows, numbered as the packer wants them. */
public final class LinkedValues {
    /** Ends the walk of constants that name each other many times over, or in a circle. */
    private static final int MOST_LOOKS = 200;

    private final Evaluator evaluator;
    private final Format format;
    private final List<LinkedConstant> known = new ArrayList<>();
    private int looks;

    public LinkedValues(Evaluator evaluator, Format format) {
        this.evaluator = evaluator;
        this.format = format;
    }

    public Value value(int id) {
        return known.get(id).value();
    }

    public List<Value> all() {
        return known.stream().map(LinkedConstant::value).toList();
    }

    /** The datum for {@code value}, which is a number if it has turned out not to need the linker. */
    Datum datum(Value value) {
        if (evaluator.settled(value) instanceof Value.Constant number && DataBlock.Cell.holds(number.value())) {
            return new Datum.Constant((int) number.value() & 0xFFFF);
        }
        return linked(value);
    }

    public Datum.Linked linked(Value value) {
        LinkedConstant constant = new LinkedConstant(value, "");
        int id = 0;
        while (id < known.size() && !known.get(id).sameAs(constant)) {
            id++;
        }
        if (id == known.size()) {
            known.add(constant);
        }
        looks = 0;
        return new Datum.Linked(id, !isNarrow(value));
    }

    /** Whether it is an address, is near one, or is masked. If it still does not fit a literal, the linker says so. */
    private boolean isNarrow(Value value) {
        if (++looks > MOST_LOOKS) {
            return false;
        }
        if (value instanceof Value.Constant known) {
            return known.value() >= 0 && known.value() <= format.maxLiteral();
        }
        if (value instanceof Value.Name name) {
            Value meant = evaluator.equated(name);
            return meant == null || isNarrow(meant);
        }
        if (!(value instanceof Value.Binary binary)) {
            return false;
        }
        return switch (binary.operator().spelling()) {
            case "&" -> isNarrow(binary.left()) || isNarrow(binary.right());
            case "+", "-" -> isNarrow(binary.left()) && isNarrow(binary.right()) && !isNegated(binary);
            case ">>", "/" -> isNarrow(binary.left()) && isNarrow(binary.right());
            default -> false;
        };
    }

    private static boolean isNegated(Value.Binary binary) {
        return binary.operator() == BinaryOperator.SUBTRACT && binary.left() instanceof Value.Constant;
    }
}
