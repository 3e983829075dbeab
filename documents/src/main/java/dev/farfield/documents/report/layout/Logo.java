package dev.farfield.documents.report.layout;

import dev.farfield.core.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The lab's logo: a PNG or JPEG image, printed to fit the letterhead in its own proportions. */
public final class Logo {

    private static final String FIELD = "logo";
    private static final int MOST_PIXELS_A_SIDE = 4000;
    private static final double MOST_WIDTH_PT = 150;
    private static final double MOST_HEIGHT_PT = 44;

    private final byte[] file;
    private final String format;
    private final double width;
    private final double height;

    private Logo(byte[] file, String format, int pixelsWide, int pixelsHigh) {
        this.file = file;
        this.format = format;
        double scale = Math.min(MOST_WIDTH_PT / pixelsWide, MOST_HEIGHT_PT / pixelsHigh);
        width = pixelsWide * scale;
        height = pixelsHigh * scale;
    }

    /** Reads an image, and refuses one that is damaged, too large or of another kind. */
    public static Logo of(byte[] file) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (readers.hasNext()) {
                ImageReader reader = readers.next();
                try {
                    reader.setInput(in);
                    String format = reader.getFormatName().toLowerCase(Locale.ROOT);
                    if (Set.of("png", "jpeg").contains(format)) {
                        return read(file, format, reader);
                    }
                } finally {
                    reader.dispose();
                }
            }
        } catch (IOException e) {
            throw new InvalidInputException(FIELD, "the image is damaged; save it again as PNG or JPEG");
        }
        throw new InvalidInputException(FIELD, "this is not a PNG or JPEG image");
    }

    private static Logo read(byte[] file, String format, ImageReader reader) throws IOException {
        if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MOST_PIXELS_A_SIDE) {
            throw new InvalidInputException(
                    FIELD, "the image may be at most " + MOST_PIXELS_A_SIDE + " pixels wide and high");
        }
        var image = reader.read(0);
        return new Logo(file.clone(), format, image.getWidth(), image.getHeight());
    }

    byte[] file() {
        return file.clone();
    }

    String format() {
        return format;
    }

    double widthPt() {
        return width;
    }

    double heightPt() {
        return height;
    }
}
