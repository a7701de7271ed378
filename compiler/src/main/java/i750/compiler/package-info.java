/** C to packed blocks: {@code syntax}, {@code check}, {@code lower}, {@code optimise} and {@code emit}, in that order. */
@NullMarked
package i750.compiler;

import org.jspecify.annotations.NullMarked;
