/** Warnings from data flow over a whole program, with the pipeline in mind. */
@NullMarked
package i750.assembler.check;

import org.jspecify.annotations.NullMarked;
