package i750.media;

/** One component of a picture. Y, U and V are those of {@link Colours}. */
public enum Channel {
    Y,
    U,
    V,
    RED,
    GREEN,
    BLUE;

    /** This component of {@code 0xRRGGBB}. */
    public int of(int rgb) {
        return switch (this) {
            case Y -> Colours.y(rgb);
            case U -> Colours.u(rgb);
            case V -> Colours.v(rgb);
            case RED -> rgb >> 16 & 0xFF;
            case GREEN -> rgb >> 8 & 0xFF;
            case BLUE -> rgb & 0xFF;
        };
    }
}
