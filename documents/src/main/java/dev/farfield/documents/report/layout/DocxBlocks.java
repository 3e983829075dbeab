package dev.farfield.documents.report.layout;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;

/** Writes blocks for Word, in named styles, so that a lab can restyle them. */
final class DocxBlocks {

    private static final int TALL_CELL_CHARACTERS = 400;
    private static final int SIGNATURE_ROOM_TWIPS = 700;

    private final DocxPlace place;

    DocxBlocks(DocxPlace place) {
        this.place = place;
    }

    void write(List<Block> blocks) throws IOException {
        for (int i = 0; i < blocks.size(); i++) {
            switch (blocks.get(i)) {
                case Block.Heading heading -> place.paragraph("Heading" + heading.level(), heading.text());
                case Block.Paragraph paragraph -> place.paragraph(style(paragraph.role()), paragraph.text());
                case Block.Bullets bullets -> bullets.items().forEach(item -> place.paragraph("ListBullet", item));
                case Block.Facts facts -> facts(facts.facts());
                case Block.Panel panel -> panel(panel);
                case Block.Figure figure -> figure(figure);
                case Block.Signers signers -> signers(signers.signers());

                case Table table ->
                    table(table, i + 1 < blocks.size() && blocks.get(i + 1).isNote());
            }
        }
    }

    private static String style(Block.Role role) {
        return switch (role) {
            case BODY -> "BodyText";
            case LEAD -> "Lead";
            case CAPTION -> "Caption";
            case NOTE -> "Note";
            case FORMULA -> "Formula";
            case QUOTE -> "Quote";
        };
    }

    private void figure(Block.Figure figure) throws IOException {
        double width = place.widthTwips() / 20.0;
        Drawing drawing = figure.drawing();
        DocxPlace.picture(
                place.paragraph("Picture").createRun(),
                drawing.png(),
                PictureType.PNG,
                figure.description(),
                width,
                drawing.height() * width / Drawing.WIDTH);
    }

    /** Word repeats only a table's own rows, so one that may run over a page has its caption in the first. */
    private void table(Table table, boolean noted) {
        List<Table.Column> columns = table.columns();
        int count = table.rows().size();
        int head = table.isShort() ? 1 : 2;
        if (table.isShort()) {
            place.paragraph("Caption", table.caption());
        }
        ColumnWidths widths = new ColumnWidths(table, place.widthTwips() / 20.0);
        XWPFTable grid = place.table(widths.dense() ? "WideTable" : "ReportTable", head + count, widths.shares());
        String size = widths.dense() ? "Small" : "";
        List<XWPFTableRow> lines = grid.getRows();
        lines.subList(0, head).forEach(line -> line.setRepeatHeader(true));
        if (!table.isShort()) {
            caption(lines.getFirst(), table);
        }
        for (int i = 0; i < columns.size(); i++) {
            XWPFTableCell cell = lines.get(head - 1).getCell(i);
            cell.setVerticalAlignment(XWPFTableCell.XWPFVertAlign.BOTTOM);
            cell.setColor("E9EEF4");
            place.write(
                    cell.getParagraphArray(0),
                    "TableHeading" + size,
                    columns.get(i).heading());
            if (columns.get(i).numeric()) {
                cell.getParagraphArray(0).setAlignment(ParagraphAlignment.RIGHT);
            }
        }
        for (int r = 0; r < count; r++) {
            row(lines.get(head + r), table.rows().get(r), columns, size);
            // A short table stays whole; a long one leaves no single row at either end.
            if ((r < count - 1 && (table.isShort() || r == 0 || r == count - 2)) || (r == count - 1 && noted)) {
                keepWithNext(lines.get(head + r));
            }
        }
        space().setKeepNext(noted);
    }

    private void caption(XWPFTableRow line, Table table) {
        while (line.getTableCells().size() > 1) {
            line.removeCell(1);
        }
        XWPFTableCell cell = line.getCell(0);
        cell.setWidth(Integer.toString(place.widthTwips()));
        cell.getCTTc()
                .getTcPr()
                .addNewGridSpan()
                .setVal(BigInteger.valueOf(table.columns().size()));
        place.write(cell.getParagraphArray(0), "Caption", table.caption());
    }

    private void row(XWPFTableRow line, Table.Row row, List<Table.Column> columns, String size) {
        // Word cuts off a row that may not split and is taller than the page.
        if (row.cells().stream().anyMatch(cell -> cell.text().length() > TALL_CELL_CHARACTERS)) {
            line.setCantSplitRow(false);
        }
        for (int i = 0; i < columns.size(); i++) {
            Table.Cell cell = row.cells().get(i);
            XWPFParagraph paragraph = paragraph(line, i);
            if (ColumnWidths.afterNumber(columns, i)) {
                paragraph.setIndentationLeft(60);
            }
            for (XWPFRun run : place.write(
                    paragraph, (columns.get(i).numeric() ? "TableNumber" : "TableText") + size, cell.text())) {
                if (row.strong() || cell.tone() != Tone.NEUTRAL) {
                    run.setBold(true);
                }
                if (cell.tone() != Tone.NEUTRAL) {
                    run.setColor(cell.tone().ink());
                }
            }
        }
    }

    private void facts(List<Block.Fact> facts) {
        XWPFTable grid = place.table("FactTable", facts.size(), List.of(0.25, 0.75));
        for (int r = 0; r < facts.size(); r++) {
            XWPFTableRow line = grid.getRow(r);
            line.setCantSplitRow(facts.get(r).value().length() <= TALL_CELL_CHARACTERS);
            place.write(paragraph(line, 0), "FactLabel", facts.get(r).label());
            place.write(paragraph(line, 1), "FactValue", facts.get(r).value());
        }
        space();
    }

    private void panel(Block.Panel panel) {
        XWPFTableCell cell = place.table("Panel", 1, List.of(1.0)).getRow(0).getCell(0);
        cell.setColor(panel.tone().wash());
        place.write(cell.getParagraphArray(0), "PanelHeadline", panel.headline())
                .forEach(run -> run.setColor(panel.tone().ink()));
        place.write(cell.addParagraph(), "FactValue", panel.text());
        space();
    }

    private void signers(List<Block.Signer> signers) {
        XWPFTable grid = place.table("Signatures", 3, Collections.nCopies(signers.size(), 1.0 / signers.size()));
        grid.getRow(1).setHeight(SIGNATURE_ROOM_TWIPS);
        for (int i = 0; i < signers.size(); i++) {
            Block.Signer signer = signers.get(i);
            place.write(paragraph(grid.getRow(0), i), "Note", signer.role());
            place.write(paragraph(grid.getRow(1), i), "Picture", "");
            Logo image = signer.image();
            if (image != null) {
                DocxPlace.picture(paragraph(grid.getRow(1), i).createRun(), image, "Signature");
            }
            place.write(paragraph(grid.getRow(2), i), "Signer", signer.text());
        }
        keepWithNext(grid.getRow(0));
        keepWithNext(grid.getRow(1));
        space();
    }

    private static XWPFParagraph paragraph(XWPFTableRow row, int column) {
        return row.getTableCells().get(column).getParagraphArray(0);
    }

    private static void keepWithNext(XWPFTableRow row) {
        row.getTableCells().forEach(cell -> cell.getParagraphArray(0).setKeepNext(true));
    }

    /** Word has no space after a table, and joins two that touch. */
    private XWPFParagraph space() {
        return place.paragraph("AfterTable");
    }
}
