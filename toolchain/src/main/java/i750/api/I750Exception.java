package i750.api;

import i750.common.text.InputException;
import java.util.function.Supplier;

/** A fault in a source, a file or a running program. The message is as the command line would print it. */
public final class I750Exception extends RuntimeException {
    private static final long serialVersionUID = 1L;

    I750Exception(String message) {
        super(message);
    }

    /** Does {@code work}, and turns the internal exception for bad input into this one. */
    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new I750Exception(String.valueOf(e.getMessage()).stripTrailing());
        }
    }
}
