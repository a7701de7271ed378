/** Text as people save it, places in it, and messages about those places. Nothing here does I/O. */
@NullMarked
package i750.common.text;

import org.jspecify.annotations.NullMarked;
