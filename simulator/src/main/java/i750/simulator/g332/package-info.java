/**
 * The IMS G332 colour video controller, which scans a picture out of VRAM.
 *
 * <p>Modelled: the boot location and PLL, both address alignments, the timing generator with the data sheet's rules,
 * interlace, all six pixel depths, the palette and mask, the cursor, top of screen, forced blanking and checksums. A
 * line is read and drawn whole, at the moment that it begins.
 *
 * <p>Not modelled: the shapes and levels of the sync and analogue outputs, slave mode (the board has no sync to give),
 * the timing of row transfers and of the micro port, and the repeated pixel during a palette access. The checksum's
 * algorithm is our own, so it does not match silicon.
 */
@NullMarked
package i750.simulator.g332;

import org.jspecify.annotations.NullMarked;
