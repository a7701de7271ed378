package i750.compiler.syntax;

import i750.common.text.Source;
import java.util.Optional;

/** Hands the compiler the files that sources include. */
@FunctionalInterface
public interface HeaderSearch {
    /**
     * The file that the source named {@code includer} means by {@code name}. One file must always have the same name.
     *
     * @throws InputException if it is there but cannot be read
     */
    Optional<Source> find(String name, String includer);
}
