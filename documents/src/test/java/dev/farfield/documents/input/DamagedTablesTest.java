package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Swaps cells of the example tables for awkward ones, which reaches further in a second than changing bytes does. */
class DamagedTablesTest {
    private static final List<String> TABLES = List.of(
            "access-point-density.tsv",
            "access-point-distance.tsv",
            "ble-sensor.tsv",
            "dual-band.tsv",
            "gateway.md",
            "lab-sheet.csv",
            "point-to-point.tsv");
    private static final List<String> AWKWARD = List.of(
            "",
            "0",
            "-1",
            "1e-300",
            "1e29",
            "-1e29",
            "0.0000",
            "1:0",
            "0:0",
            "<0",
            "0±1",
            "±",
            "±0",
            "1±1e29",
            "5 mW",
            "0 mW±1",
            "0%",
            "1,000",
            "1.2.3",
            "3~1",
            "-",
            "\"",
            "\n",
            "Total",
            "Pass",
            "\uD83D\uDCE1".repeat(150),
            "Limit (V/m)",
            "H (A/m)",
            "Margin (dB)",
            "Ratio",
            "EIRP (W)",
            "ERP (mW)",
            "Duty (dB)",
            "Tolerance (%)",
            "Ant 1 gain (numeric)",
            "Chain 1 (mW)",
            "Power per chain (dBm)",
            "Number of chains",
            "Field strength at 0 m (dBuV/m)",
            "Safe distance (m)",
            "Directional gain (dBd)",
            "Array gain (dB)",
            "Cable loss (dB)",
            "Device",
            "Rule sets",
            "Reflection factor",
            "Transmit together",
            "Distance: 0 cm");
    private static final List<MadeReport> REPORTS = MadeReport.all();
    private static final Pattern CELL = Pattern.compile("[^\\t,|\\n]+");

    @Property(tries = 300, seed = "6")
    void anyReportGivesAResultOrAClearRefusal(@ForAll long seed) {
        Random random = new Random(seed);
        String report =
                String.join("\n", REPORTS.get(random.nextInt(REPORTS.size())).lines());
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            List<MatchResult> words =
                    Pattern.compile("[^ |\\n]+").matcher(report).results().toList();
            MatchResult word = words.get(random.nextInt(words.size()));
            report = report.substring(0, word.start())
                    + AWKWARD.get(random.nextInt(AWKWARD.size()))
                    + report.substring(word.end());
        }
        String text = report.lines()
                .map(line ->
                        Stream.of(line.split("\\|", -1)).map("%-44s"::formatted).collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));

        assertThatCode(() -> TableFuzzer.fuzzerTestOneInput(text.getBytes(StandardCharsets.UTF_8)))
                .as(text)
                .doesNotThrowAnyException();
    }

    @Property(tries = 500, seed = "6")
    void anyTableGivesAResultOrAClearRefusal(@ForAll long seed) {
        Random random = new Random(seed);
        String table = new String(Tables.sample(TABLES.get(random.nextInt(TABLES.size()))), StandardCharsets.UTF_8);
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            List<MatchResult> cells = CELL.matcher(table).results().limit(30).toList();
            MatchResult cell = cells.get(random.nextInt(cells.size()));
            table = table.substring(0, cell.start())
                    + AWKWARD.get(random.nextInt(AWKWARD.size()))
                    + table.substring(cell.end());
        }
        byte[] bytes = table.getBytes(StandardCharsets.UTF_8);

        assertThatCode(() -> TableFuzzer.fuzzerTestOneInput(bytes)).as(table).doesNotThrowAnyException();
    }
}
