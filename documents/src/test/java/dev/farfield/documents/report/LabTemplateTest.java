package dev.farfield.documents.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.documents.report.layout.Logo;
import dev.farfield.documents.report.layout.WordTemplate;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.xmlbeans.XmlException;
import org.junit.jupiter.api.Test;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;

/** Reports written into a lab's own Word document. */
class LabTemplateTest {

    private static final Device TRACKER = Samples.example("tracker");
    private static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    @Test
    void theSampleGivesAWholeReport() throws IOException {
        EvaluationReport report = Samples.report(Samples.LAB, Samples.issued(null), TRACKER);
        assertThat(ReadBack.docx(report.render(ReportFormat.DOCX, LabTemplate.of(LabTemplate.sample()))))
                .contains(
                        "Example Lab",
                        "Report RF-2026-0007",
                        "Conclusion: Pass",
                        "Canada (ISED Issue 6)",
                        "Table 12.",
                        "Keep at least 20 cm")
                .doesNotContain("{{", "DRAFT");
    }

    @Test
    void everyPlaceholderIsFilledAndIsInTheManual() throws IOException {
        WordTemplate.Vocabulary names = LabTemplate.names();
        List<String> all = Stream.of(names.texts(), names.pictures(), names.parts())
                .flatMap(Set::stream)
                .toList();
        LabTemplate template = LabTemplate.of(template(word -> all.forEach(name -> line(word, "{{" + name + "}}"))));
        assertThat(ReadBack.docx(Samples.draft(TRACKER).render(ReportFormat.DOCX, template)))
                .contains("Each mode on its own with each antenna option")
                .doesNotContain("{{");
        assertThat(Files.readString(Path.of("..", "docs", "reports.md")))
                .contains(all.stream().map(name -> "`" + name + "`").toList());
    }

    @Test
    void keepsTheLabsCoverHeaderAndStylesAndFillsPlaceholdersWhereverWordPutThem() throws IOException, XmlException {
        CTP box = CTP.Factory.parse("""
                <xml-fragment xmlns:w="%s" xmlns:v="urn:schemas-microsoft-com:vml"><w:r><w:pict><v:shape><v:textbox>
                <w:txbxContent><w:p><w:r><w:t>Boxed {{revision}}</w:t></w:r></w:p></w:txbxContent>
                </v:textbox></v:shape></w:pict></w:r></xml-fragment>""".formatted(WORD));
        LabTemplate template = LabTemplate.of(template(word -> {
            CTStyle heading = CTStyle.Factory.newInstance();
            heading.setStyleId("berschrift2");
            heading.addNewName().setVal("heading 2");
            word.createStyles().addStyle(new XWPFStyle(heading));
            word.createHeader(HeaderFooterType.DEFAULT)
                    .createParagraph()
                    .createRun()
                    .setText("Our header, {{number}}");
            XWPFParagraph cover = line(word, "Cover of {");
            cover.createRun().setText("{mo");
            cover.createRun().setText("del}} by {{ manufacturer }}.");
            word.createTable(1, 1).getRow(0).getCell(0).setText("{{applicant.address}}{{approved.signature}}");
            word.createParagraph().getCTP().set(box);
        }));
        Particulars issued = Samples.issued(null);
        Signature signed = new Signature("reviewer", issued.date(), Logo.of(Samples.image("png", 300)));
        Particulars particulars = new Particulars(
                issued.status(),
                issued.date(),
                issued.setup(),
                "",
                List.of(),
                signed,
                issued.provenance(),
                issued.since());

        byte[] file = Samples.report(Samples.LAB, particulars, TRACKER).render(ReportFormat.DOCX, template);
        try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(file))) {
            assertThat(word.getHeaderList().getFirst().getText().strip()).isEqualTo("Our header, RF-2026-0007");
            assertThat(word.getParagraphs())
                    .map(XWPFParagraph::getText)
                    .contains("Cover of Global tracker by Example.");
            assertThat(word.getTables())
                    .map(XWPFTable::getText)
                    .anyMatch(text -> text.startsWith("2 Sample Street\nSampleton"));
            assertThat(word.getDocument().xmlText()).contains("Boxed A");
            assertThat(word.getAllPictures()).hasSize(1);
            assertThat(word.getParagraphs())
                    .filteredOn(each -> each.getText().equals("United States (FCC)"))
                    .map(XWPFParagraph::getStyle)
                    .containsExactly("berschrift2");
            assertThat(word.getParagraphs())
                    .map(XWPFParagraph::getStyle)
                    .filteredOn(Objects::nonNull)
                    .allMatch(word.getStyles()::styleExist);
        }
    }

    @Test
    void noTemplateHidesADraftOrItsCautionsAndUsersTextStaysText() throws IOException {
        String model = "{{section.results}} {{date}} $1 <w:br/> ${x}";
        Device device = Samples.example("laptop").withIdentity(Identity.of(model));
        LabTemplate template = LabTemplate.of(template(word -> line(word, "{{model}}")));
        assertThat(ReadBack.docx(Samples.draft(device).render(ReportFormat.DOCX, template)))
                .contains(model, "DRAFT · No report number", "Pass, as a draft", "An outside result decides for Wi-Fi")
                .containsOnlyOnce("Calculated exposure");
    }

    @Test
    void namesEachFaultOfATemplate() throws IOException {
        byte[] faulty = template(word -> {
            line(word, "{{modle}} {{model.length() > 3}} and {{date}");
            line(word, "See {{table.antennas}}");
            word.createTable(1, 1).getRow(0).getCell(0).setText("{{section.basis}}");
            word.createFooter(HeaderFooterType.DEFAULT)
                    .createParagraph()
                    .createRun()
                    .setText("{{page}}");
            word.createParagraph().createRun().getCTR().addNewInstrText().setStringValue("IF {{model}}");
        });
        assertThatThrownBy(() -> LabTemplate.of(faulty))
                .hasMessageContainingAll(
                        "{{modle}} is not a known placeholder",
                        "{{model.length() > 3}} is not a known",
                        "{{page}} is not a known",
                        "braces do not pair up",
                        "{{table.antennas}} needs a paragraph of its own",
                        "{{section.basis}} needs a paragraph of its own",
                        "code of a Word field");
    }

    @Test
    void refusesWhatIsNoTemplate() throws IOException {
        byte[] workbook = Samples.draft(TRACKER).render(ReportFormat.XLSX);
        byte[] report = Samples.draft(TRACKER).render(ReportFormat.DOCX);
        var swollen = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(swollen)) {
            zip.putNextEntry(new ZipEntry("word/document.xml"));
            zip.write(new byte[11 << 20]);
        }
        assertThatThrownBy(() -> LabTemplate.of(new byte[] {1, 2})).hasMessageContaining("not a Word document");
        assertThatThrownBy(() -> LabTemplate.of(workbook)).hasMessageContaining("Word document");
        assertThatThrownBy(() -> LabTemplate.of(report))
                .hasMessageContaining("needs {{section.conclusion}} or {{conclusion}}");
        assertThatThrownBy(() -> LabTemplate.of(swollen.toByteArray())).hasMessageContaining("at most 60 MB");
    }

    /** Ends with the two placeholders that every template needs. */
    private static byte[] template(Consumer<XWPFDocument> content) throws IOException {
        try (XWPFDocument word = new XWPFDocument()) {
            content.accept(word);
            line(word, "{{conclusion}}");
            line(word, "{{table.results}}");
            var out = new ByteArrayOutputStream();
            word.write(out);
            return out.toByteArray();
        }
    }

    private static XWPFParagraph line(XWPFDocument word, String text) {
        XWPFParagraph paragraph = word.createParagraph();
        paragraph.createRun().setText(text);
        return paragraph;
    }
}
