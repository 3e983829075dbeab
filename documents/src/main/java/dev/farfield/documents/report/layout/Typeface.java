package dev.farfield.documents.report.layout;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The bundled font, which covers Latin, Greek, Cyrillic and the signs of the formulas. */
final class Typeface {

    static final Typeface REGULAR = new Typeface("SourceSans3-Regular.ttf");
    static final Typeface BOLD = new Typeface("SourceSans3-Bold.ttf");

    private final byte[] file;
    private final TrueTypeFont shared;
    private final CmapLookup characters;

    private Typeface(String name) {
        file = LayoutFiles.bytes(name);
        try {
            shared = parse();
            characters = shared.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] file() {
        return file.clone();
    }

    /** Returns a copy for one PDF to embed, since a font's reader cannot be shared between threads. */
    TrueTypeFont parse() throws IOException {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
        // Ligatures would make words such as "field" unsearchable.
        font.setEnableGsub(false);
        return font;
    }

    boolean has(int codePoint) {
        return characters.getGlyphId(codePoint) != 0;
    }

    synchronized double width(String text, double size) {
        try {
            double units = 0;
            for (int codePoint : text.codePoints().toArray()) {
                // What this font lacks is mostly CJK, whose characters are square.
                units += has(codePoint)
                        ? shared.getAdvanceWidth(characters.getGlyphId(codePoint))
                        : shared.getUnitsPerEm();
            }
            return units * size / shared.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the text as shapes, starting at the origin with y downwards. AWT's own text needs system fonts. */
    synchronized Path2D outline(String text, double size) {
        try {
            Path2D path = new Path2D.Double();
            double scale = size / shared.getUnitsPerEm();
            double x = 0;
            for (int codePoint : text.codePoints().toArray()) {
                int id = characters.getGlyphId(codePoint);
                GlyphData glyph = shared.getGlyph().getGlyph(id);
                if (glyph != null) {
                    path.append(glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
                }
                x += shared.getAdvanceWidth(id) * scale;
            }
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
