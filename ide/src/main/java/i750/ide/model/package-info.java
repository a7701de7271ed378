/** What the parts of the window share. Everything here belongs to the JavaFX thread, unless it says otherwise. */
@NullMarked
package i750.ide.model;

import org.jspecify.annotations.NullMarked;
