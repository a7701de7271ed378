/**
 * The 82750DB display processor, with the working pointers that the PB keeps for it.
 *
 * <p>Modelled: register lists (in the 82750DA's numbering too) with their checksum; programmable timing, interlaced or
 * not, and genlock; every pixel mode; the CLUT with its masks; chroma and Y interpolation; alpha; the cursor;
 * the colour matrix; border and blanking; and the codes sent to the PB. A line is read whole at the moment of its
 * transfer, when the line before it stops being active.
 *
 * <p>Not modelled: digitizing; horizontal sync, burst, serration and equalization; the end of a VRAM row within a line; and the
 * time that a transfer takes, which is checked but cuts nothing short.
 */
@NullMarked
package i750.simulator.db;

import org.jspecify.annotations.NullMarked;
