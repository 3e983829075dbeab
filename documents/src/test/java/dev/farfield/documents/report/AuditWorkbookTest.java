package dev.farfield.documents.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.RandomDevices;
import dev.farfield.core.Variations;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.evaluation.AntennaOption;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.quantity.Distance;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recalculates the workbook and holds what its formulas give against the evaluator. */
class AuditWorkbookTest {

    static Stream<Device> devices() throws IOException {
        List<Device> devices = new ArrayList<>();
        try (Stream<Path> files = Files.list(Samples.EXAMPLES.resolve("cases"))) {
            files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".expected.json"))
                    .forEach(name -> devices.add(Samples.example("cases/" + name.replace(".expected.json", ""))));
        }
        for (Environment environment : Environment.values()) {
            devices.add(Samples.varied(25, environment));
            devices.add(Samples.varied(3, environment));
        }
        Mode ble = Samples.mode("BLE", 2402, 2480, -4);
        devices.add(Samples.device(0.5, Samples.ALL_MARKETS, ble, Samples.mode("Thread", 2405, 2480, -1)));
        devices.add(Samples.device(0.5, Samples.ALL_MARKETS, ble, Samples.mode("NFC", 13.56, 13.56, -9)));
        // 9.4 mW rounds to 9 mW and 9.51 mW to 10 mW, so that the rounding decides against the plain ratio.
        devices.add(Samples.device(0.5, List.of("fcc-v06"), Samples.mode("Under", 2600, 2600, 10 * Math.log10(9.4))));
        devices.add(
                Samples.device(0.5, List.of("fcc-v06"), ble, Samples.mode("Over", 2480, 2480, 10 * Math.log10(9.51))));
        devices.add(Samples.device(20, List.of("fcc"), ble, Samples.mode("Radar", 122_000, 123_000, 0)));
        devices.add(Samples.device(0.5, Samples.ALL_MARKETS, ble, Samples.mode("Gesture", 24_000, 24_250, -3)));
        devices.add(Variations.full());
        devices.add(Samples.example("tracker"));
        LongStream.range(0, 8)
                .mapToObj(RandomDevices::mixed)
                .map(device ->
                        device.withModes((radio, mode) -> mode.with(ModeField.DISTANCE, Distance.ofCentimetres(60))))
                .forEach(devices::add);
        LongStream.range(0, Long.getLong("devices", 15))
                .mapToObj(RandomDevices::mixed)
                .forEach(devices::add);
        return devices.stream();
    }

    @ParameterizedTest(name = "device {index}")
    @MethodSource("devices")
    void theFormulasGiveFarfieldsNumbers(Device device) throws IOException {
        try (Workbook book = open(device)) {
            assertGives(book, device);
        }
    }

    @Test
    void theFormulasFollowChangedInputs() throws IOException {
        Device device = Samples.device(20, Samples.ALL_MARKETS, Samples.mode("Link", 902, 928, 20));
        try (Workbook book = open(device)) {
            row(book.getSheet("Summary"), "Distance (cm)").getCell(1).setCellValue(35);
            row(book.getSheet("Modes"), "Link radio").getCell(5).setCellValue(26);
            row(book.getSheet("Modes"), "Link radio").getCell(8).setCellValue(40);
            row(book.getSheet("Antennas"), "PCB").getCell(4).setCellValue(1.5);
            Device changed = Samples.device(
                            35,
                            Samples.ALL_MARKETS,
                            Samples.mode("Link", 902, 928, 26).withDuty(40, ""))
                    .withAntennas(List.of(device.antennas().getFirst().withCableLossDb(1.5)));
            assertGives(book, changed);
            assertThat(row(book.getSheet("Summary"), "Japan").getCell(5).getStringCellValue())
                    .startsWith("No");
        }
    }

    @Test
    void theWorstAlternativeGovernsAfterAnEdit() throws IOException {
        Device device = Samples.device(20, List.of("fcc", "eu"), Samples.mode("Link", 902, 928, 20));
        Antenna own = device.antennas().getFirst();
        Antenna whip = Antenna.of("Whip", List.of(BandGain.of(800, 1000, -2))).withAlternativeTo("PCB");
        try (Workbook book = open(device.withAntennas(List.of(own, whip)))) {
            row(book.getSheet("Antennas"), "Whip").getCell(3).setCellValue(6);
            assertGives(book, device.withAntennas(List.of(own, whip.withGains(List.of(BandGain.of(800, 1000, 6))))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "@SUM(A1)", "_x0041_ #"})
    void namesStayText(String name) throws IOException {
        try (Workbook book = open(Samples.device(20, List.of("fcc"), Samples.mode(name, 902, 928, 20)))) {
            Cell cell = book.getSheet("Modes").getRow(1).getCell(1);
            assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell.getStringCellValue()).isEqualTo(name);
            book.forEach(sheet -> assertThat(sheet.getHeader().getRight()).contains("DRAFT"));
        }
    }

    private static Workbook open(Device device) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Samples.draft(device).render(ReportFormat.XLSX)));
    }

    private static void assertGives(Workbook book, Device device) {
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        for (Assessment market : Samples.EVALUATOR.evaluate(device).assessments()) {
            Row summary = row(book.getSheet("Summary"), MarketName.of(market.edition()));
            assertLive(summary.getCell(2), market.totalRatio());
            if (market.uses(ModeBasis.MPE) && market.basis() == Basis.MPE && market.minDistanceCm() != null) {
                assertLive(summary.getCell(4), market.minDistanceCm());
            } else {
                assertThat(summary.getCell(4)).isNull();
            }
            if (market.stimulationRatio() != null) {
                assertLive(summary.getCell(6), market.stimulationRatio());
            }
            Sheet sheet = book.getSheet(market.ruleSet());
            Iterator<Row> ratios = block(sheet, "Each mode’s ratio");
            Iterator<Row> options = block(sheet, "Each antenna option");
            Iterator<Row> gains = block(sheet, "The largest net gain of each mode on its own");
            for (ModeResult mode : market.modes()) {
                assertLive(ratios.next().getCell(2), mode.ratio());
                for (AntennaOption option : mode.options()) {
                    Row row = options.next();
                    assertLive(row.getCell(3), option.eirpDbm());
                    if (mode.basis() == ModeBasis.MPE && option.ratio() != null) {
                        assertLive(row.getCell(4), option.ratio());
                    }
                }
                Row gain = mode.allowedGain() == null ? null : gains.next();
                if (gain != null && Double.isFinite(mode.allowedGain().dBi())) {
                    assertLive(gain.getCell(2), mode.allowedGain().dBi());
                }
            }
        }
    }

    private static Iterator<Row> block(Sheet sheet, String title) {
        return StreamSupport.stream(sheet.spliterator(), false)
                .dropWhile(row -> !title.equals(Objects.toString(row.getCell(0))))
                .skip(2)
                .iterator();
    }

    private static void assertLive(Cell cell, Double expected) {
        String place = cell.getSheet().getSheetName() + "!" + cell.getAddress();
        if (expected == null) {
            assertThat(cell.getStringCellValue()).as(place).isEqualTo("no ratio");
        } else {
            assertThat(cell.getCellType()).as(place).isEqualTo(CellType.FORMULA);
            assertThat(cell.getNumericCellValue()).as(place).isCloseTo(expected, within(Math.abs(expected) * 1e-8));
        }
    }

    private static Row row(Sheet sheet, String label) {
        for (Row row : sheet) {
            if (row.getCell(0) != null && row.getCell(0).toString().equals(label)) {
                return row;
            }
        }
        throw new AssertionError("No row " + label + " in " + sheet.getSheetName());
    }
}
