package i750.packer.search;

import i750.isa.AluOp;
import i750.isa.Format;
import i750.isa.Operand;
import i750.packer.flow.Places;
import i750.packer.model.Datum;
import i750.packer.trace.Quantity;
import i750.packer.trace.Task;
import i750.packer.trace.Terrain;
import i750.packer.trace.Visit;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shortest ways that we know to make a constant that no bus carries. */
public final class Recipes {
    private static final int ALL_ONES = 0xFFFF;
    private static final int LARGEST_ON_B = 7;

    private final Terrain terrain;
    private final Visit visit;
    private final int largest;

    private Recipes(Terrain terrain, Visit visit) {
        this.terrain = terrain;
        this.visit = visit;
        largest = terrain.format.maxLiteral();
    }

    public static boolean isWide(Quantity value, Format format) {
        return value.number() > format.maxLiteral() && value.number() != ALL_ONES;
    }

    /** Whether it is a constant that the B bus carries. */
    public static boolean isOnB(Quantity value) {
        return (value.number() >= 0 && value.number() <= LARGEST_ON_B) || value.number() == ALL_ONES;
    }

    static @Nullable Datum symbol(Quantity value) {
        return value.number() < 0 ? value.constant() : null;
    }

    /** The last task for a wide constant. Its inputs are constants that are nearer to fitting a bus. */
    static Task of(Quantity constant, Terrain terrain, Visit visit) {
        return new Recipes(terrain, visit).last(constant.number());
    }

    private Task last(int value) {
        Task single = inOneWord(value);
        if (single != null) {
            return single;
        }
        for (int low : new int[] {value & largest, value & 0xFF, value & LARGEST_ON_B}) {
            if (low != 0 && inOneWord(value - low) != null) {
                return compute(value, AluOp.A_OR_B, low, value - low);
            }
        }
        if ((value & 0xFF) != 0 && (terrain.format == Format.PA || shiftOf(value, largest) == null)) {
            return compute(value, AluOp.A_OR_B, value & 0xFF, value & 0xFF00);
        }
        Task shift = shiftOf(value, largest);
        return shift != null ? shift : swap(value);
    }

    private @Nullable Task inOneWord(int value) {
        Task shift = shiftOf(value, LARGEST_ON_B);
        if ((value ^ ALL_ONES) <= largest) {
            return compute(value, AluOp.NOT_A, value ^ ALL_ONES);
        }
        if ((value & 0xFF) == 0
                && Places.isIn(terrain.usable, Places.R0)
                && (terrain.format == Format.PA || visit.values()[Places.R0] == null)) {
            return swap(value);
        }
        if (shift == null && value > largest && value <= largest + LARGEST_ON_B) {
            return compute(value, AluOp.A_PLUS_B, largest, value - largest);
        }
        return shift;
    }

    private @Nullable Task shiftOf(int value, int largestData) {
        int count = Integer.numberOfTrailingZeros(value);
        return terrain.format == Format.PB && count < 16 && value >> count <= largestData
                ? task(value, Task.Kind.SHIFT, AluOp.NONE, value >> count, count)
                : null;
    }

    private Task swap(int value) {
        return task(value, Task.Kind.SWAP, AluOp.NONE, value >> 8);
    }

    private Task compute(int value, AluOp operation, int... inputs) {
        return task(value, Task.Kind.COMPUTE, operation, inputs);
    }

    private Task task(int value, Task.Kind kind, AluOp operation, int... inputs) {
        List<Quantity> numbers = Arrays.stream(inputs).mapToObj(terrain::number).toList();
        return Task.making(terrain.number(value), kind, operation, Operand.SHIFT_L, numbers, visit);
    }
}
