/** Makes a script's run reversible: checkpoints that share unchanged pages, and replay from them. */
@NullMarked
package i750.debugger.history;

import org.jspecify.annotations.NullMarked;
