package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.check.Quantity;
import dev.farfield.documents.table.rows.ReadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tables cut from filed reports, and a clean sheet. */
class SampleTablesTest {
    private static final ReadOptions CANADA = ReadOptions.NONE.withRuleSets(List.of("ised-5"));
    private static final ReadOptions BLUETOOTH = ReadOptions.NONE.withBand(Band.parse("2402-2480"));

    @Test
    void theLabSheetSumsItsThreeRadios() {
        Reading reading = open("lab-sheet.csv").read(ReadOptions.NONE);

        assertThat(Tables.assess(reading).totalRatio()).isCloseTo(0.4502, within(0.00005));
        assertThat(reading.notes())
                .anyMatch(note -> note.contains("FCC is used"))
                .anyMatch(note -> note.contains("general population"));
        assertThat(check("lab-sheet.csv", ReadOptions.NONE).summary()).startsWith("Nothing to check");
    }

    @Test
    void threeRowsShowTheNextRowsDensityAndPercent() {
        CheckResult result = check("access-point-density.tsv", CANADA);

        assertThat(result.rows()).isEqualTo(11);
        assertThat(found(result))
                .containsExactly("7 density", "7 ratio", "8 density", "8 ratio", "9 density", "9 ratio");
        assertThat(result.findings())
                .allMatch(finding ->
                        finding.cause().contains("that of line " + (finding.line() + 1)) && !finding.verdictChanges());
        assertThat(result.findings().getFirst().expected()).isCloseTo(0.1018, within(0.00005));
    }

    @Test
    void aLimitUnderADensityHeadingIsRecognisedAndJudged() {
        CheckResult result = check("access-point-distance.tsv", CANADA);

        assertThat(found(result))
                .containsExactly(
                        "16 limit",
                        "16 distance",
                        "17 limit",
                        "18 limit",
                        "18 distance",
                        "19 limit",
                        "19 distance",
                        "20 limit",
                        "20 distance");
        assertThat(result.findings())
                .allMatch(finding -> finding.cause()
                        .contains(
                                finding.quantity() == Quantity.LIMIT
                                        ? "another frequency, such as 5000 MHz"
                                        : "another row"));
        assertThat(result.notes()).anyMatch(note -> note.contains("does not change with the power"));
    }

    @Test
    void aDensityInTheWrongUnitIsTenTimesTooHigh() {
        CheckResult result = check("ble-sensor.tsv", BLUETOOTH);

        assertThat(found(result)).containsExactly("6 density");
        assertThat(result.findings().getFirst().cause())
                .isEqualTo("The value is in W/m² under a mW/cm² heading: ten times too high.");
        assertThat(result.checked()).isEqualTo(3);
    }

    @Test
    void theGatewayHasNoFindingsAndNothingSummed() {
        Reading reading = open("gateway.md").read(ReadOptions.NONE);

        assertThat(Tables.modes(reading))
                .containsExactly(
                        "Wi-Fi; 2412-2462; 23.50",
                        "BLE; 2402-2480; 6.00",
                        "Bluetooth; 2402-2480; 8.00",
                        "Zigbee; 2405-2480; 6.50");
        assertThat(reading.notes()).anyMatch(note -> note.contains("nothing was summed"));
        assertThat(check("gateway.md", ReadOptions.NONE).summary())
                .isEqualTo("No findings: all 16 printed values in 4 rows follow from the inputs.");
    }

    @Test
    void twoLimitsRepeatThePowerColumn() {
        CheckResult result = check("dual-band.tsv", BLUETOOTH);

        assertThat(found(result)).containsExactly("3 limit", "4 limit");
        assertThat(result.findings())
                .allMatch(finding -> finding.cause().contains("repeats the power column") && finding.expected() == 1);
    }

    @Test
    void chainPortsAreSummedUnderTheSettingsAboveThem() {
        ReadOptions options = ReadOptions.NONE.withBand(Band.parse("5725-5850"));
        Reading reading = open("point-to-point.tsv").read(options);

        assertThat(reading.devices().getFirst().exposure())
                .isEqualTo(Exposure.at(Distance.ofCentimetres(120)).withEnvironment(Environment.OCCUPATIONAL));
        assertThat(Tables.modes(reading))
                .startsWith("a; 5725-5850; 35.33", "n(HT20); 5725-5850; 37.67")
                .hasSize(6);
        assertThat(check("point-to-point.tsv", options).summary()).startsWith("No findings: all 24 ");
    }

    @Test
    void rowsWithNoFrequencyAreRefusedWithTheRemedy() {
        assertThatThrownBy(() -> open("ble-sensor.tsv").read(ReadOptions.NONE))
                .hasMessageContaining("line 6: the frequency is missing")
                .hasMessageContaining("--frequency-mhz");
    }

    private static InputFile open(String name) {
        return InputFile.of(name, Tables.sample(name));
    }

    private static CheckResult check(String name, ReadOptions options) {
        return open(name).check(options, RuleBook.standard());
    }

    private static List<String> found(CheckResult result) {
        return result.findings().stream()
                .map(finding -> finding.line() + " " + finding.quantity().id())
                .toList();
    }
}
