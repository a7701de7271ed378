/** The host's drivers. Each touches the board only through its bus, as a PC would. */
@NullMarked
package i750.host.driver;

import org.jspecify.annotations.NullMarked;
