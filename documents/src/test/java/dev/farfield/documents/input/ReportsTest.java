package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckJson;
import dev.farfield.documents.check.Finding;
import dev.farfield.documents.table.layout.FoundTable;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.TableRow;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole reports, as PDF and Word files. */
class ReportsTest {
    static Stream<Arguments> reports() {
        return MadeReport.all().stream()
                .flatMap(report -> Stream.of(MadeReport.Form.values()).map(form -> Arguments.of(report, form)));
    }

    @ParameterizedTest
    @MethodSource("reports")
    void readsTheModesAndFindsOnlyTheErrors(MadeReport report, MadeReport.Form form) {
        Reading reading = InputFile.of("report", report.print(form)).preview(ReadOptions.NONE);
        String seen = reading.table().source().rows().stream()
                .map(row -> row.position() + " " + row.cells())
                .collect(Collectors.joining("\n", "", "\n" + reading.errors()));

        if (report.expected().getFirst().startsWith("asks ")) {
            assertThat(reading.devices()).as(seen).isEmpty();
            assertThat(reading.errors().getFirst().message())
                    .as(seen)
                    .contains(report.expected().getFirst().substring(5));
            return;
        }
        assertThat(reading.errors()).as(seen).isEmpty();
        Stream<String> modes = Tables.assess(reading).modes().stream()
                .map(mode -> "%s; %s; %s"
                        .formatted(
                                Band.ofMegahertz(mode.fromMHz(), mode.toMHz())
                                        .range()
                                        .replace('–', '-'),
                                Numbers.fixed(mode.eirpKnown() ? mode.eirpDbm() : mode.conductedDbm(), 2),
                                Numbers.exact(mode.distanceCm())));
        List<Finding> findings = reading.check(RuleBook.standard()).findings();
        assertThat(Stream.concat(
                        modes,
                        findings.stream()
                                .map(finding -> "finds " + finding.quantity().id())))
                .as(
                        "%s%s",
                        seen,
                        findings.stream()
                                .map(finding -> finding.cell().text() + " for " + finding.expectedText())
                                .toList())
                .containsExactlyElementsOf(report.expected());
    }

    @Test
    void takesTheIdentityAndTheStandardAndSumsTheRadios() {
        Device device = open("description").read(ReadOptions.NONE).devices().getFirst();

        assertThat(device.identity().model()).isEqualTo("GW-100");
        assertThat(device.identity().fccId()).isEqualTo("2ABCD-GW100");
        assertThat(device.ruleSets()).containsExactly("eu");
        assertThat(device.groups()).containsExactly(List.of("Bluetooth", "LoRa"));
    }

    @Test
    void sumsWhatTheDocumentSaysTransmitsTogether() {
        List<String> table = List.of(
                "| Mode | Frequency (MHz) | EIRP (dBm) |",
                "| WLAN | 2412 | 20 |",
                "| WLAN | 5180 | 20 |",
                "| BLE | 2402 | 20 |");
        Function<String, List<List<String>>> groups = sentence -> InputFile.of(
                        "report",
                        new MadeReport(
                                        "",
                                        Stream.concat(table.stream(), Stream.of(sentence))
                                                .toList(),
                                        List.of())
                                .print(MadeReport.Form.WORD))
                .read(ReadOptions.NONE)
                .devices()
                .getFirst()
                .groups();

        assertThat(groups.apply("Wi-Fi 2.4 GHz and 5 GHz cannot transmit simultaneously."))
                .containsExactly(List.of("Wi-Fi", "Bluetooth"));
        assertThat(groups.apply("WLAN 2.4GHz + WLAN 5GHz = 0.04"))
                .containsExactly(List.of("Wi-Fi 2.4 GHz", "Wi-Fi 5 GHz", "Bluetooth"));
        assertThat(groups.apply("The radios cannot transmit simultaneously."))
                .containsExactly(List.of("Bluetooth"), List.of("Wi-Fi"));
    }

    @Test
    void knowsThePageAndBoxOfEachFigure() {
        InputFile file = open("description");
        TableRow lora = file.read(ReadOptions.NONE).table().rows().getLast();

        assertThat(lora.sources())
                .extracting(cell -> cell.text() + ", " + cell.place())
                .containsExactly(
                        "14.00, page 2, row 5",
                        "868.1–868.5 MHz, page 1, row 6",
                        "3.0 dBi, page 1, row 7",
                        "35 cm, page 2");
        // The second of six equal columns between margins of 1.5 cm and the body's 6 points.
        assertThat(lora.sources().getFirst().place().box().left()).isCloseTo(48.5 + (595.3 - 97) / 6, within(2.0));
        assertThat(file.pdf().orElseThrow().picture(2).width()).isCloseTo(595.3, within(1.0));
    }

    @Test
    void aFindingNamesItsPage() {
        assertThat(CheckJson.write(open("a wrong sum").check(ReadOptions.NONE, RuleBook.standard())))
                .contains(
                        "\"quantity\":\"total\",\"printed\":0.148,\"expected\":0.184",
                        "\"place\":\"page 1, row 2\",\"page\":1");
    }

    @Test
    void aReadingThatReproducesNothingStandsOnceItIsConfirmedOrCorrected() {
        InputFile file = open("results that no reading gives");

        assertThat(Tables.modes(file.read(ReadOptions.NONE.withAsRead(true))).getFirst())
                .endsWith("22.00");
        assertThat(file.read(ReadOptions.NONE.withDistance(Distance.ofCentimetres(11.76)))
                        .devices())
                .hasSize(1);
        assertThat(file.check(ReadOptions.NONE, RuleBook.standard()).notes().getFirst())
                .contains("may be misread rather than wrong");
    }

    @Test
    void anotherTableCanBeChosen() {
        InputFile file = open("measured powers first");
        ReadOptions first = ReadOptions.NONE.withTables(Set.of(1));

        assertThat(file.read(ReadOptions.NONE).table().found())
                .extracting(FoundTable::used)
                .containsExactly(false, false, true);
        assertThat(Tables.modes(file.read(first.withGain(Gain.ofDbi(1)))))
                .containsExactly("GFSK, 2402 MHz; 2402; 4.12", "GFSK, 2441 MHz; 2441; 4.65");
        assertThatThrownBy(() -> file.read(ReadOptions.NONE.withTables(Set.of(4))))
                .hasMessageContaining("there is no table 4");
    }

    @Test
    void whatMightRaiseTheResultAndIsNotUsedIsNoted() {
        MadeReport report = new MadeReport(
                "",
                List.of(
                        "Antenna gain: 6 dBi",
                        "Beamforming gain: 3 dB",
                        "| Mode | Frequency (MHz) | Measured power (dBm) |",
                        "| b | 2412 | 23.0 |",
                        "Result",
                        "| Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) | Distance (cm) | S (mW/cm{2}) |",
                        "| b | 2412 | 20.0 | 2.0 | 20 | 0.0315 |"),
                List.of());

        assertThat(InputFile.of("report", report.print(MadeReport.Form.WORD))
                        .read(ReadOptions.NONE)
                        .notes())
                .anyMatch(note -> note.contains("higher gain, 6 dBi (paragraph 1)"))
                .anyMatch(note -> note.contains("array gain of 3 dB (paragraph 2). It is not applied"))
                .anyMatch(note -> note.contains("higher power than any that is used: 23.0"));
    }

    private static InputFile open(String report) {
        return InputFile.of("report", MadeReport.named(report).print(MadeReport.Form.RULED_PDF));
    }
}
