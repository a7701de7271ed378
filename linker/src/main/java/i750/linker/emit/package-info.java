/** An image as the files that other tools read. */
@NullMarked
package i750.linker.emit;

import org.jspecify.annotations.NullMarked;
