/** Where the editor, the tree and the views lie, in the main window and in windows of their own. */
@NullMarked
package i750.ide.layout;

import org.jspecify.annotations.NullMarked;
