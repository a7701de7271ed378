/** Watches the processor word by word: explanations, traces, waveforms, profiles and coverage. */
@NullMarked
package i750.debugger.trace;

import org.jspecify.annotations.NullMarked;
