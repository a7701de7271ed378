/** The terminal debugger: gdb's commands over the debugging session. */
@NullMarked
package i750.cli.debug;

import org.jspecify.annotations.NullMarked;
