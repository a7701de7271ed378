/** Programs that have no source: where they lie in a file, what the user has noted of them, and their disassembly. */
@NullMarked
package i750.toolchain.binary;

import org.jspecify.annotations.NullMarked;
