package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Environment;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.rows.ReadOptions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which reports word what they state beside their tables. The expected values are model-computed. */
class StatementsTest {
    private static final String[] TABLE = {
        "| Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) |", "| WLAN | 2412 | 20 | 0 |", "| BLE | 2402 | 10 | 0 |"
    };
    private static final String[] NO_GAIN = {"| Mode | Frequency (MHz) | Power (dBm) |", "| WLAN | 2412 | 20 |"};

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Tune-up tolerance: +/-2dB                        # 22.00
            A 2 dB tune-up tolerance applies.                # 22.00
            The output power may vary by ±2 dB.              # 22.00
            Tolerance: +2/-1 dB                              # 22.00
            Tolerance: -3/+2 dB                              # 22.00
            Tolerance: +2 dB / -3 dB                         # 22.00
            Tolerance: 2. 0 dB                               # 22.00
            Tolerance - 2 dB                                 # 22.00
            Tolerance:¶2 dB                                  # 22.00
            Tolerance: 1 dB for BLE and 2 dB for WLAN        # 22.00
            The tolerance for 802.11b at 2.4 GHz is ±2 dB.   # 22.00
            The tolerance of the antenna's gain is 2 dB.     # 22.00
            Tolerance: 1 dB Cable loss: 3 dB                 # 21.00
            Beamforming adds 3 dB.                           # 23.00
            An array gain of 3 dB applies.                   # 23.00
            The tune-up procedure reduces the power by 3 dB. # 20.00
            The tune-up power is 20 dB.                      # 20.00
            The 3 dB beamwidth of the array is 30 degrees.   # 20.00
            """)
    void aToleranceOrAnArrayGain(String text, String eirp) {
        assertThat(Tables.modes(report(text, TABLE)).getFirst()).endsWith(eirp);
    }

    @Test
    void aToleranceThatIsIncludedIsLeftOutWhereTheResultsFollowWithoutIt() {
        Reading reading = report(
                "The powers include a 2 dB tolerance.",
                "| Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) | S (mW/cm{2}) |",
                "| WLAN | 2412 | 20 | 0 | 0.0199 |");

        assertThat(Tables.modes(reading)).containsExactly("WLAN; 2412; 20.00");
        assertThat(reading.check(RuleBook.standard()).findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            A factor of 2.56 allows for ground reflection. # 2.56
            Ground reflection factor: 1.6                  # 2.56
            The reflection factor is 4.                    # 4
            100% reflection is assumed.                    # 4
            Reflection is left out, as section 1.6 says.   # 1
            """)
    void aReflection(String text, double factor) {
        assertThat(report(text, TABLE).devices().getFirst().exposure().reflectionFactor())
                .isEqualTo(factor);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            The second antenna has a gain of 6 dB.        # 26.00
            Optional antenna: 6-dBi dipole                # 26.00
            Patch antenna: 6. 5 dBi                       # 26.50
            Patch antenna: 6 .5dBi                        # 26.50
            1. 5 dBi patch antenna                        # 25.00
            Patch antenna: 6 dBic                         # 26.00
            Patch antenna: 6 dB(i)                        # 26.00
            Patch antenna gain: 4 (numeric)               # 26.02
            Antenna 1: 2 dBi, Antenna 2: 6                # 26.00
            The amplifier at the antenna has a gain of 9 dB. # 21.00
            """)
    void aHigherGain(String text, String eirp) {
        assertThat(Tables.modes(report("Antenna gain: 1 dBi¶" + text, NO_GAIN)).getFirst())
                .endsWith(eirp);
    }

    @ParameterizedTest
    @CsvSource({"External antenna: 9 dBi", "An antenna's gain shall not exceed 9 dBi."})
    void aHigherGainThatFitsLessWellIsNoted(String text) {
        assertThat(report("WLAN: 1 dBi¶" + text, NO_GAIN).notes())
                .anyMatch(note -> note.contains("a higher gain, 9 dBi (paragraph 2)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            The device is held 1 cm from the head.          # 1
            The device is held 0. 8 cm from the head.       # 0.8
            The device is held 2. 5 cm from the head.       # 2.5
            The device is kept 25. 0 cm from the head.      # 25
            1. 25 cm from the user is the least distance.   # 25
            The user is 5 cm from the antenna.              # 5
            The device is worn on the wrist.                # 0.5
            The device is used within 20 cm of the user.    # 0.5
            Device type: | ☒ Portable ☐ Mobile              # 0.5
            Device type: | ☐ Portable ☒ Mobile              # 20
            The portable lamp is kept 25 cm from the user.  # 25
            """)
    void aDistance(String text, double centimetres) {
        assertThat(Tables.assess(report(text, TABLE)).modes().getFirst().distanceCm())
                .isEqualTo(centimetres);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Occupational/Controlled               # OCCUPATIONAL
            ☒ Occupational ☐ General population   # OCCUPATIONAL
            ☒ Occupational¶☐ General population   # OCCUPATIONAL
            ☐ Occupational¶☒ General population   # GENERAL
            Occupational ☐ General population ☒   # GENERAL
            Occupational¶General population       # GENERAL
            Occupational | General population     # GENERAL
            Occupational, General population      # GENERAL
            """)
    void theTierOnAForm(String options, Environment tier) {
        assertThat(report("Exposure category: | " + options, TABLE)
                        .devices()
                        .getFirst()
                        .exposure()
                        .environment())
                .isEqualTo(tier);
    }

    @ParameterizedTest
    @CsvSource({"☐,1", "☒,2"})
    void aDenialCountsOnlyIfItsBoxIsTicked(String box, int groups) {
        assertThat(report(box + " The radios cannot transmit simultaneously.", TABLE)
                        .devices()
                        .getFirst()
                        .groups())
                .hasSize(groups);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Target (dBm) | Tolerance ±(dB)         # 20 | 1.5  # Measured power (dBm)     # true
            Power (dBm) | Tolerance (dB)           # 20 | ±1.5 # Power (dBm)              # true
            Channel | Tune-up (dBm)                # 1 | 20±1  # Measured power (dBm)     # true
            Channel | Max. tune-up power (dBm)     # 1 | 21.5  # Measured power (dBm)     # true
            Peak power (dBm) | Tune-up (dBm)       # 25 | 21.5 # Measured power (dBm)     # true
            Target (dBm) | Tolerance (dB)          # 19 | 1    # Measured power (dBm)     # false
            Tune-up power (dBm) | Tolerance (dB)   # 20 | 1    # Power (dBm)              # false
            Channel | Peak power (dBm)             # 1 | 23    # Power (dBm)              # false
            Channel | Max. tune-up power (dBm)     # 1 | 29    # Frame average power (dBm) # false
            """)
    void aHigherTuneUpPowerThatTheResultsIgnoreHoldsBackTheVerdict(
            String headings, String figures, String used, boolean held) {
        InputFile file = MadeReport.file(
                List.of(
                        "Distance: 20 cm",
                        "| Mode | " + headings + " |",
                        "| WLAN | " + figures + " |",
                        "Results",
                        "| Mode | Frequency (MHz) | " + used + " | Gain (dBi) | S (mW/cm{2}) |",
                        "| WLAN | 2412 | 20 | 0 | 0.0199 |"),
                MadeReport.Form.WORD);

        assertThat(file.preview(ReadOptions.NONE).doubted()).isEqualTo(held);
        assertThat(Tables.modes(file.read(ReadOptions.NONE.withAsRead(true)))).containsExactly("WLAN; 2412; 20.00");
    }

    /** Takes paragraphs that ¶ sets apart. */
    private static Reading report(String text, String... table) {
        List<String> lines =
                Stream.concat(Stream.of(text.split("¶", -1)), Stream.of(table)).toList();
        return MadeReport.file(lines, MadeReport.Form.WORD).read(ReadOptions.NONE);
    }
}
