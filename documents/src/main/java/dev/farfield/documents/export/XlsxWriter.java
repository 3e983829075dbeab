package dev.farfield.documents.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Writes one sheet with bold, frozen headings, holding only a few rows in memory. */
final class XlsxWriter {
    private static final int WIDEST_COLUMN = 50;

    private XlsxWriter() {}

    static byte[] write(String sheetName, List<? extends List<?>> rows, int headerRow) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            Font bold = workbook.createFont();
            bold.setBold(true);
            CellStyle heading = workbook.createCellStyle();
            heading.setFont(bold);
            // The prefix keeps a cell text even after someone edits it.
            CellStyle text = workbook.createCellStyle();
            text.setQuotePrefixed(true);

            Sheet sheet = workbook.createSheet(WorkbookUtil.createSafeSheetName(sheetName));
            Map<Integer, Integer> widths = new HashMap<>();
            for (int r = 0; r < rows.size(); r++) {
                Row row = sheet.createRow(r);
                List<?> values = rows.get(r);
                for (int c = 0; c < values.size(); c++) {
                    Object value = values.get(c);
                    if (value instanceof Number number) {
                        row.createCell(c).setCellValue(number.doubleValue());
                    } else if (value != null) {
                        Cell cell = row.createCell(c);
                        cell.setCellValue(SheetFormat.xlsxText(value.toString()));
                        cell.setCellStyle(r == headerRow ? heading : text);
                        widths.merge(c, value.toString().length(), Math::max);
                    }
                }
            }
            widths.forEach(
                    (column, width) -> sheet.setColumnWidth(column, Math.clamp(width + 3L, 10, WIDEST_COLUMN) * 256));
            if (headerRow == 0) {
                sheet.createFreezePane(0, 1);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }
}
