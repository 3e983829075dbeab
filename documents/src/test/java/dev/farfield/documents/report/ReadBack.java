package dev.farfield.documents.report;

import dev.farfield.documents.report.layout.Document;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;

/** Reads the text back out of a rendered report, with each run of white space as one space. */
public final class ReadBack {

    private ReadBack() {}

    public static List<String> pages(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return Stream.of(stripper.getText(document).split("\f", -1))
                    .limit(document.getNumberOfPages())
                    .map(ReadBack::spaced)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String pdf(Document document) {
        return String.join(" ", pages(document.pdf()));
    }

    static String docx(byte[] file) {
        try (var extractor = new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(file)))) {
            return spaced(extractor.getText());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> both(EvaluationReport report) {
        return List.of(pdf(report.document()), docx(report.document().docx()));
    }

    private static String spaced(String text) {
        return text.replaceAll("(?U)\\s+", " ");
    }
}
