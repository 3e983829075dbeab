package dev.farfield.documents.input;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckJson;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.check.Finding;
import dev.farfield.documents.devicefile.ResultJson;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.source.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** The target for Jazzer: any input gives a result or a clear refusal. docs/tables.md has the command. */
public final class TableFuzzer {
    private static final ReadOptions OPTIONS = ReadOptions.NONE.withBand(Band.parse("2402-2480"));

    private static final byte[] PAGE = "%page\n".getBytes(StandardCharsets.US_ASCII);
    private static final String BODY = "word/document.xml";

    private TableFuzzer() {}

    /** Writes the made-up reports beside the example tables, to start from. They are unpacked, or a changed byte would only break the packing. */
    public static void fuzzerInitialize() throws IOException {
        Path seeds = Path.of("test-classes", "tables");
        for (MadeReport report : MadeReport.all()) {
            Path stem = seeds.resolve("seed " + report.name());
            Files.writeString(
                    Path.of(stem + ".txt"),
                    String.join("\n", report.lines()).replace(" | ", "    ").replace("|", ""));
            for (MadeReport.Form form : List.of(MadeReport.Form.RULED_PDF, MadeReport.Form.PLAIN_PDF)) {
                try (PDDocument pdf = Loader.loadPDF(report.print(form));
                        InputStream page = pdf.getPage(0).getContents()) {
                    Files.write(
                            Path.of(stem + " " + form),
                            new SequenceInputStream(new ByteArrayInputStream(PAGE), page).readAllBytes());
                }
            }
            try (ZipInputStream word =
                    new ZipInputStream(new ByteArrayInputStream(report.print(MadeReport.Form.WORD)))) {
                for (ZipEntry part = word.getNextEntry(); part != null; part = word.getNextEntry()) {
                    if (part.getName().equals(BODY)) {
                        Files.write(Path.of(stem + ".xml"), word.readAllBytes());
                    }
                }
            }
        }
        Files.write(seeds.resolve("seed.pdf"), MadeReport.all().getFirst().print(MadeReport.Form.RULED_PDF));
    }

    /** Puts a page's content into a PDF that has its font, and a Word file's body into its archive. */
    private static byte[] packed(byte[] bytes) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        if (Text.startsWith(bytes, PAGE[0], PAGE[1], PAGE[2])) {
            try (PDDocument pdf = Loader.loadPDF(Fonts.PDF)) {
                pdf.getPage(0).setContents(new PDStream(pdf, new ByteArrayInputStream(bytes)));
                pdf.save(file, CompressParameters.NO_COMPRESSION);
            }
        } else if (Text.startsWith(bytes, '<', '?')) {
            try (ZipOutputStream zip = new ZipOutputStream(file)) {
                zip.putNextEntry(new ZipEntry(BODY));
                zip.write(bytes);
            }
        } else {
            return bytes;
        }
        return file.toByteArray();
    }

    /** A PDF with the letters of all the reports. It is made only if it is needed. */
    private static final class Fonts {
        static final byte[] PDF = new MadeReport(
                        "",
                        MadeReport.all().stream()
                                .flatMap(report -> report.lines().stream())
                                .map(line -> line.replace("|", ""))
                                .toList(),
                        List.of())
                .print(MadeReport.Form.PLAIN_PDF);
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        try {
            InputFile file = InputFile.of("fuzz", packed(bytes));
            CheckResult check = file.check(OPTIONS, RuleBook.standard());
            CheckJson.write(check);
            check.findings().forEach(Finding::expectedText);
            for (Device device : file.read(OPTIONS.withAsRead(true)).devices()) {
                ResultJson.write(new Evaluator(RuleBook.standard()).evaluate(device));
            }
        } catch (InvalidInputException refusal) {
            if (refusal.reason().isBlank()) {
                throw new AssertionError("a refusal with no cause", refusal);
            }
        }
    }
}
