/**
 * The 82750PB pixel processor, in both word formats, and its reference interpreter.
 *
 * <p>Modelled: both buses, the ALU and shifters, data RAM, the four FIFOs, the statistical decoder, the pixel
 * interpolator, self-loading microcode and the host port. Not modelled: the FIFOs' depth and the stalls that it
 * causes, so every access is immediate. {@code docs/processor.md} gives each rule with its evidence.
 *
 * <p>Compiled microcode reaches the units' fields, and some of their methods, by name. Those are public even where no
 * Java code outside this package uses them.
 */
@NullMarked
package i750.simulator.pb;

import org.jspecify.annotations.NullMarked;
