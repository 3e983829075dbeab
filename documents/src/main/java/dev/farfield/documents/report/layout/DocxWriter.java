package dev.farfield.documents.report.layout;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.apache.xmlbeans.XmlException;

/** Writes a document for Word in Farfield's own layout. */
final class DocxWriter {

    private DocxWriter() {}

    static byte[] write(Document document) {
        try (XWPFDocument word = new XWPFDocument()) {
            DocxSetup.apply(word, document);
            XWPFParagraph end = word.createParagraph();
            DocxPlace place = new DocxPlace(end, Drawing.WIDTH * 20, style -> style);
            margins(word, place, document);
            opening(place, document);
            new DocxBlocks(place).write(document.blocks());
            place.write(end, "EndMark", "— " + Document.END + " —");
            word.getParagraphs().get(word.getParagraphs().size() - 2).setKeepNext(true);
            var out = new ByteArrayOutputStream();
            word.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InvalidFormatException | XmlException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void margins(XWPFDocument word, DocxPlace place, Document document) {
        XWPFParagraph header = word.createHeader(HeaderFooterType.DEFAULT).createParagraph();
        place.write(header, "Header", document.runningTitle());
        header.createRun().addTab();
        if (document.draft()) {
            DocxPlace.append(header, Document.DRAFT + " ").forEach(run -> run.setStyle("Draft"));
        }
        DocxPlace.append(header, document.reference());

        XWPFParagraph footer = word.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        place.write(footer, "Footer", document.runningLab());
        footer.createRun().addTab();
        DocxPlace.append(footer, "Page ");
        field(footer, "PAGE");
        DocxPlace.append(footer, " of ");
        field(footer, "NUMPAGES");
    }

    private static void field(XWPFParagraph paragraph, String instruction) {
        var field = paragraph.getCTP().addNewFldSimple();
        field.setInstr(instruction);
        field.addNewR().addNewT().setStringValue("1");
    }

    private static void opening(DocxPlace place, Document document) {
        Letterhead lab = document.letterhead();
        if (!lab.isBlank()) {
            XWPFTableRow row = place.table("Letterhead", 1, List.of(0.68, 0.32)).getRow(0);
            place.write(row.getCell(0).getParagraphArray(0), "LabName", lab.name());
            place.write(row.getCell(0).addParagraph(), "Note", lab.details());
            Logo logo = lab.logo();
            if (logo != null) {
                XWPFParagraph right = row.getCell(1).getParagraphArray(0);
                right.setStyle("Picture");
                right.setAlignment(ParagraphAlignment.RIGHT);
                DocxPlace.picture(right.createRun(), logo, "Logo");
            }
        }
        place.paragraph("Title", document.title());
        place.paragraph("Subtitle", document.subject());
    }
}
