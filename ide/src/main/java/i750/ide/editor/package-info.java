/** The editor's tabs, and what the editor services add to them. */
@NullMarked
package i750.ide.editor;

import org.jspecify.annotations.NullMarked;
