package dev.farfield.core.bands;

import static dev.farfield.core.Samples.assertClose;
import static dev.farfield.core.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerCapTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7 W ERP from 824 MHz | 40.601 | 824 | 7 W ERP from 824 MHz, 47 CFR 22.913
            250 mW EIRP          | 23.979 | 0   | 250 mW EIRP, 47 CFR 22.913
            23 dBm EIRP†         | 23     | 0   | 23 dBm EIRP, 47 CFR 22.913 (unconfirmed)
            """)
    void aCapIsReadAsEirp(String cell, double dBm, double fromMHz, String words) {
        PowerCap cap = PowerCap.parse(cell, "22.913");

        assertClose(cap.eirpDbm(), dBm);
        assertThat(cap).returns(fromMHz, PowerCap::fromMHz).hasToString(words);
    }

    @Test
    void aCapMustSayWhatKindOfPowerItIs() {
        assertRefused(() -> PowerCap.parse("3 W", "27.50"), "", "not a cap");
    }
}
