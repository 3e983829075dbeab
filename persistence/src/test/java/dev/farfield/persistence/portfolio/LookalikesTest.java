package dev.farfield.persistence.portfolio;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Identity;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.device.Devices;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LookalikesTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private final Lookalikes lookalikes = LAB.get(Lookalikes.class);

    @Test
    void aSecondDeviceWithAModelOrAnFccIdIsNamedUnlessTheFirstIsArchived() {
        long first = device("GW-1", "2AB-GW1");
        device("Unfiled", "");
        assertThat(lookalikes.ofDevices(List.of(first, device("Also unfiled", ""))))
                .isEmpty();

        assertThat(lookalikes.ofDevices(List.of(device("gw-1", ""))))
                .singleElement()
                .asString()
                .contains("(number " + first + ") has this model");
        long second = device("GW-2", "2ab gw1");
        assertThat(lookalikes.ofDevices(List.of(second)))
                .singleElement()
                .asString()
                .contains("has this FCC ID");

        LAB.get(Devices.class).archive(ENGINEER, first, true, null);
        assertThat(lookalikes.ofDevices(List.of(second))).isEmpty();
    }

    @Test
    void aSecondAntennaWithAPartNumberIsNamed() {
        long first = antenna("ANT-24");
        antenna("N/A");
        assertThat(lookalikes.ofAntenna(first)).isEmpty();
        assertThat(lookalikes.ofAntenna(antenna("N/A"))).isEmpty();
        assertThat(lookalikes.ofAntenna(antenna("ant-24")))
                .singleElement()
                .asString()
                .contains("(number " + first + ")");
    }

    private static long device(String model, String fccId) {
        return TestDevices.create(LAB, TestDevices.device(model).withIdentity(new Identity(model, "", fccId, "", "A")))
                .deviceId();
    }

    private static long antenna(String partNumber) {
        Antenna plain = TestDevices.antenna("Whip", 2);
        return LAB.get(Antennas.class)
                .create(ENGINEER, new Antenna("Whip", "", partNumber, "", null, 0, plain.gains()), null)
                .id();
    }
}
