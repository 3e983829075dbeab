package dev.farfield.documents.report;

import dev.farfield.documents.export.SheetFormat;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A sheet of the audit workbook, written row by row. Only a {@link Formula} ever becomes a formula. */
final class AuditSheet {

    /** A live cell. In its text, # stands for the number of the row it is written to. */
    record Formula(String text) {
        static @Nullable Formula when(boolean condition, String text) {
            return condition ? new Formula(text) : null;
        }
    }

    /** A number that a reviewer may change. */
    record Input(double value) {
        static @Nullable Input of(@Nullable Double value) {
            return value == null ? null : new Input(value);
        }
    }

    static final String NO_RATIO = "no ratio";

    private static final int MOST_LINES = 27;

    private final Sheet sheet;
    private final CellStyle text;
    private final CellStyle line;
    private final CellStyle title;
    private final CellStyle heading;
    private final CellStyle input;
    private final CellStyle number;
    private int rows;

    AuditSheet(Workbook book, String name, EvaluationReport report, int... widths) {
        sheet = book.createSheet(name);
        for (int i = 0; i < widths.length; i++) {
            sheet.setColumnWidth(i, widths[i] * 256);
        }
        text = style(book, false, IndexedColors.BLACK);
        text.setWrapText(true);
        text.setQuotePrefixed(true);
        text.setIndention((short) 1);
        text.setAlignment(HorizontalAlignment.LEFT);
        line = style(book, false, IndexedColors.BLACK);
        line.setQuotePrefixed(true);
        title = style(book, true, IndexedColors.DARK_BLUE);
        title.setQuotePrefixed(true);
        heading = style(book, true, IndexedColors.DARK_BLUE);
        heading.setWrapText(true);
        heading.setAlignment(HorizontalAlignment.CENTER);
        heading.setBorderBottom(BorderStyle.THIN);
        input = style(book, false, IndexedColors.BLUE);
        input.setFillForegroundColor(IndexedColors.LEMON_CHIFFON.getIndex());
        input.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        number = style(book, false, IndexedColors.BLACK);
        page(report);
    }

    private static CellStyle style(Workbook book, boolean bold, IndexedColors colour) {
        Font font = book.createFont();
        font.setBold(bold);
        font.setColor(colour.getIndex());
        CellStyle style = book.createCellStyle();
        style.setFont(font);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        return style;
    }

    private void page(EvaluationReport report) {
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getHeader().setLeft("&A");
        sheet.getHeader().setRight(report.mark().replace("&", "&&"));
        sheet.getFooter().setRight("Page &P of &N");
    }

    /** Returns the prefix by which other sheets refer to this one's cells. */
    String prefix() {
        return "'" + sheet.getSheetName() + "'!";
    }

    /** Returns the number, from 1, of the row that will be written next. */
    int next() {
        return rows + 1;
    }

    void title(String words) {
        write(title, words);
    }

    /** Writes a remark that runs on across the columns. */
    void line(String words) {
        write(line, words);
    }

    void headings(String... names) {
        write(heading, (Object[]) names);
    }

    /** Writes a titled table with the rows of each item, or nothing where there is no item. */
    <T> void block(String words, List<T> items, Consumer<T> rowsOf, String... names) {
        if (!items.isEmpty()) {
            row();
            title(words);
            headings(names);
            items.forEach(rowsOf);
        }
    }

    /** Writes the largest figure of a column since a row, and returns a reference to it. */
    Formula largest(String label, String column, int first) {
        @Nullable Object[] cells = new Object[column.charAt(0) - 'A' + 1];
        cells[0] = label;
        cells[cells.length - 1] = new Formula("MAX(" + above(column, first) + ")");
        return new Formula(prefix() + column + row(cells));
    }

    /** Returns the range of a column from a row to the last one written. */
    String above(String column, int first) {
        return column + first + ":" + column + (next() - 1);
    }

    /** Keeps the rows written so far in view, and at the top of each printed page. */
    void freeze() {
        sheet.createFreezePane(0, rows);
        sheet.setRepeatingRows(new CellRangeAddress(rows - 1, rows - 1, -1, -1));
    }

    /** Writes texts, numbers, inputs and formulas, leaves nulls blank, and returns the row's number. */
    int row(@Nullable Object... values) {
        return write(text, values);
    }

    private int write(CellStyle textStyle, @Nullable Object... values) {
        Row row = sheet.createRow(rows++);
        int lines = 1;
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value != null && !value.equals("")) {
                fill(row.createCell(i), value, textStyle);
            }
            if (value instanceof String words && textStyle.getWrapText()) {
                lines = Math.max(lines, Math.ceilDiv(words.length(), sheet.getColumnWidth(i) / 256 - 3));
            }
        }
        // LibreOffice does not fit these rows to their text by itself.
        row.setHeightInPoints(15 * Math.min(lines, MOST_LINES));
        return rows;
    }

    /** Shows calculated figures to six decimals, apart from those so small that they would read as zero. */
    static void shortenFigures(Workbook book) {
        CellStyle shortened = style(book, false, IndexedColors.BLACK);
        shortened.setDataFormat(book.createDataFormat().getFormat("0.0#####"));
        book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
            CellType type =
                    cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
            boolean calculated =
                    type == CellType.NUMERIC && cell.getCellStyle().getFillPattern() == FillPatternType.NO_FILL;
            if (calculated && Math.abs(cell.getNumericCellValue() % 1) >= 1e-4) {
                cell.setCellStyle(shortened);
            }
        })));
    }

    private void fill(Cell cell, Object value, CellStyle textStyle) {
        cell.setCellStyle(value instanceof Input ? input : value instanceof String ? textStyle : number);
        switch (value) {
            case Formula formula -> cell.setCellFormula(formula.text().replace("#", Integer.toString(rows)));
            case Input given -> cell.setCellValue(given.value());
            case Number figure -> cell.setCellValue(figure.doubleValue());
            default -> cell.setCellValue(SheetFormat.xlsxText(value.toString()));
        }
    }
}
