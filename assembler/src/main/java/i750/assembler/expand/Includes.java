package i750.assembler.expand;

import i750.common.text.InputException;
import i750.common.text.Source;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Hands the assembler the files that sources include. What it does not find is looked for in the built-in library. */
public interface Includes {
    record Bytes(String name, ByteBuffer content) {}

    /** Finds nothing. */
    Includes NONE = (name, includer) -> Optional.empty();

    /**
     * The file that the source named {@code includer} means by {@code name}. One file must always have the same name.
     *
     * @throws InputException if it is there but cannot be read
     */
    Optional<Source> find(String name, String includer);

    /**
     * The bytes of the file that {@link #find} would read as text.
     *
     * @throws InputException if it is there but cannot be read
     */
    default Optional<Bytes> bytes(String name, String includer) {
        return Optional.empty();
    }
}
