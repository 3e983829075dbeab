package dev.farfield.documents.report.layout;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/**
 * A figure made of filled shapes, in points from its top left corner. Its text is drawn from the bundled font's
 * outlines, so it needs neither a display nor system fonts.
 */
public final class Drawing {

    /** The width of the page's text. */
    public static final int WIDTH = 492;

    private static final int PIXELS_A_POINT = 3;

    static {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private record Mark(Shape shape, Color colour) {}

    private final int height;
    private final List<Mark> marks = new ArrayList<>();

    public Drawing(int height) {
        this.height = height;
    }

    public void fill(Shape shape, Color colour) {
        marks.add(new Mark(shape, colour));
    }

    /** Draws a line; the dashes alternate drawn and blank lengths, and none gives a solid line. */
    public void line(Line2D line, Color colour, float width, float... dashes) {
        var pen = new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, dashes.length == 0 ? null : dashes, 0);
        fill(pen.createStrokedShape(line), colour);
    }

    /** Draws text on the baseline y, with the given part of its width (0 to 1) to the left of x. */
    public void text(String text, double x, double y, double anchor, Color colour) {
        Shape shape = Typeface.REGULAR.outline(text, 8);
        double left = x - anchor * shape.getBounds2D().getMaxX();
        fill(AffineTransform.getTranslateInstance(left, y).createTransformedShape(shape), colour);
    }

    int height() {
        return height;
    }

    byte[] png() throws IOException {
        var image = new BufferedImage(WIDTH * PIXELS_A_POINT, height * PIXELS_A_POINT, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.scale(PIXELS_A_POINT, PIXELS_A_POINT);
        for (Mark mark : marks) {
            canvas.setColor(mark.colour());
            canvas.fill(mark.shape());
        }
        canvas.dispose();
        var out = new ByteArrayOutputStream();
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
        return out.toByteArray();
    }

    byte[] pdf() throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(WIDTH, height));
            document.addPage(page);
            try (var content = new PDPageContentStream(document, page)) {
                content.transform(new Matrix(1, 0, 0, -1, 0, height));
                for (Mark mark : marks) {
                    content.setNonStrokingColor(mark.colour());
                    fill(content, mark.shape());
                }
            }
            var out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        }
    }

    private static void fill(PDPageContentStream content, Shape shape) throws IOException {
        float[] point = new float[6];
        for (PathIterator path = shape.getPathIterator(null, 0.02); !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> content.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(point[0], point[1]);
                default -> content.closePath();
            }
        }
        content.fill();
    }
}
