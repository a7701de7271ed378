package i750.compiler.emit;

import i750.compiler.ir.Addressable;
import org.jspecify.annotations.Nullable;

/** What a line reads. */
sealed interface Arg permits Home, Arg.Fixed {
    /** A constant: {@code number}, added to the value of {@code symbol} if there is one. */
    record Fixed(@Nullable Addressable symbol, int number) implements Arg {
        static Fixed of(int number) {
            return new Fixed(null, number & 0xFFFF);
        }
    }
}
