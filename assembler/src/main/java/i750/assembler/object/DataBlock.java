package i750.assembler.object;

import i750.isa.image.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Data RAM words that stay together: a file's data up to its next {@code .org}. Data is resident.
 *
 * @param pin the address that {@code .org} gave it
 */
public record DataBlock(@Nullable Integer pin, List<Cell> cells, Origin origin) {
    /** One word, from -32768 to 65535. {@code .space} makes zeros. */
    public record Cell(Value value, Origin origin) {
        public static boolean holds(long number) {
            return number >= Short.MIN_VALUE && number <= 0xFFFF;
        }
    }

    public DataBlock {
        cells = List.copyOf(cells);
    }
}
