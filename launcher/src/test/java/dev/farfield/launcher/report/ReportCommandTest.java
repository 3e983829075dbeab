package dev.farfield.launcher.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ReportCommandTest {

    private static final Path GATEWAY = Path.of("..", "examples", "cases", "mpe-gateway.json");

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void writesTheFormatThatTheNameEndsIn() throws IOException {
        for (String name : List.of("r.pdf", "r.DOCX", "r.xlsx")) {
            assertThat(report(GATEWAY, name)).isZero();
        }
        assertThat(text("r.pdf")).contains("DRAFT", "0.04543");
        try (var word = new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("r.DOCX"))));
                var book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("r.xlsx"))))) {
            assertThat(word.getParagraphArray(0).getText()).isEqualTo("RF exposure evaluation");
            assertThat(book.getSheet("fcc")).isNotNull();
        }
        assertThat(files()).containsExactlyInAnyOrder("r.pdf", "r.DOCX", "r.xlsx");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void optionsOverrideTheFileAndAVerdictOtherThanPassExitsWithOne() throws IOException {
        assertThat(report(GATEWAY, "r.pdf", "--distance-cm", "1", "--rule-set", "eu", "--json"))
                .isEqualTo(1);
        assertThat(text("r.pdf")).contains("Needs testing", "European Union").doesNotContain("United States");
        assertThat(out.toString()).startsWith("{").contains("needs-testing").hasLineCount(1);
    }

    @Test
    void whatWasAssumedInReadingATableIsInTheReportWithOrWithoutItsAnnexes() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"), "Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nLink,2412,20,2\n");
        assertThat(report(table, "r.pdf", "--no-annexes")).isZero();
        List<String> notes = err.toString()
                .lines()
                .map(line -> line.substring(table.toString().length() + 2))
                .toList();
        assertThat(notes).isNotEmpty();
        assertThat(text("r.pdf").replaceAll("\\s+", " ")).contains(notes).doesNotContain("Annex");
    }

    @Test
    void writesAReportForEachMarketIntoTheSampleTemplate() throws IOException {
        String template = folder.resolve("lab.docx").toString();
        assertThat(new CommandLine(new ReportCommand())
                        .setOut(new PrintWriter(out))
                        .execute("--sample-template", "-o", template))
                .isZero();
        assertThat(report(
                        GATEWAY,
                        "r.docx",
                        "--template",
                        template,
                        "--per-market",
                        "--rule-set",
                        "fcc",
                        "--rule-set",
                        "eu"))
                .isZero();
        assertThat(report(GATEWAY, "lab.docx", "--template", template)).isEqualTo(2);
        assertThat(files()).containsExactlyInAnyOrder("lab.docx", "r-fcc.docx", "r-eu.docx");
        try (var word = new XWPFDocument(Files.newInputStream(folder.resolve("r-eu.docx")))) {
            assertThat(word.getParagraphs())
                    .map(each -> each.getText())
                    .contains("2 Results", "European Union (EU)")
                    .doesNotContain("United States (FCC)");
        }
    }

    @Test
    void aNumberNeedsBothNamesAndLiftsTheDraftMark() throws IOException {
        assertThat(report(GATEWAY, "r.pdf", "--number", "L-17")).isEqualTo(2);
        assertThat(report(
                        GATEWAY,
                        "r.pdf",
                        "--number",
                        "L-17",
                        "--prepared-by",
                        "engineer",
                        "--approved-by",
                        "reviewer",
                        "--lab-name",
                        "Lab \u0378"))
                .isZero();
        assertThat(text("r.pdf")).contains("Report L-17", "reviewer").doesNotContain("DRAFT");
        assertThat(err.toString())
                .contains("needs --prepared-by and --approved-by", "Warning: No report font has \u0378");
    }

    @Test
    void badInputLeavesAnEarlierFileWholeAndNothingElse() throws IOException {
        Path bad =
                Files.writeString(folder.resolve("bad.json"), "{\"format\": 1, \"model\": \"X\", \"distanceCm\": -1}");
        Files.writeString(folder.resolve("r.pdf"), "earlier");
        Files.createDirectory(folder.resolve("folder.pdf"));

        assertThat(report(bad, "r.pdf")).isEqualTo(2);
        assertThat(report(GATEWAY, "r.pdf", "--logo", bad.toString())).isEqualTo(2);
        assertThat(report(GATEWAY, "r.txt")).isEqualTo(2);
        assertThat(report(GATEWAY, "absent/r.pdf")).isEqualTo(2);
        assertThat(report(GATEWAY, "folder.pdf")).isEqualTo(2);

        assertThat(err.toString())
                .containsSubsequence(
                        "bad.json: distanceCm",
                        "not a PNG or JPEG",
                        "must end in .pdf",
                        "folder does not exist",
                        "is a folder");
        assertThat(folder.resolve("r.pdf")).hasContent("earlier");
        assertThat(files()).containsExactlyInAnyOrder("bad.json", "r.pdf", "folder.pdf");
    }

    private int report(Path input, String output, String... options) {
        List<String> arguments = new ArrayList<>(
                List.of(input.toString(), "--output", folder.resolve(output).toString()));
        arguments.addAll(List.of(options));
        return new CommandLine(new ReportCommand())
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments.toArray(String[]::new));
    }

    private String text(String name) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(name).toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
