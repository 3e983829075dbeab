package dev.farfield.documents.report.layout;

import java.math.BigInteger;
import java.util.List;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** The blocks that Word shows as tables. */
final class DocxTables {

    private static final int WIDTH_TWIPS = Drawing.WIDTH * 20;
    private static final int SHORT_TABLE_ROWS = 8;
    private static final int TALL_CELL_CHARACTERS = 400;

    private final XWPFDocument word;

    DocxTables(XWPFDocument word) {
        this.word = word;
    }

    void data(Table table) {
        List<Table.Column> columns = table.columns();
        int count = table.rows().size();
        XWPFTable grid = create("ReportTable", count + 1, ColumnWidths.shares(table));
        grid.getRow(0).setRepeatHeader(true);
        for (int i = 0; i < columns.size(); i++) {
            XWPFParagraph heading = paragraph(grid.getRow(0), i);
            DocxWriter.write(heading, "TableHeading", columns.get(i).heading());
            if (columns.get(i).numeric()) {
                heading.setAlignment(ParagraphAlignment.RIGHT);
            }
        }
        List<XWPFTableRow> lines = grid.getRows();
        for (int r = 0; r < count; r++) {
            row(lines.get(r + 1), table.rows().get(r), columns);
            // A short table stays whole; a long one leaves no single row at either end.
            if (r < count - 1 && (count <= SHORT_TABLE_ROWS || r == 0 || r == count - 2)) {
                keepWithNext(lines.get(r + 1));
            }
        }
        space();
    }

    private static void row(XWPFTableRow line, Table.Row row, List<Table.Column> columns) {
        // Word cuts off a row that may not split and is taller than the page.
        if (row.cells().stream().anyMatch(cell -> cell.text().length() > TALL_CELL_CHARACTERS)) {
            line.setCantSplitRow(false);
        }
        for (int i = 0; i < columns.size(); i++) {
            Table.Cell cell = row.cells().get(i);
            String style = columns.get(i).numeric() ? "TableNumber" : "TableText";
            XWPFRun run = DocxWriter.write(paragraph(line, i), style, cell.text());
            if (row.strong() || cell.tone() != Tone.NEUTRAL) {
                run.setStyle("Strong");
            }
            if (cell.tone() != Tone.NEUTRAL) {
                run.setColor(cell.tone().ink());
            }
        }
    }

    void facts(Block.Facts block) {
        List<Block.Fact> facts = block.facts();
        XWPFTable grid = create("FactTable", facts.size(), List.of(0.25, 0.75));
        for (int r = 0; r < facts.size(); r++) {
            XWPFTableRow line = grid.getRow(r);
            DocxWriter.write(paragraph(line, 0), "FactLabel", facts.get(r).label());
            DocxWriter.write(paragraph(line, 1), "FactValue", facts.get(r).value());
            keepWithNext(line);
        }
        space();
    }

    void panel(Block.Panel panel) {
        XWPFTableCell cell = create("Panel", 1, List.of(1.0)).getRow(0).getCell(0);
        cell.setColor(panel.tone().wash());
        DocxWriter.write(cell.getParagraphArray(0), "PanelHeadline", panel.headline())
                .setColor(panel.tone().ink());
        DocxWriter.write(cell.addParagraph(), "FactValue", panel.text());
        space();
    }

    /** Creates a table of the page's width whose columns keep their shares whatever they hold. */
    XWPFTable create(String style, int rows, List<Double> shares) {
        XWPFTable table = word.createTable(rows, shares.size());
        table.setStyleID(style);
        table.setWidth(WIDTH_TWIPS);
        CTTblPr properties = table.getCTTbl().getTblPr();
        properties.unsetTblBorders();
        properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblGrid grid = CTTblGrid.Factory.newInstance();
        shares.forEach(share -> grid.addNewGridCol().setW(BigInteger.valueOf(Math.round(share * WIDTH_TWIPS))));
        table.getCTTbl().setTblGrid(grid);
        table.getRows().forEach(row -> row.setCantSplitRow(true));
        for (int i = 0; i < shares.size(); i++) {
            table.getRow(0).getCell(i).setWidth(Long.toString(Math.round(shares.get(i) * WIDTH_TWIPS)));
        }
        return table;
    }

    private static XWPFParagraph paragraph(XWPFTableRow row, int column) {
        return row.getTableCells().get(column).getParagraphArray(0);
    }

    private static void keepWithNext(XWPFTableRow row) {
        row.getTableCells().forEach(cell -> cell.getParagraphArray(0).setKeepNext(true));
    }

    /** Word has no space after a table, and joins two that touch. */
    private void space() {
        word.createParagraph().setStyle("AfterTable");
    }
}
