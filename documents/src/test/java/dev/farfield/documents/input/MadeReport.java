package dev.farfield.documents.input;

import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STMerge;

/** One of the reports in reports.txt, which says how they are written, and its printed forms. */
record MadeReport(String name, List<String> lines, List<String> expected) {
    enum Form {
        RULED_PDF,
        PLAIN_PDF,
        WORD
    }

    private static final String PAGE_BREAK = "~~~";

    static List<MadeReport> all() {
        try (InputStream in = MadeReport.class.getResourceAsStream("/reports.txt")) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n== "))
                    .skip(1)
                    .map(text -> new MadeReport(
                            text.lines().findFirst().orElseThrow(),
                            text.lines()
                                    .skip(1)
                                    .filter(line -> !line.isEmpty() && !line.startsWith("=>"))
                                    .toList(),
                            text.lines()
                                    .filter(line -> line.startsWith("=>"))
                                    .map(line -> line.substring(3))
                                    .toList()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static MadeReport named(String start) {
        return all().stream()
                .filter(report -> report.name.startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    static InputFile file(List<String> lines, Form form) {
        return InputFile.of("report", new MadeReport("", lines, List.of()).print(form));
    }

    byte[] print(Form form) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            if (form == Form.WORD) {
                word(bytes);
            } else {
                PdfRendererBuilder builder = new PdfRendererBuilder();
                builder.useFont(
                        () -> MadeReport.class.getResourceAsStream(
                                "/dev/farfield/documents/report/layout/SourceSans3-Regular.ttf"),
                        "Sans");
                builder.withHtmlContent(html(form == Form.RULED_PDF), null)
                        .toStream(bytes)
                        .run();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public String toString() {
        return name;
    }

    private String html(boolean ruled) {
        StringBuilder html = new StringBuilder("""
                <html><head><style>
                @page { size: A4; margin: 2.4cm 1.5cm; @bottom-center { content: 'Report 17, page ' counter(page); font: 8pt Sans } }
                body { font: 9pt Sans } table { width: 100%%; table-layout: fixed; border-collapse: collapse; margin: 10pt 0 }
                td { padding: 4pt 5pt; text-align: center; vertical-align: middle; border: %s } sup { font-size: 65%% }
                </style></head><body>""".formatted(ruled ? "0.5pt solid black" : "none"));
        for (List<String> block : blocks()) {
            if (!block.getFirst().startsWith("|")) {
                html.append(
                        block.getFirst().equals(PAGE_BREAK)
                                ? "<div style='page-break-before: always'/>"
                                : "<p>" + markup(block.getFirst()).replace(" | ", "\u00A0".repeat(12)) + "</p>");
                continue;
            }
            List<List<String>> rows = block.stream().map(MadeReport::cells).toList();
            html.append("<table>");
            for (int r = 0; r < rows.size(); r++) {
                html.append("<tr>");
                for (int c = 0; c < rows.get(r).size(); c++) {
                    int column = c;
                    long down = 1
                            + rows.stream()
                                    .skip(r + 1)
                                    .takeWhile(row -> row.get(column).equals("^"))
                                    .count();
                    String text = rows.get(r).get(c);
                    html.append(
                            text.matches("[<^]")
                                    ? ""
                                    : "<td colspan='%d' rowspan='%d'>%s</td>"
                                            .formatted(across(rows.get(r), c), down, markup(text)));
                }
                html.append("</tr>");
            }
            html.append("</table>");
        }
        return html.append("</body></html>").toString();
    }

    private void word(ByteArrayOutputStream bytes) throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            for (List<String> block : blocks()) {
                if (!block.getFirst().startsWith("|")) {
                    XWPFParagraph paragraph = document.createParagraph();
                    paragraph.setPageBreak(block.getFirst().equals(PAGE_BREAK));
                    write(paragraph, block.getFirst().replace(PAGE_BREAK, ""));
                    continue;
                }
                XWPFTable table = document.createTable();
                table.setWidth("100%");
                table.removeRow(0);
                for (String line : block) {
                    XWPFTableRow row = table.insertNewTableRow(table.getNumberOfRows());
                    List<String> cells = cells(line);
                    IntStream.range(0, cells.size())
                            .filter(c -> !cells.get(c).equals("<"))
                            .forEach(c -> {
                                XWPFTableCell cell = row.addNewTableCell();
                                var properties = cell.getCTTc().addNewTcPr();
                                properties.addNewGridSpan().setVal(BigInteger.valueOf(across(cells, c)));
                                properties
                                        .addNewVMerge()
                                        .setVal(cells.get(c).equals("^") ? STMerge.CONTINUE : STMerge.RESTART);
                                write(
                                        cell.getParagraphs().getFirst(),
                                        cells.get(c).equals("^") ? "" : cells.get(c));
                            });
                }
            }
            document.write(bytes);
        }
    }

    private static void write(XWPFParagraph paragraph, String text) {
        String[] parts = text.split("[{}]", -1);
        for (int i = 0; i < parts.length; i++) {
            for (String piece : parts[i].split("(?= \\| )", -1)) {
                XWPFRun run = paragraph.createRun();
                if (piece.startsWith(" | ")) {
                    run.addTab();
                }
                run.setVerticalAlignment(i % 2 == 1 ? "superscript" : "baseline");
                run.setText(piece.replace(" | ", ""));
            }
        }
    }

    /** Each table's lines together, and every other line alone. */
    private List<List<String>> blocks() {
        List<List<String>> blocks = new ArrayList<>();
        for (String line : lines) {
            if (blocks.isEmpty()
                    || !line.startsWith("|")
                    || !blocks.getLast().getFirst().startsWith("|")) {
                blocks.add(new ArrayList<>());
            }
            blocks.getLast().add(line);
        }
        return blocks;
    }

    static List<String> cells(String row) {
        return List.of(row.substring(2, row.length() - 2).split(" \\| ", -1));
    }

    private static long across(List<String> cells, int from) {
        return 1 + cells.stream().skip(from + 1).takeWhile("<"::equals).count();
    }

    private static String markup(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\n", "<br/>")
                .replace("{", "<sup>")
                .replace("}", "</sup>");
    }
}
