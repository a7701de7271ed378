/** Host scripts: reading them, and running one case on one board in steps that can be saved and resumed. */
@NullMarked
package i750.host.script;

import org.jspecify.annotations.NullMarked;
