/** The passes that improve the intermediate form, one to a file. */
@NullMarked
package i750.compiler.optimise;

import org.jspecify.annotations.NullMarked;
