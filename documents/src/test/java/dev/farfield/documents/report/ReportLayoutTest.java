package dev.farfield.documents.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.documents.report.layout.Block;
import dev.farfield.documents.report.layout.Document;
import dev.farfield.documents.report.layout.ExtraFont;
import dev.farfield.documents.report.layout.Letterhead;
import dev.farfield.documents.report.layout.Logo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
                Samples.report(Samples.NO_LAB, Samples.issued(null), GATEWAY).render(ReportFormat.PDF));
        assertThat(pages).hasSizeGreaterThan(1);
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i)).contains("Report RF-2026-0007", "Page " + (i + 1) + " of " + pages.size());
            assertThat(pages.get(i).contains("End of report")).isEqualTo(i == pages.size() - 1);
        }
    }

    @Test
    void aSimpleDeviceTakesAtMostThreePagesEvenForThreeMarketsWithAnnexes() {
        for (String name : List.of("ble-sensor", "charger", "cases/portable-exempt")) {
            Device device = Samples.example(name).withRuleSets(List.of("fcc", "ised-6", "eu"));
            EvaluationReport report = Samples.report(Samples.LAB, Samples.issued(null), device);
            Stream<EvaluationReport> combined = name.contains("portable") ? Stream.empty() : Stream.of(report);
            Stream.concat(combined, report.perMarket().stream())
                    .forEach(each -> assertThat(ReadBack.pages(each.render(ReportFormat.PDF)))
                            .as(name)
                            .hasSizeLessThan(4));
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
        assertThat(pages.get(2)).contains("Table 2. Calculated exposure (continued)");
        assertThat(modeRow.matcher(String.join(" ", pages)).results().count()).isEqualTo(2 * 200);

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
    void aVeryLargeDeviceListsTheModesThatWeighMost() {
        Device device = Samples.large(1200, "");
        Assessed market = Samples.draft(device).markets().getFirst();
        assertThat(market.modes())
                .hasSize(333)
                .contains(market.mode(market.assessment().worstCase().getLast()));
        assertThat(Samples.draft(device).document().blocks().stream().flatMap(Block::texts))
                .anyMatch(text -> text.contains("Of its 1200 modes, the 333 that weigh most are listed"))
                .anyMatch(text -> text.contains("Only each radio’s lowest is listed"));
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
    void printsChineseAndJapaneseAndSpellsOutWhatNoFontHas() {
        Device device = GATEWAY.withIdentity(Identity.of("网络 網絡 ネット ẞ\u0378"));
        Document document = Samples.draft(device).document();
        assertThat(document.warnings()).singleElement().asString().startsWith("No report font has \u0378 (U+0378).");
        assertThat(ReadBack.pdf(document)).contains("Model 网络 網絡 ネット ẞ[U+0378]");
    }

    @Test
    void theLabsOwnFontComesBeforeAnyOther() throws IOException {
        // PDFBox ships a font that has box drawing.
        try (InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            ExtraFont font = ExtraFont.of(in.readAllBytes());
            Letterhead lab = new Letterhead("Lab ╬", "", "", null, () -> Optional.of(font));
            try (PDDocument pdf =
                    Loader.loadPDF(Samples.report(lab, Samples.DRAFT, GATEWAY).render(ReportFormat.PDF))) {
                List<String> names = new ArrayList<>();
                for (COSName name : pdf.getPage(0).getResources().getFontNames()) {
                    names.add(pdf.getPage(0).getResources().getFont(name).getName());
                }
                assertThat(names).anyMatch(name -> name.endsWith("LiberationSans"));
            }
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
        Letterhead lab = new Letterhead(
                "Example Lab", "1 Test Road\nTestville", "", Logo.of(Samples.image("png", 300)), Optional::empty);
        EvaluationReport report = Samples.report(lab, Samples.DRAFT, GATEWAY);
        assertThat(ReadBack.both(report))
                .allSatisfy(text -> assertThat(text).contains("Example Lab 1 Test Road, Testville"));
        try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(report.render(ReportFormat.DOCX)))) {
            assertThat(word.getParagraphs())
                    .map(XWPFParagraph::getStyle)
                    .contains("Title", "Heading1", "Caption")
                    .allMatch(word.getStyles()::styleExist);
            assertThat(word.getTables())
                    .filteredOn(table -> table.getStyleID().equals("ReportTable"))
                    .isNotEmpty()
                    .allMatch(table -> table.getRow(0).isRepeatHeader());
            assertThat(word.getHeaderList().getFirst().getText()).contains("DRAFT");
            assertThat(word.getFooterList().getFirst()._getHdrFtr().xmlText()).contains("\"PAGE\"", "\"NUMPAGES\"");
            assertThat(word.getAllPictures()).hasSize(1);
            assertThat(word.getPackage().getPartsByName(Pattern.compile(".*odttf")))
                    .hasSize(2);
        }
    }

    @Test
    void refusesALogoOrFontThatCannotBePrinted() throws IOException {
        byte[] text = "not an image".getBytes(StandardCharsets.UTF_8);
        byte[] cut = Arrays.copyOf(Samples.image("png", 300), 60);
        byte[] gif = Samples.image("gif", 300);
        byte[] wide = Samples.image("png", 4001);
        assertThatThrownBy(() -> Logo.of(text)).hasMessageContaining("not a PNG or JPEG");
        assertThatThrownBy(() -> Logo.of(gif)).hasMessageContaining("not a PNG or JPEG");
        assertThatThrownBy(() -> Logo.of(cut)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> Logo.of(wide)).hasMessageContaining("at most 4000 pixels");
        assertThatThrownBy(() -> ExtraFont.of(text)).hasMessageContaining("not a TrueType font");
        assertThatThrownBy(() -> ExtraFont.of("OTTO....".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("PostScript outlines");
    }
}
