/** The one debugging session that every front end drives. Start at {@link i750.debugger.session.Session}. */
@NullMarked
package i750.debugger.session;

import org.jspecify.annotations.NullMarked;
