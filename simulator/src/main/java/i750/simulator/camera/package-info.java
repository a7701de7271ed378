/**
 * The video input, a stand-in that shows a picture or a clip to the VSCGA and to PC Video.
 *
 * <p>Modelled: NTSC and PAL line timing, and a clip's own rate against board time. Not modelled: anything analogue.
 */
@NullMarked
package i750.simulator.camera;

import org.jspecify.annotations.NullMarked;
