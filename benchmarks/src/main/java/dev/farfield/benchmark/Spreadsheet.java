package dev.farfield.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.farfield.acceptance.support.Cli;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** The baseline: LibreOffice Calc loads, computes and writes the same modes as formulas. It sums no radios. */
final class Spreadsheet {
    /** After the inputs in A to F: EIRP, density in W/m², then the ratio for each market, from 400 MHz to 6 GHz. */
    private static final List<String> FORMULAS = List.of(
            "B#+C#+D#",
            "10*E#/100*10^(G#/10)/(4*PI()*F#^2)",
            "H#/IF(A#<1500,A#/150,10)",
            "H#/(0.02619*A#^0.6834)",
            "H#/IF(A#<2000,A#/200,0.16^2*120*PI())");

    private static final int FIRST_RATIO = 8;

    /** Calc would otherwise trust the zeros that are stored with the formulas. */
    private static final String RECALCULATE_ON_LOAD = """
            <oor:items xmlns:oor="http://openoffice.org/2001/registry">
              <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
                <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
              </item>
            </oor:items>
            """;

    private Spreadsheet() {}

    /** Returns the faster of two runs in milliseconds: the first also sets up a user profile. */
    static double measure(int devices) throws IOException, InterruptedException {
        Path folder = Cli.newFolder();
        double expected = write(devices, folder.resolve("modes.xlsx"));
        Files.writeString(
                Files.createDirectories(folder.resolve("profile/user")).resolve("registrymodifications.xcu"),
                RECALCULATE_ON_LOAD);
        Timings timings = new Timings();
        double peakMb = 0;
        for (int run = 0; run < 2; run++) {
            long start = System.nanoTime();
            Process calc = new ProcessBuilder(
                            "soffice",
                            "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                            "--headless",
                            "--convert-to",
                            "csv",
                            "modes.xlsx")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile())
                    .start();
            while (!calc.waitFor(100, TimeUnit.MILLISECONDS)) {
                peakMb = Math.max(
                        peakMb,
                        calc.descendants().mapToDouble(Memory::peakResidentMb).sum());
            }
            timings.addSince(start);
        }
        try (Stream<String> lines = Files.lines(folder.resolve("modes.csv"))) {
            double sum = lines.flatMap(line -> Stream.of(line.split(",", -1)).skip(FIRST_RATIO))
                    .mapToDouble(Double::parseDouble)
                    .sum();
            assertThat(sum)
                    .as("the sum of Calc's ratios against Farfield's")
                    .isCloseTo(expected, withinPercentage(1e-4));
        }
        Measurements.add(
                "Baseline: LibreOffice Calc, " + devices * Portfolio.MODES + " modes",
                "%.1f s, %.0f MB",
                timings.percentile(50) / 1000,
                peakMb);
        return timings.percentile(50);
    }

    /** Returns the sum of Farfield's ratios for the rows written. */
    private static double write(int devices, Path file) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = workbook.createSheet();
            double sum =
                    SheetRow.of(devices).mapToDouble(mode -> add(sheet, mode)).sum();
            workbook.write(out);
            return sum;
        }
    }

    private static double add(Sheet sheet, SheetRow mode) {
        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        int column = 0;
        for (double input :
                List.of(mode.result().fromMHz(), mode.nominalDbm(), 1.0, mode.gainDbi(), 100.0, mode.distanceCm())) {
            row.createCell(column++).setCellValue(input);
        }
        for (String formula : FORMULAS) {
            row.createCell(column++).setCellFormula(formula.replace("#", String.valueOf(row.getRowNum() + 1)));
        }
        return mode.farFieldRatios().stream().mapToDouble(Double::doubleValue).sum();
    }
}
