/** The board's bus: 24-bit addresses, little-endian, with VRAM from address 0 and the devices above it. */
@NullMarked
package i750.simulator.bus;

import org.jspecify.annotations.NullMarked;
