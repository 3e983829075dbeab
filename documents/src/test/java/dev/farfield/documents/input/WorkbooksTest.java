package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Mode;
import dev.farfield.documents.export.DeviceSheet;
import dev.farfield.documents.export.SheetFormat;
import dev.farfield.documents.table.rows.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class WorkbooksTest {
    @Test
    void readsMergedCellsStoredFormulasAndPercentFormats() throws IOException {
        InputFile file = workbook(book -> {
            book.getSheet("Modes").getRow(3).getCell(2).setCellFormula("C3+1");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
        Reading reading = file.read(ReadOptions.NONE);

        assertThat(file.sheets()).containsExactly("Cover", "Modes");
        assertThat(reading.sheet()).isEqualTo("Modes");
        assertThat(Tables.modes(reading)).containsExactly("b; 2412; 23.00", "g; 2437; 24.00");
        assertThat(reading.devices().getFirst().radios().getFirst().modes())
                .extracting(Mode::dutyPercent)
                .containsExactly(25.0, 25.0);
        assertThat(reading.notes()).anyMatch(note -> note.contains("the workbook also has \"Cover\""));
    }

    @Test
    void readsTheChosenSheetOnly() throws IOException {
        InputFile file = workbook(book -> {});

        assertThatThrownBy(() -> file.read(ReadOptions.NONE.withSheet("Cover")))
                .hasMessageContaining("no table was found");
        assertThatThrownBy(() -> file.read(ReadOptions.NONE.withSheet("Other")))
                .hasMessage("the workbook has no sheet \"Other\"; it has Cover, Modes");
    }

    @Test
    void refusesAFormulaThatWasNeverCalculatedAndANumberTurnedIntoADate() throws IOException {
        InputFile file = workbook(book -> {
            book.getSheet("Modes").getRow(2).createCell(2).setCellFormula("19+1");
            book.getSheet("Modes").getRow(3).getCell(1).setCellStyle(style(book, "d-mmm"));
        });

        assertThatThrownBy(() -> file.read(ReadOptions.NONE))
                .hasMessageContaining("line 3: \"Conducted power (dBm)\": \"a formula with no stored value\"")
                .hasMessageContaining("line 4: \"Frequency (MHz)\": \"a date or time");
    }

    @Test
    void refusesAWorkbookThatUnpacksWithoutEnd() throws IOException {
        assertThatThrownBy(zipped("<workbook>", "<!--" + " ".repeat(100_000) + "-->", 2_200)::run)
                .hasMessageContaining("unpacks to more than the limit of 200 MB");
        assertThatThrownBy(zipped("<workbook a='", "x".repeat(100_000), 50)::run)
                .hasMessageContaining("oversized XML tag");
        assertThatThrownBy(zipped("<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>", "", 0)::run)
                .hasMessageContaining("document type");
    }

    @Test
    void refusesAWorkbookThatIsCutShort() {
        byte[] whole = DeviceSheet.template(SheetFormat.XLSX);

        assertThatThrownBy(() -> InputFile.of("cut.xlsx", Arrays.copyOf(whole, whole.length / 2)))
                .hasMessageContaining("the workbook is damaged");
    }

    private static Runnable zipped(String start, String repeated, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
            zip.write("<Relationships/>".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(start.getBytes(StandardCharsets.UTF_8));
            for (int i = 0; i < times; i++) {
                zip.write(repeated.getBytes(StandardCharsets.UTF_8));
            }
        }
        return () -> InputFile.of("book.xlsx", bytes.toByteArray());
    }

    private static InputFile workbook(Consumer<XSSFWorkbook> change) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.createSheet("Cover").createRow(0).createCell(0).setCellValue("Exposure report");
            Sheet sheet = book.createSheet("Modes");
            row(sheet, 0, "Mode", "Frequency (MHz)", "Conducted power", "", "Gain (dBi)", "Duty");
            row(sheet, 1, "", "", "(dBm)", "(mW)");
            row(sheet, 2, "b", 2412, 20, 100, 3, 0.25);
            row(sheet, 3, "g", 2437, 21, 125.9);
            Stream.of("A1:A2", "B1:B2", "C1:D1", "E1:E2", "F1:F2", "E3:E4", "F3:F4")
                    .map(CellRangeAddress::valueOf)
                    .forEach(sheet::addMergedRegion);
            sheet.getRow(2).getCell(5).setCellStyle(style(book, "0%"));
            change.accept(book);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return InputFile.of("book.xlsx", bytes.toByteArray());
        }
    }

    private static CellStyle style(XSSFWorkbook book, String format) {
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        return style;
    }

    private static void row(Sheet sheet, int number, Object... values) {
        var row = sheet.createRow(number);
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Number figure) {
                row.createCell(i).setCellValue(figure.doubleValue());
            } else {
                row.createCell(i).setCellValue(values[i].toString());
            }
        }
    }
}
