package i750.media;

import i750.common.file.OutputFile;
import i750.common.file.StreamedFile;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Streams planes to a Y4M file as they are. Those of a subsampling that has no name are enlarged to 4:4:4. */
public final class PlanesWriter implements AutoCloseable {
    private final StreamedFile out;
    private final Form form;

    /**
     * {@code rate} pictures come in {@code scale} seconds.
     *
     * @param subsampling such as {@code 422}, or empty
     */
    public record Form(int width, int height, String subsampling, boolean fullRange, long rate, long scale) {}

    public PlanesWriter(OutputFile file, Form form) {
        this.form = form;
        out = file.open();
        String colours = form.subsampling.isEmpty() ? "444" : form.subsampling;
        out.write(Y4mWriter.header(form.width, form.height, form.rate, form.scale, colours, form.fullRange));
    }

    public void write(List<Plane> planes) {
        out.write("FRAME\n".getBytes(StandardCharsets.US_ASCII));
        for (Plane plane : planes) {
            Plane written = plane;
            if (form.subsampling.isEmpty()) {
                written = new Plane(form.width, form.height);
                plane.stretchTo(written);
            }
            out.write(written.samples());
        }
        out.flush();
    }

    @Override
    public void close() {
        out.close();
    }
}
