package dev.farfield.web.device.edit;

import static dev.farfield.web.device.edit.Fixtures.GATEWAY;
import static dev.farfield.web.device.edit.Fixtures.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedBandsTest {
    private static final Device EXPORTED = GATEWAY.withRuleSets(List.of("fcc-v06", "eu"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B2, B4; 12,                    | B2~B4~B12
            B2 B4 12                       | B2~B4~B12
            LTE 2/4/12                     | LTE 2~LTE 4~LTE 12
            n77/78, B2, 2                  | n77~n78~B2
            BR/EDR, Wi-Fi 2.4 GHz, GSM 850 | BR/EDR~Wi-Fi 2.4 GHz~GSM 850
            """)
    void readsListsAsPeopleWriteThem(String list, String names) {
        assertThat(NamedBands.names(list)).containsExactly(names.split("~", -1));
    }

    @Test
    void leavesBandsOutOfTheDevicesOwnMarketsAndOnlyWhenAskedTo() {
        assertThat(added("bands", "B1, B12, B41")).map(Mode::notIn).containsOnly(List.of());
        assertThat(added("bands", "B1, B12, B41", "leaveOut", "true"))
                .map(Mode::notIn)
                .containsExactly(List.of("us"), List.of("eu"), List.of());
    }

    @Test
    void onlyGsmTakesTheDutyOfItsTimeSlots() {
        assertThat(added("bands", "GSM 850, B5", "slots", "25"))
                .map(mode -> mode.dutyPercent() + " " + mode.dutyBasis())
                .containsExactly("25.0 GSM, 2 of 8 time slots", "100.0 ");
    }

    @Test
    void namesEveryBandThatCannotBeAdded() {
        assertThatThrownBy(() -> added("bands", "B99, LoRa, B12, BLE", "antennas", "PCB"))
                .hasMessageContainingAll("B99", "fits several", "does not cover the band of mode \"B12\"");
        assertThatThrownBy(() -> added("bands", "2440")).hasMessageContaining("not a known band");
    }

    private static List<Mode> added(String... fields) {
        Device device =
                NamedBands.add(EXPORTED, typed(fields).with("into", "LTE").with("power", "23"));
        assertThat(device.groups()).containsExactly(List.of("Wi-Fi", "Zigbee", "LTE"));
        return device.radios().getLast().modes();
    }
}
