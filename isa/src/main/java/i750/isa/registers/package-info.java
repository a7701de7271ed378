/** Every chip's registers and their fields by name: the one table behind includes, scripts, debuggers and docs. */
@NullMarked
package i750.isa.registers;

import org.jspecify.annotations.NullMarked;
