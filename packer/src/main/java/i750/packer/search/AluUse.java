package i750.packer.search;

import i750.isa.AluOp;

/**
 * One way for the ALU to do a job, or to pass a value on. A value that it does not read or leave is {@link Agenda#NONE}.
 *
 * @param job {@link Agenda#NONE} if it only passes
 * @param setsFlags it overwrites the flags, whether or not anything needs the new ones
 */
record AluUse(int job, AluOp operation, int a, int b, int carry, int result, int flags, boolean setsFlags) {}
