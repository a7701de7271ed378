/** Starts host scripts, with the assembler behind their {@code load} and their expressions. */
@NullMarked
package i750.toolchain.run;

import org.jspecify.annotations.NullMarked;
