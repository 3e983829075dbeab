package dev.farfield.core.device;

import static dev.farfield.core.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.Samples;
import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import dev.farfield.core.rules.RuleBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedValuesTest {
    private static final Mode MODE = Samples.eirp("2412", 10);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Band      | 125 kHz            | 0.125 MHz
            Band      | 2.4-2.4835 GHz     | 2400–2483.5 MHz
            Band      | 110 kHz to 1.2 MHz | 0.11–1.2 MHz
            Band      | LTE Band 12        | 699–716 MHz
            Band      | Cat-M1 Band 12     | 699–716 MHz
            Band      | NB-IoT B12         | 699–716 MHz
            Band      | NR n12             | 699–716 MHz
            Band      | WCDMA Band V       | 824–849 MHz
            Band      | n77                | 3300–4200 MHz
            Band      | unii 2a            | 5250–5350 MHz
            Band      | 802.11g            | 2412–2472 MHz
            Band      | 12                 | 12 MHz
            Distance  | 5 mm               | 0.5 cm
            Distance  | 8 in               | 20.32 cm
            Distance  | touching           | 0 cm
            Tolerance | +/-1               | 1 dB
            Tolerance | ± 1,5 dB           | 1.5 dB
            Tolerance | +1/-2 dB           | 1 dB
            Duty      | 12.5%              | 12.5 %
            Power     | 100 mW             | 20 dBm conducted
            Power     | 2 W ERP            | 33.011 dBm ERP
            Power     | -10 dBW            | 20 dBm conducted
            Power     | 10 / 10 mW         | 10, 10 dBm conducted
            Power     | 95 dBuV/m @ 300 cm | 95 dBµV/m at 3 m
            Power     | H=350 mA/m; 6 V/m  | 6 V/m, 0.35 A/m measured
            """)
    void valuesAreReadAsPeopleTypeThem(String label, String typed, String read) {
        ModeField<?> field = ModeField.ALL.stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();

        assertThat(field.describe(MODE.toBuilder().type(field, typed).build())).isEqualTo(read);
    }

    @Test
    void aWrongUnitOrNameIsRefusedWithTheChoices() {
        assertRefused(() -> Distance.parse("5 dBm"), "", "must be in mm, cm, m, in or ft");
        assertRefused(() -> Power.parse("3 MW"), "", "is megawatts");
        assertRefused(() -> ModeField.DUTY.parse("3 dB"), "", "must be in %");
        assertRefused(() -> ModeOutput.parse("measured", "6"), "", "give each measured field its unit");
        assertRefused(() -> ModeOutput.parse("field", "1 V/m at 3 m"), "", "must be in dBµV/m");
        assertRefused(() -> MODE.toBuilder().type(ModeField.BAND, "LoRa"), "", "EU868 (863–870 MHz) or US915");
        assertRefused(() -> MODE.toBuilder().type(ModeField.BAND, "B99"), "", "not a known band");
        assertRefused(
                () -> BandCatalogue.standard().get("B12", Band.parse("698-716")),
                "",
                "does not lie in B12 (699–716 MHz)");
    }

    @Test
    void aBandsNameStaysOnlyWhileItIsTrue() {
        Mode named = MODE.toBuilder().type(ModeField.BAND, "B12").build();

        assertThat(named.withBand(Band.parse("700-710")).bandName()).isEqualTo("B12");
        assertThat(named.withBand(Band.parse("700-720")).bandName()).isEmpty();
        assertThat(BandCatalogue.standard().get("GSM 850").duties())
                .extracting(NamedBand.Duty::percent)
                .containsExactly(12.5, 25.0, 37.5, 50.0);
    }

    @Test
    void theCatalogueNamesOnlyKnownMarkets() {
        assertThat(BandCatalogue.standard().all().stream().flatMap(band -> band.notUsedIn().stream()))
                .isSubsetOf(RuleBook.standard().markets().keySet());
    }
}
