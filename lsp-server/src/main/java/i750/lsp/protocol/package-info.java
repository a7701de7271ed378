/** The Language Server Protocol, as a thin edge over the editor services. */
@NullMarked
package i750.lsp.protocol;

import org.jspecify.annotations.NullMarked;
