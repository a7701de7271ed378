/** Objects to image: names, the pairing and placing of words, and the layout of the data RAM. */
@NullMarked
package i750.linker;

import org.jspecify.annotations.NullMarked;
