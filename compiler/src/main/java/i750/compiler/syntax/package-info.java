/** C text to a parse tree: the preprocessor, the built-in headers and the grammar. */
@NullMarked
package i750.compiler.syntax;

import org.jspecify.annotations.NullMarked;
