/** Pictures, clips and sound, in and out. */
@NullMarked
package i750.media;

import org.jspecify.annotations.NullMarked;
