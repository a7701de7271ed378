/** C with its names resolved, its types known and its conversions written out. */
@NullMarked
package i750.compiler.tree;

import org.jspecify.annotations.NullMarked;
