package dev.farfield.documents.report.layout;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.VerticalAlign;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/**
 * Where blocks go in a Word document: before a paragraph of its body.
 *
 * @param styles gives the document's id for each of Farfield's styles
 */
record DocxPlace(XWPFParagraph anchor, int widthTwips, UnaryOperator<String> styles) {

    XWPFParagraph paragraph(String style) {
        try (XmlCursor cursor = anchor.getCTP().newCursor()) {
            XWPFParagraph paragraph = anchor.getDocument().insertNewParagraph(cursor);
            paragraph.setStyle(styles.apply(style));
            return paragraph;
        }
    }

    XWPFParagraph paragraph(String style, String text) {
        XWPFParagraph paragraph = paragraph(style);
        append(paragraph, text);
        return paragraph;
    }

    /** Creates a table of the text's width whose columns keep their shares whatever they hold. */
    XWPFTable table(String style, int rows, List<Double> shares) {
        XWPFTable table;
        try (XmlCursor cursor = anchor.getCTP().newCursor()) {
            table = anchor.getDocument().insertNewTbl(cursor);
        }
        table.setStyleID(styles.apply(style));
        table.setWidth(widthTwips);
        CTTblPr properties = table.getCTTbl().getTblPr();
        properties.unsetTblBorders();
        properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblGrid grid = CTTblGrid.Factory.newInstance();
        shares.forEach(share -> grid.addNewGridCol().setW(BigInteger.valueOf(Math.round(share * widthTwips))));
        table.getCTTbl().setTblGrid(grid);
        for (int i = 0; i < shares.size(); i++) {
            (i == 0 ? table.getRow(0).getCell(0) : table.getRow(0).createCell())
                    .setWidth(Long.toString(Math.round(shares.get(i) * widthTwips)));
        }
        table.getRow(0).setCantSplitRow(true);
        for (int r = 1; r < rows; r++) {
            table.createRow().setCantSplitRow(true);
        }
        return table;
    }

    /** Gives a paragraph its style and appends text to it. */
    List<XWPFRun> write(XWPFParagraph paragraph, String style, String text) {
        paragraph.setStyle(styles.apply(style));
        return append(paragraph, text);
    }

    static List<XWPFRun> append(XWPFParagraph paragraph, String text) {
        List<XWPFRun> runs = new ArrayList<>();
        for (Span span : Span.of(text)) {
            XWPFRun run = paragraph.createRun();
            if (span.raised()) {
                run.setSubscript(VerticalAlign.SUPERSCRIPT);
            }
            if (span.lineBreak()) {
                run.addBreak();
            } else {
                run.setText(span.text());
            }
            runs.add(run);
        }
        return runs;
    }

    static void picture(XWPFRun run, Logo logo, String description) {
        PictureType type = logo.format().equals("png") ? PictureType.PNG : PictureType.JPEG;
        picture(run, logo.file(), type, description, logo.widthPt(), logo.heightPt());
    }

    static void picture(XWPFRun run, byte[] file, PictureType type, String description, double width, double height) {
        try {
            run.addPicture(new ByteArrayInputStream(file), type, description, Units.toEMU(width), Units.toEMU(height));
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
    }
}
