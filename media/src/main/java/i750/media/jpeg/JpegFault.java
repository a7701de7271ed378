package i750.media.jpeg;

/** Why some bytes are no picture that can be decoded. The message goes on from the name of the file or frame. */
public final class JpegFault extends Exception {
    private static final long serialVersionUID = 1;

    JpegFault(String message) {
        super(message);
    }
}
