/** Pictures, clips and sound, in and out. */
@NullMarked
package i750.simulator.media;

import org.jspecify.annotations.NullMarked;
