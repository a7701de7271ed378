/** Starts debugging sessions, and records what a run does. */
@NullMarked
package i750.debugger.launch;

import org.jspecify.annotations.NullMarked;
