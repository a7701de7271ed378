/** The typed tree to the intermediate form. */
@NullMarked
package i750.compiler.lower;

import org.jspecify.annotations.NullMarked;
