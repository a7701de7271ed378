/**
 * Compiles hot microcode to JVM classes, with results that equal the interpreter's.
 *
 * <p>{@link i750.simulator.jit.CompilingEngine} interprets and keeps a profile. When a word is hot, the planner
 * chooses a graph of words around it, the writers turn that into one method of a hidden class, and the cache finds it
 * again by content. Only the writers and {@code Code} use ASM, so cold code never loads it.
 */
@NullMarked
package i750.simulator.jit;

import org.jspecify.annotations.NullMarked;
