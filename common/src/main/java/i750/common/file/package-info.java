/** Reading files within a limit, and writing them whole or not at all. */
@NullMarked
package i750.common.file;

import org.jspecify.annotations.NullMarked;
