package dev.farfield.web.device.edit;

import static dev.farfield.web.device.edit.Fixtures.GATEWAY;
import static dev.farfield.web.device.edit.Fixtures.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Device;
import java.util.List;
import org.junit.jupiter.api.Test;

class RadiosTest {
    @Test
    void groupsFollowARadioThatIsAddedRenamedOrRemoved() {
        assertThat(Radios.add(GATEWAY, typed("name", "LTE")).groups())
                .containsExactly(List.of("Wi-Fi", "Zigbee", "LTE"));
        assertThat(Radios.change(GATEWAY, typed("name", "WLAN")).groups()).containsExactly(List.of("WLAN", "Zigbee"));
        assertThat(Radios.remove(GATEWAY, typed()).groups()).containsExactly(List.of("Zigbee"));
    }

    @Test
    void untickingAllTogetherChangesNoSumUntilARadioIsTakenOut() {
        Device stated = Radios.allTogether(GATEWAY.withSimultaneous(null), typed("ticked", "false"));

        assertThat(stated).isEqualTo(GATEWAY);
        assertThat(Radios.changeGroup(stated, typed("group", "0", "ticked", "false"))
                        .groups())
                .containsExactly(List.of("Zigbee"), List.of("Wi-Fi"));
    }

    @Test
    void keepsAnAntennaThatIsInUseAndTheLastMarket() {
        assertThatThrownBy(() -> AntennaEdits.remove(GATEWAY, typed("antenna", "PCB")))
                .hasMessageContaining("mode \"b\"");
        assertThatThrownBy(() -> Conditions.market(GATEWAY, typed("market", "fcc", "ticked", "false")))
                .hasMessageContaining("at least one market");
    }
}
