/** Reads AVI files as they are found. It trusts no length but a chunk's own, and needs no index. */
@NullMarked
package i750.media.avi;

import org.jspecify.annotations.NullMarked;
