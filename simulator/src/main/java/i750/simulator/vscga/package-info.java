/**
 * The 82750LV VRAM, SCSI and capture gate array (VSCGA), with a stand-in for the capture module.
 *
 * <p>Modelled: capture of both fields a line at a time, with shadow and working pointers, V and U stored apart, the input
 * and write-per-bit masks, overruns and the field interrupt; the SCSI bus's signals, chained DMA, its interrupts and
 * self-test; the 4 MB limit of small memory chips; and the bus time that MEM_CMD's timings give each master.
 *
 * <p>Not modelled: waiting for the bus, which is only accounted; the order of accesses within a line or a sector; DMA to
 * a SCSI target, since the drive takes no data; and parity errors, since nothing corrupts a byte.
 */
@NullMarked
package i750.simulator.vscga;

import org.jspecify.annotations.NullMarked;
