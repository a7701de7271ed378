/** Fits one part of a program into the microcode RAM with the fewest copies. Words are only numbers here. */
@NullMarked
package i750.linker.place;

import org.jspecify.annotations.NullMarked;
