/** The framing that the Language Server and Debug Adapter protocols share. */
@NullMarked
package i750.lsp.wire;

import org.jspecify.annotations.NullMarked;
