package i750.media;

/** Footage of one frame. */
record Still(Picture picture) implements Footage {
    @Override
    public int frameAt(long ticks, long hertz) {
        return 0;
    }

    @Override
    public Plane plane(int frame, Channel channel) {
        Plane plane = new Plane(picture.width(), picture.height());
        for (int i = 0; i < plane.samples().length; i++) {
            plane.samples()[i] = (byte) channel.of(picture.pixels()[i]);
        }
        return plane;
    }
}
