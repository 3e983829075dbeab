package dev.farfield.documents.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.documents.report.layout.Document;
import dev.farfield.documents.report.layout.ExtraFont;
import dev.farfield.documents.report.layout.Letterhead;
import dev.farfield.documents.report.layout.Logo;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;

/** How the pages hold up: marks, fonts, long content and hostile text. */
class ReportLayoutTest {

    private static final Device GATEWAY = Samples.example("gateway");

    @Test
    void everyPageHasTheNumberAndItsPlaceAndOnlyTheLastIsMarkedAsTheEnd() {
        List<String> pages = ReadBack.pages(
                Samples.report(Letterhead.NONE, Samples.issued(null), GATEWAY).render(ReportFormat.PDF));
        assertThat(pages).hasSizeGreaterThan(1);
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i)).contains("Report RF-2026-0007", "Page " + (i + 1) + " of " + pages.size());
            assertThat(pages.get(i).contains("End of report")).isEqualTo(i == pages.size() - 1);
        }
    }

    @Test
    void twoHundredLongNamedModesStayInsideTheMarginsUnderRepeatedHeaders() throws IOException {
        byte[] pdf = Samples.draft(
                        Samples.large(200, "W".repeat(30) + " with a long name").withRuleSets(List.of("ised-6")))
                .render(ReportFormat.PDF);
        List<String> pages = ReadBack.pages(pdf);
        assertThat(pages).allSatisfy(page -> assertThat(page).contains("DRAFT"));
        Pattern modeRow = Pattern.compile("(?<!/ )M\\dx\\d+x");
        for (String page : pages) {
            assertThat(page.contains("Radio Mode"))
                    .as(page)
                    .isEqualTo(modeRow.matcher(page).find());
        }
        assertThat(modeRow.matcher(String.join(" ", pages)).results().count()).isEqualTo(3 * 200);

        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(document);
        }
        assertThat(letters.stream().mapToDouble(TextPosition::getX).min().orElseThrow())
                .isGreaterThan(50);
        assertThat(letters.stream().mapToDouble(TextPosition::getEndX).max().orElseThrow())
                .isLessThan(546);
    }

    @Test
    void aSumTallerThanAPageRunsOnToTheNext() {
        Mode[] modes = IntStream.range(0, 200)
                .mapToObj(n -> Samples.mode("Transmitter number " + n, 2412, 2412, 0))
                .toArray(Mode[]::new);
        String text = ReadBack.pdf(
                Samples.draft(Samples.device(20, List.of("fcc"), modes)).document());
        assertThat(text.substring(text.indexOf("Radios and their worst modes")))
                .contains(" 199 ", "= 0.03979", "End of report");
    }

    @Test
    void refusesAReportTooLargeToLayOut() {
        EvaluationReport report = Samples.draft(Samples.large(224, "").withRuleSets(Samples.ALL_MARKETS));
        String reason = "A report holds at most 2000 results, and this one has 224 modes in 9 markets.";
        assertThat(report.warnings()).containsExactly(reason);
        assertThatThrownBy(() -> report.render(ReportFormat.PDF)).hasMessage(reason);
    }

    @Test
    void embedsFontsThatPrintAccentsGreekAndCyrillic() throws IOException {
        String model = "Émetteur λ² κεραία Передатчик";
        Document document =
                Samples.draft(GATEWAY.withIdentity(Identity.of(model))).document();
        assertThat(document.warnings()).isEmpty();
        assertThat(ReadBack.pdf(document)).contains(model);
        try (PDDocument pdf = Loader.loadPDF(document.pdf())) {
            for (PDPage page : pdf.getPages()) {
                assertThat(page.getResources().getFontNames()).isNotEmpty();
                for (COSName name : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(name).isEmbedded()).isTrue();
                }
            }
        }
    }

    @Test
    void theReportsOwnWordsNeedNoOtherFont() {
        for (double distance : List.of(0.3, 20.0)) {
            assertThat(Samples.draft(Samples.varied(distance, Environment.GENERAL))
                            .document()
                            .warnings())
                    .isEmpty();
        }
    }

    @Test
    void warnsOfWhatNoFontHasAndUsesTheExtraFontForTheRest() throws IOException {
        Device device = GATEWAY.withIdentity(Identity.of("Box ╬ 网"));
        assertThat(Samples.draft(device).document().warnings())
                .singleElement()
                .asString()
                .contains("╬ (U+256C), 网 (U+7F51)");

        // PDFBox ships a font that has box drawing, but no Chinese.
        try (InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            ExtraFont font = ExtraFont.of(in.readAllBytes());
            Letterhead lab = new Letterhead("", "", null, () -> Optional.of(font));
            Document document =
                    Samples.report(lab, Particulars.draft("1"), device).document();
            assertThat(document.warnings())
                    .singleElement()
                    .asString()
                    .contains("网")
                    .doesNotContain("╬");
            assertThat(ReadBack.pdf(document)).contains("Model Box ╬ □");
        }
    }

    @Test
    void markupStaysText() {
        String model = "<b>&amp;</b> \"${x}\" <img src='x'/>";
        assertThat(ReadBack.both(Samples.draft(GATEWAY.withIdentity(Identity.of(model)))))
                .allSatisfy(text -> assertThat(text).contains(model));
    }

    @Test
    void theWordDocumentHasStylesRepeatingHeadersPageFieldsAndTheLetterhead() throws IOException {
        Letterhead lab =
                new Letterhead("Example Lab", "1 Test Road\nTestville", Logo.of(image("png", 300)), Optional::empty);
        EvaluationReport report = Samples.report(lab, Particulars.draft("1"), GATEWAY);
        assertThat(ReadBack.both(report))
                .allSatisfy(text -> assertThat(text).contains("Example Lab 1 Test Road Testville"));
        try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(report.render(ReportFormat.DOCX)))) {
            assertThat(word.getParagraphs())
                    .map(XWPFParagraph::getStyle)
                    .contains("Title", "Heading1", "Heading2", "Caption")
                    .allMatch(word.getStyles()::styleExist);
            assertThat(word.getTables())
                    .filteredOn(table -> table.getStyleID().equals("ReportTable"))
                    .isNotEmpty()
                    .allMatch(table -> table.getRow(0).isRepeatHeader());
            assertThat(word.getHeaderList().getFirst().getText()).contains("DRAFT");
            assertThat(word.getFooterList().getFirst()._getHdrFtr().xmlText()).contains("\"PAGE\"", "\"NUMPAGES\"");
            assertThat(word.getAllPictures()).hasSize(2);
            assertThat(word.getPackage().getPartsByName(Pattern.compile(".*odttf")))
                    .hasSize(2);
        }
    }

    @Test
    void refusesALogoOrFontThatCannotBePrinted() throws IOException {
        byte[] text = "not an image".getBytes(StandardCharsets.UTF_8);
        byte[] cut = Arrays.copyOf(image("png", 300), 60);
        byte[] gif = image("gif", 300);
        byte[] wide = image("png", 4001);
        assertThatThrownBy(() -> Logo.of(text)).hasMessageContaining("not a PNG or JPEG");
        assertThatThrownBy(() -> Logo.of(gif)).hasMessageContaining("not a PNG or JPEG");
        assertThatThrownBy(() -> Logo.of(cut)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> Logo.of(wide)).hasMessageContaining("at most 4000 pixels");
        assertThatThrownBy(() -> ExtraFont.of(text)).hasMessageContaining("not a TrueType font");
        assertThatThrownBy(() -> ExtraFont.of("OTTO....".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("PostScript outlines");
    }

    private static byte[] image(String format, int width) throws IOException {
        var out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, 100, BufferedImage.TYPE_INT_RGB), format, out);
        return out.toByteArray();
    }
}
