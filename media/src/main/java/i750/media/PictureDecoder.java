package i750.media;

import i750.common.file.FileFormat;
import i750.common.text.InputException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a picture with ImageIO, and turns whatever that gives into upright RGB. */
final class PictureDecoder {
    private final BufferedImage image;
    private final PictureNotes notes;

    /** Makes one number of the samples that start at {@code at}. */
    private interface Pixel {
        int of(int[] samples, int at);
    }

    private PictureDecoder(BufferedImage image, PictureNotes notes) {
        this.image = image;
        this.notes = notes;
    }

    /** With {@code reduce}, it skips pixels of a large picture. */
    static PictureDecoder decode(Path path, byte[] file, FileFormat kind, PictureNotes notes, boolean reduce) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(kind.name()).next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
        BufferedImage image;
        try (MemoryCacheImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in, true, true);
            ImageTypeSpecifier stored = reader.getRawImageType(0);
            boolean deep = stored != null && stored.getSampleModel().getSampleSize(0) > 8;
            int step = Pictures.step(path, reader.getWidth(0), reader.getHeight(0), deep, reduce);
            ImageReadParam parameters = reader.getDefaultReadParam();
            parameters.setDestinationType(notes.clearLevel() >= 0 ? stored : null);
            parameters.setSourceSubsampling(step, step, 0, 0);
            image = reader.read(0, parameters);
        } catch (InputException tooLarge) {
            throw tooLarge;
        } catch (IOException | RuntimeException e) {
            // ImageIO answers damaged files with unchecked exceptions of many kinds.
            checkWarnings(path, warnings);
            throw Pictures.damaged(path, "its " + kind.name() + " data cannot be decoded");
        } finally {
            reader.dispose();
        }
        checkWarnings(path, warnings);
        return new PictureDecoder(image, notes);
    }

    /** Where JPEG data runs out or is corrupt, ImageIO only warns, and makes up the rest. */
    private static void checkWarnings(Path path, List<String> warnings) {
        if (warnings.stream().anyMatch(warning -> warning.contains("truncated") || warning.contains("premature"))) {
            throw Pictures.cutOff(path);
        }
        if (warnings.stream().anyMatch(warning -> warning.contains("corrupt") && !warning.contains("extraneous"))) {
            throw Pictures.damaged(path, "its JPEG data is corrupt");
        }
    }

    Picture colours() {
        int bands = image.getRaster().getNumBands();
        return upright((samples, at) ->
                samples[at] == notes.clearLevel() ? 0 : rgb(image.getColorModel(), samples, at, bands));
    }

    /** Each pixel's index in the palette, or its level of grey; empty for a picture in full colour. */
    Optional<Picture> indexes() {
        ColorModel model = image.getColorModel();
        int shift = Math.max(0, model.getComponentSize(0) - 8);
        return model instanceof IndexColorModel || model.getNumColorComponents() == 1
                ? Optional.of(upright((samples, at) -> samples[at] >> shift))
                : Optional.empty();
    }

    private Picture upright(Pixel pixel) {
        Orientation orientation = notes.orientation();
        int width = image.getWidth();
        int height = image.getHeight();
        boolean transposed = orientation.transposes();
        Picture picture = transposed ? new Picture(height, width) : new Picture(width, height);
        int bands = image.getRaster().getNumBands();
        int[] samples = new int[width * bands];
        for (int y = 0; y < height; y++) {
            image.getRaster().getPixels(0, y, width, 1, samples);
            int row = orientation.mirrorsRows() ? height - 1 - y : y;
            for (int x = 0; x < width; x++) {
                int column = orientation.mirrorsColumns() ? width - 1 - x : x;
                picture.pixels()[transposed ? column * height + row : row * width + column] =
                        pixel.of(samples, x * bands);
            }
        }
        return picture;
    }

    /** Goes by the samples themselves, because {@code getRGB} takes grey to be linear light and brightens it. */
    private static int rgb(ColorModel model, int[] samples, int at, int bands) {
        if (model instanceof IndexColorModel palette) {
            int argb = palette.getRGB(samples[at]);
            return overBlack(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF, argb >>> 24, 0xFF);
        }
        int full = (1 << model.getComponentSize(0)) - 1;
        int next = bands < 3 ? 0 : 1;
        int alpha = model.hasAlpha() ? samples[at + bands - 1] : full;
        return overBlack(samples[at], samples[at + next], samples[at + 2 * next], alpha, full);
    }

    private static int overBlack(int red, int green, int blue, int alpha, int full) {
        if (alpha == 0xFF && full == 0xFF) {
            return red << 16 | green << 8 | blue;
        }
        double scale = 255.0 * alpha / full / full;
        return (int) (Math.round(red * scale) << 16 | Math.round(green * scale) << 8 | Math.round(blue * scale));
    }
}
