/** What more than one part of the toolchain needs. */
@NullMarked
package i750.toolchain;

import org.jspecify.annotations.NullMarked;
