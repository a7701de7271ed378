/** What an editor needs, in plain Java and with no protocol. {@link i750.lsp.editor.Editor} is the way in. */
@NullMarked
package i750.lsp.editor;

import org.jspecify.annotations.NullMarked;
