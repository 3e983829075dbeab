package dev.farfield.core.comparison;

import static dev.farfield.core.Samples.antenna;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.eirp;
import static dev.farfield.core.Samples.measured;
import static dev.farfield.core.Samples.withModes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChangeTest {
    private final Mode mode = conducted("900", 20);
    private final Device device = device("fcc", 20, mode, eirp("2400", 3));

    private static List<String> changes(Device before, Device after) {
        return Change.between(before, after).stream().map(Change::toString).toList();
    }

    @Test
    void listsEveryChangedFieldInUsersWords() {
        Device after = new Device(
                new Identity("Other", "Maker", "F-1", "I-1", "B"),
                new Exposure(Distance.ofCentimetres(5), Environment.OCCUPATIONAL, 4, true, Distance.ofCentimetres(2)),
                List.of("fcc", "eu"),
                List.of(new Antenna(
                        "A",
                        "Maker",
                        "P-1",
                        "Whip",
                        Distance.ofCentimetres(9),
                        0.5,
                        List.of(BandGain.of(2400, 2500, 3), BandGain.of(800, 950, 2)))),
                List.of(
                        new Radio(
                                "R1",
                                "MOD-1",
                                List.of(measured(mode, "fcc", 1)
                                        .withBand(Band.parse("902-928"))
                                        .withPower(new ModePower.Eirp(Power.ofDbm(21)), List.of())
                                        .withToleranceDb(1)
                                        .withCorrelated(false)
                                        .withDuty(50, "TDD"))),
                        device.radios().get(1)),
                List.of());
        assertThat(String.join("\n", changes(device, after))).isEqualTo("""
                Device, Model: Sample → Other
                Device, Manufacturer: none → Maker
                Device, FCC ID: none → F-1
                Device, IC number: none → I-1
                Device, Distance: 20 cm → 5 cm
                Device, Environment: General population → Occupational
                Device, Reflection factor: 1 → 4
                Device, Worn on a limb: no → yes
                Device, Antenna spacing: none → 2 cm
                Device, Markets: FCC → EU, FCC
                Device, Transmit together: all radios → none
                Antenna A, Maker: none → Maker
                Antenna A, Part number: none → P-1
                Antenna A, Type: none → Whip
                Antenna A, Size: none → 9 cm
                Antenna A, Cable loss: 0 dB → 0.5 dB
                Antenna A, Gain: 0 dBi at 0.001–1000000 MHz → 2 dBi at 800–950 MHz; 3 dBi at 2400–2500 MHz
                Radio R1, Module FCC ID: none → MOD-1
                R1 / M, Band: 900 MHz → 902–928 MHz
                R1 / M, Power: 20 dBm conducted → 21 dBm EIRP
                R1 / M, Tolerance: 0 dB → 1 dB
                R1 / M, Antennas: A → none
                R1 / M, Correlated chains: yes → no
                R1 / M, Duty: 100 % → 50 %
                R1 / M, Duty basis: none → TDD
                R1 / M, Outside results: none → FCC: 1 of 1.6 W/kg (SAR report 7)""");
    }

    @Test
    void describesWhatWasAddedOrRemoved() {
        Device after = device.withAntennas(
                        List.of(antenna("A", 0), antenna("B", 5).withCableLossDb(1)))
                .withRadios(List.of(
                        device.radios().getFirst(),
                        new Radio(
                                "LTE", "MOD-1", List.of(mode.withToleranceDb(1).withDuty(25, "")))));
        assertThat(changes(device, after))
                .containsExactly(
                        "Antenna B added: 5 dBi at 0.001–1000000 MHz, 1 dB cable loss",
                        "Radio LTE added: module MOD-1",
                        "Radio R2 removed",
                        "LTE / M added: 900 MHz, 20 dBm conducted, 1 dB tolerance, on A, 25 % duty",
                        "R2 / M removed: 2400 MHz, 3 dBm EIRP");
    }

    @Test
    void aRenameIsOneChange() {
        Device grouped = device.withSimultaneous(List.of(List.of("R1", "R2")));
        Device renamed = new Device(
                device.identity(),
                device.exposure(),
                device.ruleSets(),
                List.of(antenna("Whip", 0)),
                List.of(
                        Radio.of("R1", List.of(mode.withPower(mode.power(), List.of("Whip")))),
                        Radio.of("BLE", device.radios().get(1).modes())),
                List.of(List.of("BLE", "R1")));
        assertThat(changes(grouped, renamed))
                .containsExactly("Antenna Whip, Name: A → Whip", "Radio BLE, Name: R2 → BLE");
        assertThat(changes(withModes(device, mode), withModes(device, mode.withName("N"))))
                .containsExactly("R1 / N, Name: M → N");
        assertThat(changes(grouped, grouped.withSimultaneous(List.of())))
                .containsExactly("Device, Transmit together: R1 + R2 → none");
    }

    @Test
    void orderAndTheRevisionsLabelAreNoChange() {
        assertThat(changes(
                        device,
                        device.withIdentity(device.identity().withRevision("B"))
                                .withRadios(device.radios().reversed())))
                .isEmpty();
    }

    @Test
    void aCopyIsAddedAndNotRenamed() {
        assertThat(changes(withModes(device, mode), withModes(device, mode.withName("Copy"), mode)))
                .containsExactly("R1 / Copy added: 900 MHz, 20 dBm conducted, on A");
    }

    @Test
    void listingTheGroupsIsAChangeEvenWhereTheyAreTheSame() {
        Device listed = device.withSimultaneous(List.of(List.of("R1", "R2")));
        assertThat(changes(device, listed)).containsExactly("Device, Transmit together: all radios → R1 + R2");
        assertThat(changes(listed, device)).containsExactly("Device, Transmit together: R1 + R2 → all radios");
    }
}
