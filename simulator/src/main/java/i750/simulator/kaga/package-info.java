/**
 * The 82750LA (KAGA): audio, clock synthesis, genlock and keying.
 *
 * <p>Modelled: every register on both of its buses; the boot handshake and mailboxes; DMA with byte enables and
 * auto-increment; both sample rate dividers and the loop test; the PLL's frequency and counters; the 82750DB's clock
 * and its resets; all six keying modes.
 *
 * <p>Stand-ins: {@link i750.simulator.kaga.Dsp} for the ADSP-2105 and its firmware, and a WAV file for the microphone.
 *
 * <p>Not modelled: the time that DMA, the DSP and the loop's settling take; the analog filters; sync polarities and the
 * monitor's sync selection, which are only stored; any processor clock but 25 MHz. Nothing is checked on a real chip.
 */
@NullMarked
package i750.simulator.kaga;

import org.jspecify.annotations.NullMarked;
