package i750.toolchain.build;

import i750.assembler.Assembly;
import i750.compiler.emit.Lowered;

/**
 * The C sources of a build.
 *
 * @param lowered their packed blocks, and how those stand for the C
 * @param assembly of that text. Its words, symbols and messages name places in the C.
 */
public record CompiledC(Lowered lowered, Assembly assembly) {}
