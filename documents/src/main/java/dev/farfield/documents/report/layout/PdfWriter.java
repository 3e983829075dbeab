package dev.farfield.documents.report.layout;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import dev.farfield.documents.fonts.StandInFont;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Lays a document out as a PDF. Its content can make it read no file and no URL. */
final class PdfWriter {

    static {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        XRLog.setLoggingEnabled(false);
        StandInFont.install();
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
}
