/** Themes and small controls that any window may use. */
@NullMarked
package i750.ide.ui;

import org.jspecify.annotations.NullMarked;
