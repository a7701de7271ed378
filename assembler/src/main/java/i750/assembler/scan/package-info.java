/** Raw dumps: how they store words, and finding microcode in any file. */
@NullMarked
package i750.assembler.scan;

import org.jspecify.annotations.NullMarked;
