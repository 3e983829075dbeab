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
            EIRP           | 6.5           | 6.5 dBm EIRP
            ERP dBm        | 6.5           | 6.5 dBm ERP
            Field dBµV/m   | 95.2 @ 3      | 95.2 dBµV/m at 3 m
            Field strength | 95 dBuV/m at 10 m | 95 dBµV/m at 10 m
            """)
    void readsAPowerAndShowsItSoThatItReadsTheSame(String kind, String power, String expected) {
        Device changed = Modes.change(GATEWAY, typed("kind", kind, "power", power));

        assertThat(first(changed).power()).hasToString(expected);
        assertThat(Modes.change(
                        changed, typed("power", PowerText.of(first(changed).power()))))
                .isEqualTo(changed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power     | abc       | power     | is not a number
            power     | ''        | power     | must not be empty
            power     | NaN       | power     | is not a number
            power     | 1,000 mW  | power     | ambiguous
            power     | 3 dBW     | power     | is not a number
            power     | 3 MW      | power     | is not a number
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
            antennas  | ''        | antennas  | needs an antenna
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
        Device measured = Modes.addOutsideResult(GATEWAY, typed("ruleSet", "fcc", "value", "0.8", "limit", "1.6"));

        Device twice = Modes.duplicate(Modes.duplicate(measured, typed()), typed("mode", "b (2)"));

        assertThat(twice.radios().getFirst().modes())
                .extracting(Mode::name)
                .containsExactly("b", "b (2)", "b (3)", "g");
        assertThat(twice.radios().getFirst().modes())
                .extracting(mode -> mode.evaluations().size())
                .containsExactly(1, 0, 0, 0);
        assertThat(Modes.removeOutsideResult(measured, typed("position", "0"))).isEqualTo(GATEWAY);
    }

    @Test
    void movesAModeToAnotherRadio() {
        Device moved = Modes.move(GATEWAY, typed("toRadio", "Zigbee"));

        assertThat(moved.radios().getFirst().modes()).extracting(Mode::name).containsExactly("g");
        assertThat(moved.radios().getLast().modes()).extracting(Mode::name).containsExactly("O-QPSK", "b");
    }
}
