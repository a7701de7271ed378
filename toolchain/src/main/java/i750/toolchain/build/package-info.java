/** From files to a program: sources on disk or in an editor, the project file, the build and its outputs. */
@NullMarked
package i750.toolchain.build;

import org.jspecify.annotations.NullMarked;
