package dev.farfield.documents.report.layout;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.apache.xmlbeans.XmlException;

/** Writes a document for Word, in named styles, so that a lab can restyle it or merge it into a larger report. */
final class DocxWriter {

    private final XWPFDocument word;
    private final DocxTables tables;

    private DocxWriter(XWPFDocument word) {
        this.word = word;
        this.tables = new DocxTables(word);
    }

    static byte[] write(Document document) {
        try (XWPFDocument word = new XWPFDocument()) {
            DocxSetup.apply(word, document);
            DocxWriter writer = new DocxWriter(word);
            writer.margins(document);
            writer.opening(document);
            for (Block block : document.blocks()) {
                writer.block(block);
            }
            writer.end();
            var out = new ByteArrayOutputStream();
            word.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InvalidFormatException | XmlException e) {
            throw new IllegalStateException(e);
        }
    }

    private void margins(Document document) {
        XWPFParagraph header = word.createHeader(HeaderFooterType.DEFAULT).createParagraph();
        write(header, "Header", document.runningTitle()).addTab();
        if (document.draft()) {
            write(header, "Header", Document.DRAFT + " ").setStyle("Draft");
        }
        write(header, "Header", document.reference());

        XWPFParagraph footer = word.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        write(footer, "Footer", document.runningLab()).addTab();
        write(footer, "Footer", "Page ");
        field(footer, "PAGE");
        write(footer, "Footer", " of ");
        field(footer, "NUMPAGES");
    }

    private static void field(XWPFParagraph paragraph, String instruction) {
        var field = paragraph.getCTP().addNewFldSimple();
        field.setInstr(instruction);
        field.addNewR().addNewT().setStringValue("1");
    }

    private void opening(Document document) throws IOException, InvalidFormatException {
        Letterhead lab = document.letterhead();
        if (!lab.isBlank()) {
            XWPFTableRow row =
                    tables.create("Letterhead", 1, List.of(0.66, 0.34)).getRow(0);
            write(row.getCell(0).getParagraphArray(0), "LabName", lab.name());
            write(row.getCell(0).addParagraph(), "Note", lab.address());
            Logo logo = lab.logo();
            if (logo != null) {
                XWPFParagraph place = row.getCell(1).getParagraphArray(0);
                place.setAlignment(ParagraphAlignment.RIGHT);
                PictureType type = logo.format().equals("png") ? PictureType.PNG : PictureType.JPEG;
                picture(place, logo.file(), type, "Logo", logo.widthPt(), logo.heightPt());
            }
        }
        paragraph("Title", document.title());
        paragraph("Subtitle", document.subject());
    }

    private void block(Block block) throws IOException, InvalidFormatException {
        switch (block) {
            case Block.Heading heading -> paragraph("Heading" + heading.level(), heading.text());
            case Block.Paragraph paragraph -> paragraph(style(paragraph.role()), paragraph.text());
            case Block.Bullets bullets ->
                bullets.items().forEach(item -> paragraph("ListBullet", item).setNumID(BigInteger.ONE));
            case Block.Facts facts -> tables.facts(facts);
            case Block.Panel panel -> tables.panel(panel);
            case Block.Figure figure -> {
                Drawing drawing = figure.drawing();
                XWPFParagraph place = word.createParagraph();
                picture(place, drawing.png(), PictureType.PNG, figure.description(), Drawing.WIDTH, drawing.height());
            }
            case Table table -> tables.data(table);
        }
    }

    private void end() {
        word.getLastParagraph().setKeepNext(true);
        paragraph("EndMark", "— " + Document.END + " —");
    }

    private static String style(Block.Role role) {
        return switch (role) {
            case BODY -> "BodyText";
            case LEAD -> "Lead";
            case CAPTION -> "Caption";
            case KEY -> "Key";
            case NOTE -> "Note";
            case FORMULA -> "Formula";
            case QUOTE -> "Quote";
        };
    }

    private static void picture(
            XWPFParagraph place, byte[] file, PictureType type, String description, double width, double height)
            throws IOException, InvalidFormatException {
        place.setStyle("Picture");
        XWPFRun run = place.createRun();
        run.addPicture(new ByteArrayInputStream(file), type, description, Units.toEMU(width), Units.toEMU(height));
    }

    private XWPFParagraph paragraph(String style, String text) {
        XWPFParagraph paragraph = word.createParagraph();
        write(paragraph, style, text);
        return paragraph;
    }

    /** Appends text to a paragraph and gives the paragraph its style. */
    static XWPFRun write(XWPFParagraph paragraph, String style, String text) {
        paragraph.setStyle(style);
        XWPFRun run = paragraph.createRun();
        String[] lines = Glyphs.printable(text).split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                run.addBreak();
            }
            run.setText(lines[i]);
        }
        return run;
    }
}
