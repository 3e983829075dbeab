package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.rows.ReadOptions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Modes that a report sums are never read as one radio's alternatives. The expected values are model-computed. */
class SummedModesTest {
    private static final String ROUTER = """
            | Band | Frequency (MHz) | Power (dBm) | Gain (dBi) | S (mW/cm{2}) | Limit (mW/cm{2}) |
            | WLAN 2.4 GHz | 2437 | 27.0 | 5.0 | 0.3153 | 1.0 |
            | WLAN 5.2 GHz | 5200 | 26.5 | 6.0 | 0.3538 | 1.0 |
            | WLAN 5.3 GHz | 5300 | 20.0 | 6.0 | 0.0792 | 1.0 |
            | WLAN 5.8 GHz | 5785 | 27.5 | 6.0 | 0.4454 | 1.0 |
            | WLAN 6 GHz | 6115 | 22.0 | 6.0 | 0.1255 | 1.0 |
            """;
    private static final String MODEM = """
            | Band | Frequency (MHz) | Power (dBm) | Gain (dBi) | S (mW/cm{2}) | Limit (mW/cm{2}) |
            | LTE B2 | 1850 | 25.0 | 5.0 | 0.1989 | 1.000 |
            | LTE B12 | 699 | 25.0 | 3.0 | 0.1255 | 0.466 |
            | 5G NR n77 | 3700 | 27.0 | 5.0 | 0.3153 | 1.000 |
            """;
    private static final String PORTS = """
            | Mode | Antenna | Frequency (MHz) | Power (dBm) | Gain (dBi) | S (mW/cm{2}) |
            | 802.11n | %s | 2437 | 27.0 | 5.0 | 0.3153 |
            | 802.11n | %s | 2437 | 26.5 | 5.0 | 0.2810 |
            """;

    private static final String PAIR = """
            | Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) | S (mW/cm{2}) |
            | %s | %d | 27.0 | 5.0 | 0.3153 |
            | %s | 2440 | 28.0 | 6.0 | 0.4997 |
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            The device is a router.                                                     # 0.4454
            The 2.4 GHz and 5 GHz bands cannot transmit simultaneously.                 # 0.4454
            The 2.4 GHz and 5 GHz bands transmit simultaneously.                        # 0.7607
            2.4G and 5G can work concurrently, but BT cannot transmit simultaneously.   # 0.7607
            Both bands operate at the same time.                                        # 0.7607
            Simultaneous cases: 2.4G + 5.2G; 2.4G + 5.8G                                # 0.7607
            The 2.4 GHz, 5 GHz and 6 GHz radios transmit simultaneously.                # 0.8862
            Simultaneous transmission: WLAN 2.4G + WLAN 5.2G + WLAN 5.8G                # 1.1145
            0.3153 + 0.3538 + 0.4454 = 1.1145                                           # 1.1145
            0.315/1 + 0.354/1 + 0.445/1 = 1.114                                         # 1.1145
            31.5% + 35.4% + 44.5% = 111.4%                                              # 1.1145
            The sum of the ratios is 1.1145.                                            # 1.1145
            Total MPE ratio: 1,1145                                                     # 1.1145
            Worst case¶| A | B | C | Total | Limit |¶| 0.3153 | 0.3538 | 0.4454 | 1.1145 | 1.0 | # 1.1145
            Worst case¶| Radio | Ratio |¶| A | 0.3538 |¶| B | 0.4454 |¶| Total | 0.7992 |      # 0.7992
            0.3153 + 0.4454 = 0.7607, and 0.3153 + 0.3538 = 0.6691                      # 0.7607
            0.5000 + 0.2992 = 0.7992                                                    # 0.4454
            The total power is 0.7992 W.                                                # 0.4454
            The total follows from P = 26 + 1 dBm, G = 0.7992.                          # 0.4454
            The total is within the limit of 1.1310.                                    # 0.4454
            The total power is 0.7992 dB above the rating.                              # 0.4454
            """)
    void theBandsOfARouter(String text, double total) {
        assertTotal(ROUTER + text, total);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            The device is a modem.                            # 0.3153
            EN-DC is supported.                               # 0.5847
            LTE and 5G NR transmit simultaneously.            # 0.5847
            LTE and NR cannot transmit simultaneously.        # 0.3153
            0.1255/0.466 + 0.3153/1 = 0.585                   # 0.5847
            Uplink carrier aggregation: 0.199 + 0.269 = 0.468 # 0.5847
            """)
    void theBandsOfAModem(String text, double total) {
        assertTotal(MODEM + text, total);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ANT1    # ANT2    # Both antennas transmit simultaneously.     # 0.5963
            Chain 0 # Chain 1 # The chains operate concurrently for MIMO.  # 0.5963
            Left    # Right   # 0.3153 + 0.2810 = 0.5963                   # 0.5963
            ANT1    # ANT2    # The antennas are for diversity.            # 0.3153
            Dipole  # Patch   # Both antennas transmit simultaneously.     # 0.3153
            ANT1+2  # ANT2    # Both antennas transmit simultaneously.     # 0.3153
            """)
    void theAntennasOfARadio(String first, String second, String text, double total) {
        assertTotal(PORTS.formatted(first, second) + text, total);
    }

    @Test
    void aRouterOverTheLimitFailsAndItsOtherModesGoWithTheirLike() {
        Reading reading = read(ROUTER + "The sum of the ratios is 1.1145.", MadeReport.Form.WORD);
        assertThat(Tables.assess(reading).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(reading.devices().getFirst().radios())
                .map(radio -> radio.name() + ": " + radio.modes().size())
                .containsExactly("Wi-Fi: 1", "Wi-Fi (2): 2", "Wi-Fi (3): 2");
        assertThat(reading.notes()).anyMatch(note -> note.startsWith("The total 1.1145 adds modes of \"Wi-Fi\""));
    }

    @Test
    void anExemptRadioMayHaveAShareOfATotal() {
        Reading reading = read(ROUTER + """
                The tag
                | Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) | Distance (cm) | Threshold (mW) |
                | BLE | 2480 | 0.0 | 0.0 | 0.5 | 2.72 |
                0.4454 + 0.368 = 0.813""", MadeReport.Form.WORD);
        assertThat(reading.notes()).noneMatch(note -> note.contains("has no row"));
    }

    @Test
    void aRadioColumnDoesNotHideASum() {
        assertTotal("""
                | Transmitter | Frequency (MHz) | Power (dBm) | Gain (dBi) | MPE ratio | Sum of ratios |
                | WLAN | 2437 | 27.0 | 5.0 | 0.3153 | 0.7607 |
                | WLAN | 5785 | 27.5 | 6.0 | 0.4454 | ^ |""", 0.7607);
    }

    @Test
    void aSumThatCannotBePlacedIsNoted() {
        assertThat(read(PORTS.formatted("Left", "Right") + "The two can transmit simultaneously.", MadeReport.Form.WORD)
                        .notes())
                .anyMatch(note -> note.startsWith("The document speaks of transmitting together"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            0.4454 + 0.6120 = 1.0574                       # The total 1.0574 is more than
            0.4454 + 0.4454 = 0.8908                       # The total 0.8908 is more than
            Sums¶| A | B | Total |¶| 0.4454 | 0.6120 | 1.0574 | # The total 1.0574 is more than
            | LTE B12 | 699 | / | / | 0.2500 | 0.466 |     # A row prints a result but no power
            """)
    void aTransmitterWithNoInputsHoldsBackTheVerdictUntilTheReadingIsConfirmed(String text, String cause) {
        InputFile file = file(ROUTER + text, MadeReport.Form.WORD);
        Reading held = file.preview(ReadOptions.NONE);
        assertThat(held.devices()).isEmpty();
        assertThat(held.doubted()).isTrue();
        assertThat(held.errors().getFirst().message()).contains(cause);
        assertThat(file.read(ReadOptions.NONE.withAsRead(true)).notes()).anyMatch(note -> note.startsWith(cause));
        assertThat(file.check(ReadOptions.NONE, RuleBook.standard()).findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Link A   # Link B   # Both can operate at the same time. # 1.0166
            Link A   # Link B   # It uses one link or the other.     # 0.5169
            Link A   # Link B   # 0.3153/0.61 + 0.4997/1 = 1.017     # 1.0166
            LoRa     # Wi-Fi    # 0.3153/0.61 + 0.4997/1 = 1.017     # 1.0166
            LoRa     # Wi-Fi    # 0.517 + 0.4997 = 1.017             # 1.0166
            Module 1 # Module 2 # It has two modules.                # 1.0166
            RFID     # Radar    # It opens doors.                    # 1.0166
            """)
    void radiosOfOtherKinds(String first, String second, String text, double total) {
        assertTotal(PAIR.formatted(first, 915, second) + text, total);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            BT     # BLE    # BT and BLE can transmit simultaneously, as they are separate chips. # 0.8150
            BR/EDR # LE 1M  # The BLE radio and the Bluetooth radio work at the same time.        # 0.8150
            BT     # BLE    # Simultaneous cases: BLE + BT                                        # 0.8150
            Zigbee # Thread # Zigbee and Thread transmit concurrently.                            # 0.8150
            BT     # BLE    # BT and BLE cannot transmit simultaneously.                          # 0.4997
            BT     # BLE    # BT/BLE and a phone nearby may transmit simultaneously.              # 0.4997
            BT     # BLE    # It supports BT and BLE.                                             # 0.4997
            """)
    void twoProtocolsOfOneKind(String first, String second, String text, double total) {
        assertTotal(PAIR.formatted(first, 2441, second) + text, total);
    }

    @ParameterizedTest
    @CsvSource({"Radio", "Mode", "Item"})
    void aWorksheetKeepsItsNamesAfterOtherFigures(String label) {
        Reading reading =
                read("Distance: 20 cm¶" + "A line of text.¶".repeat(8) + """
                | %s | Zigbee | Z-Wave |
                | Frequency (MHz) | 2405 | 908.4 |
                | Output power (dBm) | 19.5 | 13.0 |
                | Antenna gain (dBi) | 3.0 | 1.0 |
                | Power density (mW/cm{2}) | 0.0354 | 0.0050 |""".formatted(label), MadeReport.Form.WORD);
        assertThat(reading.devices().getFirst().radios()).map(Radio::name).containsExactly("Zigbee", "Z-Wave");
        assertThat(reading.notes()).noneMatch(note -> note.contains("higher gain"));
    }

    @ParameterizedTest
    @EnumSource
    void aFrameAverageGivesTheDutyOnlyWhereTheResultsFollowFromIt(MadeReport.Form form) {
        String table = """
                Distance: 20 cm
                | Band | Frequency (MHz) | Burst power (dBm) | Frame average power (dBm) | Gain (dBi) | S (mW/cm{2}) |
                | GSM 850 | 824.2 | 33.50 | 24.47 | 2.0 | %s |
                | GPRS 850 | 824.2 | 31.00 | 27.99 | 2.0 | %s |""";
        Reading averaged = read(table.formatted("0.0882", "0.1985"), form);
        assertThat(averaged.devices().getFirst().modes().map(mode -> mode.dutyPercent()))
                .containsExactly(12.5, 50.0);
        assertThat(averaged.check(RuleBook.standard()).findings()).isEmpty();
        assertThat(read(table.formatted("0.7059", "0.3969"), form)
                        .devices()
                        .getFirst()
                        .modes())
                .allMatch(mode -> mode.dutyPercent() == 100);
    }

    private static void assertTotal(String report, double total) {
        for (MadeReport.Form form : List.of(MadeReport.Form.WORD, MadeReport.Form.RULED_PDF)) {
            assertThat(Tables.assess(read("Distance: 20 cm¶" + report, form)).totalRatio())
                    .as("%s", form)
                    .isCloseTo(total, within(0.0002));
        }
    }

    private static Reading read(String report, MadeReport.Form form) {
        return file(report, form).read(ReadOptions.NONE);
    }

    private static InputFile file(String report, MadeReport.Form form) {
        List<String> lines = Stream.of(report.split("[¶\n]", -1)).toList();
        return MadeReport.file(lines, form);
    }
}
