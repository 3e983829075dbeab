package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Environment;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.documents.table.rows.ReadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file says around its rows is never read as milder than it is. The expected values are model-computed. */
class WorstReadingTest {
    private static final String CONDUCTED = "\nMode\tFrequency (MHz)\tPower (dBm)\nWLAN\t5180\t20";
    private static final String LIST =
            "Antenna list,Name,From (MHz),To (MHz),Gain (dBi),Alternative to\nListed antenna,A,2400,2500,2\n";
    private static final String MODES = "Mode,Frequency (MHz),Power (dBm),Antenna,Gain (dBi)\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Antenna gain – 6 dBi          | 26.00
            Antenna gain: 2 - 6 dBi       | 26.00
            Antenna gain: 6 ± 0.5 dBi     | 26.50
            Antenna gain: 6 dBi +/- 1 dB  | 27.00
            Antenna gain: 6/2 dBi         | 26.00
            Antenna gain: 6 or -2 dBi     | 26.00
            Antenna gain: - 3 dBi         | 17.00
            The antenna gain is -3 dBi    | 17.00
            """)
    void aGainInASentence(String sentence, String eirp) {
        assertThat(Tables.modes(report(sentence, "| Mode | Frequency (MHz) | Power (dBm) |", "| WLAN | 2412 | 20 |")))
                .containsExactly("WLAN; 2412; " + eirp);
    }

    @Test
    void aDashIsAMinusWhereTheResultsShowIt() {
        assertThat(Tables.modes(report(
                        "Antenna gain - 3 dBi",
                        "| Mode | Frequency (MHz) | Power (dBm) | S (mW/cm{2}) |",
                        "| WLAN | 2412 | 20 | 0.00997 |")))
                .containsExactly("WLAN; 2412; 17.00");
    }

    @Test
    void aGainBelowTheLastTableCountsAsOneAboveItDoes() {
        assertThat(Tables.modes(report(
                        "Antenna gain: 1 dBi",
                        "| Mode | Frequency (MHz) | Power (dBm) |",
                        "| WLAN | 2412 | 20 |",
                        "Optional antenna: 12 dBi")))
                .containsExactly("WLAN; 2412; 32.00");
    }

    @Test
    void aRangeOfDistancesCountsFromItsNearEnd() {
        Reading reading = report(
                "Separation distance: 5-20 cm", "| Mode | Frequency (MHz) | EIRP (dBm) |", "| WLAN | 2412 | 20 |");

        assertThat(Tables.assess(reading).modes().getFirst().distanceCm()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Antenna gain\t2 dBi (2.4 GHz), 6 dBi (5 GHz)                  | 26.00
            Antenna gain\t2 dBi (2.4 GHz)\t6 dBi (5 GHz)                  | 26.00
            Antenna gain: 2 dBi (2.4 GHz), 6 dBi (5 GHz)                  | 26.00
            Antenna gain\t2 dBi ± 1 dB                                    | 23.00
            Antenna gain: 2 dBi; Cable loss: 3 dB (long) or 1 dB (short)  | 21.00
            Antenna gain: 2 dBi; Tolerance: 1 dB, Cable loss: 3 dB        | 20.00
            """)
    void aSettingWithSeveralFiguresCountsWithItsWorst(String setting, String eirp) {
        assertThat(Tables.modes(Tables.read(setting + CONDUCTED))).containsExactly("WLAN; 5180; " + eirp);
    }

    @Test
    void soDoADistanceAndAFrequency() {
        Reading reading = Tables.read(
                "Distance\t20 cm (body) / 5 mm (head)\nFrequency\t2400 MHz and 902 MHz\nMode\tEIRP (dBm)\na\t30");

        assertThat(Tables.modes(reading)).containsExactly("a; 902-2400; 30.00");
        assertThat(Tables.assess(reading).modes().getFirst().distanceCm()).isEqualTo(0.5);
    }

    @ParameterizedTest
    @CsvSource({"Un-controlled,GENERAL", "Non-occupational,GENERAL", "Not controlled,GENERAL", "Controlled,OCCUPATIONAL"
    })
    void theTierIsOccupationalOnlyWhereItSaysSo(String words, Environment tier) {
        Reading reading = Tables.read("Antenna gain\t2 dBi\nEnvironment\t" + words + CONDUCTED);

        assertThat(reading.devices().getFirst().exposure().environment()).isEqualTo(tier);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Note: the radios transmit simultaneously.                                  | 1
            The sum does not exceed 1 for simultaneous transmission.                   | 1
            No simultaneous transmission test is required.                             | 1
            2.4GHz and 5GHz do not transmit simultaneously.                            | 1
            The external antenna and the internal one do not work simultaneously.      | 1
            All radios can transmit simultaneously.;Simultaneous transmission: N/A     | 1
            Simultaneous transmission;The radios are not able to work at the same time | 2
            Simultaneous transmission is not supported.                                | 2
            """)
    void onlyAPlainDenialLeavesOutTheSum(String sentences, int groups) {
        Reading reading =
                report(("| Mode | Frequency (MHz) | EIRP (dBm) |;| WLAN | 2412 | 20 |;| BLE | 2402 | 20 |;" + sentences)
                        .split(";", -1));

        assertThat(reading.devices().getFirst().groups()).hasSize(groups);
    }

    @Test
    void aRowWhoseFiguresAllHaveRemarksIsNoHeader() {
        assertThat(Tables.modes(Tables.read(
                        "Mode,Band name,Power (dBm),Gain (dBi)\na,BLE,10,2\nb,LTE B12,33 dBm (avg),9 dBi (peak)")))
                .endsWith("b; 699-716; 42.00");
    }

    @ParameterizedTest
    @CsvSource({"3O", "TBD"})
    void aTableWhosePowersCannotBeReadIsNotPassedOver(String power) {
        assertThatThrownBy(() -> report(
                        "| Mode | Frequency (MHz) | Gain (dBi) | Power (dBm) |",
                        "| BLE | 2402 | 2 | 10 |",
                        "The second radio",
                        "| Mode | Frequency (MHz) | Gain (dBi) | Power (dBm) |",
                        "| WLAN | 5180 | 2 | " + power + " |"))
                .hasMessageContaining("table 2, row 2: \"Power (dBm)\": \"" + power + "\" is not a number");
    }

    @Test
    void theEndOfALongReportCountsToo() {
        String words = "words\n".repeat(3_100);

        assertThat(Tables.modes(
                        Tables.read("Frequency: 2412 MHz\nWLAN EIRP = 10 dBm\n" + words + "WLAN EIRP = 40 dBm")))
                .hasSize(2)
                .anyMatch(mode -> mode.endsWith("40.00"));
        assertThat(Tables.modes(Tables.read(
                        "Frequency: 2412 MHz\nOutput power = 20 dBm\n" + words.repeat(7) + "Antenna gain: 12 dBi")))
                .singleElement()
                .matches(mode -> mode.endsWith("32.00"));
    }

    @Test
    void noAlternativeInAnAntennaListIsPassedOver() {
        assertThat(Tables.modes(
                        Tables.read(MODES + "a,2412,20,A,2\n".repeat(320) + LIST + "Listed antenna,B,2400,2500,12,A")))
                .hasSize(320)
                .allMatch(mode -> mode.endsWith("32.00"));
        assertThatThrownBy(() -> Tables.read(LIST + "Listed antenna,B,2400,2500,12\nListed antenna,B,5000,6000,12,A\n"
                        + MODES + "a,2412,20,A,2"))
                .hasMessageContaining("line 4: \"Alternative to\": differs from that in the antenna's first row");
    }

    @Test
    void measuredFieldsCannotBeMovedCloser() {
        InputFile table = Tables.file("Mode,Frequency (kHz),Measured H (A/m),Distance (cm)\nQi,127,0.5,15");
        InputFile device = Tables.file(
                DeviceFile.write(table.read(ReadOptions.NONE).devices().getFirst()));

        for (InputFile file : List.of(table, device)) {
            assertThatThrownBy(() -> file.read(at(5)))
                    .hasMessageContaining("measured at 15 cm, and say nothing about 5 cm");
            assertThat(Tables.assess(file.read(at(20))).verdict()).isEqualTo(Verdict.PASS);
        }
    }

    @Test
    void anOutsideResultCoversNoShorterDistanceThanItsFiles() {
        InputFile table = Tables.file(
                "Mode,Frequency (MHz),EIRP (dBm),Distance (cm),Outside result\na,2412,27,2,fcc: 0.4 of 1.6 W/kg; report 7");
        InputFile device = Tables.file(
                DeviceFile.write(table.read(ReadOptions.NONE).devices().getFirst()));

        for (InputFile file : List.of(table, device)) {
            assertThat(Tables.assess(file.read(at(3))).verdict()).isEqualTo(Verdict.PASS);
            assertThat(Tables.assess(file.read(at(0.5))).verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        }
    }

    private static ReadOptions at(double centimetres) {
        return ReadOptions.NONE.withDistance(Distance.ofCentimetres(centimetres));
    }

    private static Reading report(String... lines) {
        return InputFile.of("report", new MadeReport("", List.of(lines), List.of()).print(MadeReport.Form.WORD))
                .read(ReadOptions.NONE);
    }
}
