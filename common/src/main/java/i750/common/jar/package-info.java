/** What the program carries in its own jars. */
@NullMarked
package i750.common.jar;

import org.jspecify.annotations.NullMarked;
