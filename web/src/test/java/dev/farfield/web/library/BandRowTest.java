package dev.farfield.web.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.BandGain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandRowTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B12          | 2     | dBi | 2 dBi at 699–716 MHz
            LTE Band 12  | 0     | dBd | 2.15 dBi at 699–716 MHz
            B2,B4        | 1 dBi | dBd | 1 dBi at 1850–1910 MHz; 1 dBi at 1710–1755 MHz
            2.4-2.5 GHz  | 4,5   | dBi | 4.5 dBi at 2400–2500 MHz
            13,56        | -3    | dBi | -3 dBi at 13.56 MHz
            """)
    void takesBandNamesAndUnits(String band, String gain, String unit, String expected) {
        assertThat(row(band, gain, unit).read().stream().map(BandGain::toString))
                .containsExactly(expected.split("; "));
    }

    @ParameterizedTest
    @CsvSource({"LoRa, fits several bands", "B999, is not a known band", "'', must be a frequency"})
    void refusesABandThatItCannotBeSureOf(String band, String reason) {
        BandRow row = row(band, "2", "dBi");

        assertThat(row.read()).isEmpty();
        assertThat(row.getBandError()).contains(reason);
    }

    private static BandRow row(String band, String gain, String unit) {
        BandRow row = new BandRow();
        row.setBand(band);
        row.setGain(gain);
        row.setUnit(unit);
        return row;
    }
}
