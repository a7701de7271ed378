package i750.compiler.check;

import i750.compiler.syntax.CWarning;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CType;
import i750.isa.Format;
import i750.isa.image.Origin;

/** Warns of addresses that are plainly wrong. Nothing traps on the chip: they wrap round to some other word. */
final class Bounds {
    private Bounds() {}

    /** An integer is cast to {@code type}. Small negative ones are common as marks. */
    static void checkCast(CExpr operand, CType type, Origin origin, Complaints complaints) {
        if (type.isPointer()
                && operand.type().isInteger()
                && operand instanceof CExpr.Constant address
                && address.value() > Format.PB.capacity()) {
            complaints.add(CWarning.OUT_OF_BOUNDS.at(
                    origin,
                    "a pointer reaches only the 512 words of data RAM, not " + address.value(),
                    "reach VRAM and devices through the FIFOs of <i750.h>"));
        }
    }

    /** Looks at each element that {@code expression} reads or writes. */
    static void checkIndexes(CExpr expression, Complaints complaints) {
        if (expression instanceof CExpr.Pointed element
                && element.pointer() instanceof CExpr.Moved moved
                && moved.words() instanceof CExpr.Constant words
                && moved.pointer() instanceof CExpr.AddressOf start
                && start.object().type() instanceof CType.Array array
                && array.isComplete()
                && (words.value() < 0 || words.value() >= array.size())) {
            complaints.add(CWarning.OUT_OF_BOUNDS.at(
                    element.origin(),
                    "this is outside the array's " + array.length() + " elements",
                    "they are numbered from 0"));
        }
        expression.operands().forEach(operand -> checkIndexes(operand, complaints));
    }
}
