package dev.farfield.web.device.edit;

import static dev.farfield.web.device.edit.Fixtures.GATEWAY;
import static dev.farfield.web.device.edit.Fixtures.first;
import static dev.farfield.web.device.edit.Fixtures.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            conducted      | 17,5          | 17.5 dBm conducted
            conducted      | −3 dBm        | -3 dBm conducted
            conducted      | 100 mW        | 20 dBm conducted
            conducted      | 2W            | 33.011 dBm conducted
            conducted      | 17 / 17.5     | 17, 17.5 dBm conducted
            conducted      | 17, 18        | 17, 18 dBm conducted
            conducted      | 17,5; 18,5    | 17.5, 18.5 dBm conducted
            conducted      | 0 dBW         | 30 dBm conducted
            conducted      | 30 dBm EIRP   | 30 dBm EIRP
            conducted      | 6 V/m, 0.35 A/m | 6 V/m, 0.35 A/m measured
            ''             | 17            | 17 dBm conducted
            EIRP           | 6.5           | 6.5 dBm EIRP
            ERP dBm        | 6.5           | 6.5 dBm ERP
            Field dBµV/m   | 95.2 @ 3      | 95.2 dBµV/m at 3 m
            Field strength | 95 dBuV/m at 10 m | 95 dBµV/m at 10 m
            """)
    void readsAPowerAndShowsItSoThatItReadsTheSame(String kind, String power, String expected) {
        Device changed = Modes.change(GATEWAY, typed("kind", kind, "power", power));

        assertThat(first(changed).output()).hasToString(expected);
        assertThat(Modes.change(changed, typed("power", first(changed).output().figures())))
                .isEqualTo(changed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power     | abc       | power     | is not a number
            power     | ''        | power     | must not be empty
            power     | NaN       | power     | is not a number
            power     | 1,000 mW  | power     | ambiguous
            power     | 3 MW      | power     | MW
            power     | 95 @ 3    | power     | is a field strength
            power     | 500       | power     | must be from
            kind      | field     | kind      | such as 95.2 @ 3
            kind      | radiated  | kind      | must be conducted
            band      | 2462-2412 | band      | reversed
            band      | 5180      | antennas  | does not cover
            tolerance | -1        | tolerance | must be from 0
            duty      | 0         | duty      | above 0
            duty      | 101       | duty      | at most 100
            antennas  | Whip      | antennas  | no antenna "Whip"
            antennas  | PCB, PCB  | antennas  | both at once or either
            antennas  | PCB or PCB | antennas | both at once or either
            band      | LoRa      | band      | fits several bands
            distance  | near      | distance  | not a number
            name      | g         | name      | duplicate
            name      | ''        | name      | must not be empty
            """)
    void refusesAValueAtItsField(String field, String value, String marked, String reason) {
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> Modes.change(GATEWAY, typed(field, value)));

        assertThat(FieldNames.onPage(refusal)).isEqualTo(marked);
        assertThat(refusal.reason()).contains(reason);
    }

    @Test
    void movesABandAndItsAntennaTogetherWhateverTheAntennaIsCalled() {
        Mode mode = first(
                Modes.change(GATEWAY, typed("band", "5180–5240", "antennas", "PCB + whip, 5 GHz + pcb + whip, 5 ghz")));

        assertThat(mode.antennas()).containsExactly("PCB + whip, 5 GHz", "PCB + whip, 5 GHz");
    }

    @Test
    void doesNotTakeOneFigureOverChainsAsTheirSumUnlessToldSo() {
        Device chains = Modes.change(GATEWAY, typed("power", "17 / 17"));

        assertThat(first(chains).antennas()).containsExactly("PCB", "PCB");
        assertThatThrownBy(() -> Modes.change(chains, typed("power", "18"))).hasMessageContaining("18 / 18");
        assertThat(first(Modes.change(chains, typed("power", "21 total"))).power())
                .hasToString("21 dBm conducted");
        assertThatThrownBy(() -> Modes.change(chains, typed("antennas", "PCB + PCB + PCB")))
                .hasMessageContaining("chain count");
    }

    @Test
    void aDuplicateGetsAFreeNameAndNoOutsideResult() {
        Device measured = OutsideResults.add(
                GATEWAY,
                typed("ruleSet", "fcc", "value", "0.8", "limit", "1.6", "unit", "W/kg", "reference", "SAR 17"));

        Device twice = Modes.duplicate(Modes.duplicate(measured, typed()), typed("mode", "b (2)"));

        assertThat(twice.radios().getFirst().modes())
                .extracting(Mode::name)
                .containsExactly("b", "b (2)", "b (3)", "g");
        assertThat(twice.radios().getFirst().modes())
                .extracting(mode -> mode.evaluations().size())
                .containsExactly(1, 0, 0, 0);
        assertThat(OutsideResults.remove(measured, typed("position", "0"))).isEqualTo(GATEWAY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distance  | 5 mm          | 0.5 cm
            band      | 2.4 GHz       | 2400 MHz
            band      | BLE           | 2402–2480 MHz
            tolerance | +/-1          | 1 dB
            tolerance | ±1.5 dB       | 1.5 dB
            duty      | 25 %          | 25 %
            dutyBasis | One slot in 4 | One slot in 4
            """)
    void readsUnitsAsPeopleTypeThem(String cell, String typed, String expected) {
        assertThat(ModeCells.FIELDS.get(cell).describe(first(Modes.change(GATEWAY, typed(cell, typed)))))
                .isEqualTo(expected);
    }

    @Test
    void aNewRowTakesAnAntennaOnlyIfItCoversTheBand() {
        assertThat(added(GATEWAY, "name", "n", "band", "2437").antennas()).containsExactly("PCB");
        assertThat(added(GATEWAY, "band", "U-NII-3").antennas()).containsExactly("PCB + whip, 5 GHz");
        assertThat(added(GATEWAY, "name", "NFC"))
                .returns(true, Mode::gainUnknown)
                .returns(13.56, mode -> mode.band().fromMHz());
        assertThat(added(GATEWAY, "band", "125 kHz").band().fromMHz()).isEqualTo(0.125);
        assertThat(added(GATEWAY, "band", "2437", "antennas", "none").antennas())
                .isEmpty();

        Device two = GATEWAY.withAntennas(
                Lists.plus(GATEWAY.antennas(), GATEWAY.antennas().getLast().withName("Dish")));
        assertThatThrownBy(() -> added(two, "band", "U-NII-3"))
                .hasMessageContaining("several antennas cover this band");
    }

    @Test
    void aNewRowTakesTheDistanceOfItsRadio() {
        Device worn = Radios.change(GATEWAY, typed("distance", "5 mm"));

        assertThat(worn.modes().map(ModeField.DISTANCE::text)).containsExactly("0.5", "0.5", "");
        assertThat(added(worn, "band", "BLE").distance()).hasToString("0.5 cm");
    }

    @Test
    void aMeasurementKeepsTheDistanceAtWhichItWasMade() {
        Device measured = Modes.change(Modes.change(GATEWAY, typed("tolerance", "1")), typed("power", "6 V/m"));

        assertThat(first(Conditions.change(measured, typed("distance", "50"))))
                .returns("20", ModeField.DISTANCE::text)
                .returns(0.0, Mode::toleranceDb);

        Device fromAFile = measured.withModes((radio, mode) -> mode.with(ModeField.DISTANCE, null));
        assertThat(Conditions.change(fromAFile, typed("distance", "1"))
                        .radios()
                        .getFirst()
                        .modes())
                .map(ModeField.DISTANCE::text)
                .containsExactly("20", "");
    }

    private static Mode added(Device device, String... cells) {
        return Modes.add(device, typed(cells).with("power", "10"))
                .radios()
                .getFirst()
                .modes()
                .getLast();
    }

    @Test
    void movesAModeToAnotherRadio() {
        Device moved = Modes.move(GATEWAY, typed("toRadio", "Zigbee"));

        assertThat(moved.radios().getFirst().modes()).extracting(Mode::name).containsExactly("g");
        assertThat(moved.radios().getLast().modes()).extracting(Mode::name).containsExactly("O-QPSK", "b");
    }
}
