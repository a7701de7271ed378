/** What an editor needs, in plain Java and with no protocol. {@link i750.editor.Editor} is the way in. */
@NullMarked
package i750.editor;

import org.jspecify.annotations.NullMarked;
