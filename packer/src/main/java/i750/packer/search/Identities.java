package i750.packer.search;

import i750.isa.AluOp;
import i750.packer.trace.Quantity;
import i750.packer.trace.Terrain;
import java.util.List;
import java.util.function.Predicate;

/** Other operations with the same result, though not the same flags, whose constant is easier to come by. */
final class Identities {
    record Operation(AluOp operation, List<Quantity> inputs) {}

    private Identities() {}

    /** For an operation with two inputs. {@code atHand} says whether a constant is in a register already. */
    static Operation cheapest(AluOp operation, List<Quantity> inputs, Terrain terrain, Predicate<Quantity> atHand) {
        Operation given = new Operation(operation, inputs);
        boolean mirrors = inputs.get(1).number() < 0;
        AluOp turned = mirrors ? operation.mirrored() : operation;
        Quantity x = inputs.get(mirrors ? 1 : 0);
        Quantity constant = inputs.get(mirrors ? 0 : 1);
        int number = constant.number();
        if (turned == null || number < 0) {
            return given;
        }
        int added = (turned == AluOp.A_PLUS_B ? number : turned == AluOp.A_MINUS_B ? -number : 0) & 0xFFFF;
        if (added == 1 || added == 0xFFFF) {
            return new Operation(added == 1 ? AluOp.A_PLUS_1 : AluOp.A_MINUS_1, List.of(x));
        }
        Operation other = switch (turned) {
            case A_PLUS_B -> new Operation(AluOp.A_MINUS_B, List.of(x, terrain.number(-number)));
            case A_MINUS_B -> new Operation(AluOp.A_PLUS_B, List.of(x, terrain.number(-number)));
            case A_AND_B -> new Operation(AluOp.A_AND_NOT_B, List.of(x, terrain.number(~number)));
            case A_AND_NOT_B -> new Operation(AluOp.A_AND_B, List.of(x, terrain.number(~number)));
            default -> given;
        };
        boolean easier = Recipes.isWide(constant, terrain.format)
                && !atHand.test(constant)
                && !Recipes.isWide(other.inputs().get(1), terrain.format);
        return easier ? other : given;
    }
}
