package i750.simulator.board;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Something on the board that has a name and a value.
 *
 * @param reader gives the value with no side effect; null for what can only be written
 * @param writer writes it as the host would, with the side effects; null for what can only be read
 * @param isPort whether a program's read of it takes data from a unit, as with {@code *in1}
 */
public record Location(
        String name,
        int bits,
        @Nullable LongSupplier reader,
        @Nullable LongConsumer writer,
        boolean isPort) {}
