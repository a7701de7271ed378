/** Procedures as graphs of operations on 16-bit words, in SSA form, and what can be learnt from them. */
@NullMarked
package i750.compiler.ir;

import org.jspecify.annotations.NullMarked;
