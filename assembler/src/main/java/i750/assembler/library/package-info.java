/** The built-in include files. */
@NullMarked
package i750.assembler.library;

import org.jspecify.annotations.NullMarked;
