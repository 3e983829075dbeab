package dev.farfield.documents.report.layout;

import java.util.List;
import java.util.stream.Stream;

/**
 * A report's content, independent of its file format.
 *
 * @param title the kind of report
 * @param subject what it is about, such as a device and its revision
 * @param reference what identifies it on every page, such as its number
 * @param draft whether every page is marked DRAFT
 */
public record Document(
        Letterhead letterhead, String title, String subject, String reference, boolean draft, List<Block> blocks) {

    static final String DRAFT = "DRAFT";
    static final String END = "End of report";

    public Document {
        blocks = List.copyOf(blocks);
    }

    /** Returns the PDF, with its fonts embedded. */
    public byte[] pdf() {
        return PdfWriter.write(this);
    }

    /** Returns the Word document. */
    public byte[] docx() {
        return DocxWriter.write(this);
    }

    /** Returns what a user should know before filing the PDF: the characters that no font can print. */
    public List<String> warnings() {
        return Glyphs.of(this).warnings();
    }

    Stream<String> texts() {
        return Stream.concat(
                Stream.of(letterhead.name(), letterhead.details(), title, subject, reference),
                blocks.stream().flatMap(Block::texts));
    }

    String runningTitle() {
        return shortened(title + " · " + subject);
    }

    String runningLab() {
        return shortened(letterhead.name());
    }

    /** Page margins hold two lines at most; the first page gives the text in full. */
    private static String shortened(String text) {
        int most = 80;
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }
}
