/** The markers of a JPEG file. Nothing here decodes a picture. */
@NullMarked
package i750.media.jpeg;

import org.jspecify.annotations.NullMarked;
