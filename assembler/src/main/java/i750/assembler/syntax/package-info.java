/** Source text to syntax trees, a line at a time. Parsing always gives a tree, with its mistakes in it. */
@NullMarked
package i750.assembler.syntax;

import org.jspecify.annotations.NullMarked;
