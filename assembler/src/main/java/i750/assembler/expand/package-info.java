/**
 * Gives names their meaning: includes, macros, repetitions, conditionals, symbols and constant expressions.
 * Nothing is substituted as text. An expression stays as it was parsed and is read in a scope, so every message can point at what was written.
 */
@NullMarked
package i750.assembler.expand;

import org.jspecify.annotations.NullMarked;
