package dev.farfield.documents.report.layout;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Lays a document out as a PDF. Its content can make it read no file and no URL. */
final class PdfWriter {

    static {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new NoSystemFonts());
    }

    private PdfWriter() {}

    static byte[] write(Document document) {
        try (PDDocument pdf = new PDDocument()) {
            var out = new ByteArrayOutputStream();
            var builder = new PdfRendererBuilder();
            builder.usePDDocument(pdf);
            builder.withProducer("Farfield");

            builder.useExternalResourceAccessControl(
                    (uri, type) -> uri.startsWith("data:"), ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
            builder.useFont(embedded(pdf, Typeface.REGULAR.parse()), "Report", 400, FontStyle.NORMAL, true);
            builder.useFont(embedded(pdf, Typeface.BOLD.parse()), "Report", 700, FontStyle.NORMAL, true);
            Glyphs glyphs = Glyphs.of(document);
            List<String> families = new ArrayList<>(List.of("Report"));
            for (var extra : glyphs.fonts().entrySet()) {
                families.add("Extra" + families.size());
                builder.useFont(
                        embedded(pdf, extra.getKey().parse(extra.getValue())),
                        families.getLast(),
                        400,
                        FontStyle.NORMAL,
                        true);
            }
            builder.withW3cDocument(HtmlPage.of(document, glyphs, families), null);
            builder.toStream(out);
            builder.run();
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PDFontSupplier embedded(PDDocument pdf, TrueTypeFont font) throws IOException {
        return new PDFontSupplier(PDType0Font.load(pdf, font, true));
    }

    /**
     * The layout engine sets up PDF's standard fonts, which no report uses. Left alone, PDFBox would scan the machine
     * for them, warn about each and write a cache into the home folder.
     */
    private static final class NoSystemFonts implements FontMapper {
        @Override
        public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(Typeface.REGULAR.shared(), false);
        }

        @Override
        public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(Typeface.REGULAR.shared(), false);
        }

        @Override
        public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
            return new CIDFontMapping(null, Typeface.REGULAR.shared(), false);
        }
    }
}
