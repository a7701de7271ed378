/** The drawing of the processor, and of the word that moves through it. */
@NullMarked
package i750.ide.views.datapath;

import org.jspecify.annotations.NullMarked;
