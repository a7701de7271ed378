/** The assembler's front door: a source to an object, one line to a word, and expressions for scripts and debuggers. */
@NullMarked
package i750.assembler;

import org.jspecify.annotations.NullMarked;
