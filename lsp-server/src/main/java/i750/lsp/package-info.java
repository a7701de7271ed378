/** What the Language Server and Debug Adapter protocols share. */
@NullMarked
package i750.lsp;

import org.jspecify.annotations.NullMarked;
