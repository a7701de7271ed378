/** The Debug Adapter Protocol, as a thin edge over the debugging session. */
@NullMarked
package i750.lsp.dap;

import org.jspecify.annotations.NullMarked;
