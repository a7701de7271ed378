/** Watches the processor word by word: explanations, traces, waveforms, profiles and coverage. */
@NullMarked
package i750.simulator.trace;

import org.jspecify.annotations.NullMarked;
