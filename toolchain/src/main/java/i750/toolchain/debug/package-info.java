/** Starts debugging sessions, and records what a run does. */
@NullMarked
package i750.toolchain.debug;

import org.jspecify.annotations.NullMarked;
