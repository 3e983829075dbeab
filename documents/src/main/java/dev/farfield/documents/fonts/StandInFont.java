package dev.farfield.documents.fonts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * Stands in for every font that a PDF names and does not embed. Left alone, PDFBox would scan the machine's fonts and
 * write a cache into the home folder, and a file could read differently from one machine to the next.
 */
public final class StandInFont implements FontMapper {
    private StandInFont() {}

    public static void install() {
        FontMappers.set(new StandInFont());
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
        return new FontMapping<>(Loaded.FONT, false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
        return new FontMapping<>(Loaded.FONT, false);
    }

    @Override
    public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
        return new CIDFontMapping(null, Loaded.FONT, false);
    }

    /** PDFBox's own last resort, which has the widths of Arial and Helvetica. It is read at the first need. */
    private static final class Loaded {
        static final TrueTypeFont FONT = read("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");

        private static TrueTypeFont read(String name) {
            try (InputStream in = Objects.requireNonNull(FontMapper.class.getResourceAsStream(name), name)) {
                return new TTFParser().parse(new RandomAccessReadBuffer(in));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
