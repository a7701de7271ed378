package i750.debugger.session;

import i750.media.PixelLayout;

/** What a picture viewer asks to see. */
public sealed interface PictureRequest {
    /** One of {@link MemoryViewer#presets}, as it is now. With no such title, it is the first. */
    record Preset(String title) implements PictureRequest {}

    /**
     * A picture of the user's own. Each text is an expression, so a picture can follow a pointer. If {@code pitch},
     * {@code chroma} or {@code chromaPitch} is blank, the rows or planes touch. Indexes take the display's palette.
     */
    record Custom(
            PixelLayout layout,
            String address,
            String width,
            String height,
            String pitch,
            String chroma,
            String chromaPitch)
            implements PictureRequest {}
}
