/**
 * The 82C9001A PC Video, which acquires the camera's picture into its own frame
 * buffer and lays it over the VGA picture.
 *
 * <p>Modelled: the enable sequence and ports; acquisition of frames and fields, single or continuous, with cropping and
 * scaling; the frame buffer in all four formats, with write masks and host access; the window, colour key, pan, zoom
 * and interlaced output; interrupts and sync polling; the I2C pins. Lines are acquired and drawn whole.
 *
 * <p>Not modelled: the programmable I/O address, sync polarities, wait states, and keying by the frame buffer's lowest
 * bit, which is done outside the chip. The video decoder, the DAC and the VGA card are stand-ins, and no device is on
 * the I2C bus.
 */
@NullMarked
package i750.simulator.pcvideo;

import org.jspecify.annotations.NullMarked;
