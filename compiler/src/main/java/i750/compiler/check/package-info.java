/** The parse tree to the typed tree, with C's constraints checked. */
@NullMarked
package i750.compiler.check;

import org.jspecify.annotations.NullMarked;
