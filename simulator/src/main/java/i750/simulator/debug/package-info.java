/** The one debugging session that every front end drives. Start at {@link i750.simulator.debug.Session}. */
@NullMarked
package i750.simulator.debug;

import org.jspecify.annotations.NullMarked;
