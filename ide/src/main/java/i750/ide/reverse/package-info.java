/** Takes a program apart: finds it in a binary, names its parts, and draws its routines. */
@NullMarked
package i750.ide.reverse;

import org.jspecify.annotations.NullMarked;
