package dev.farfield.core.device;

import static dev.farfield.core.Samples.antenna;
import static dev.farfield.core.Samples.assertRefused;
import static dev.farfield.core.Samples.assess;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.measured;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Power;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeviceTest {
    private final Mode mode = conducted("2402-2480", 10);
    private final Device device = device("fcc", 20, mode, mode, mode);

    @Test
    void refusesBadModes() {
        assertRefused(() -> mode.withDuty(0, ""), "dutyPercent", "above 0");
        assertRefused(() -> mode.withDuty(100.1, ""), "dutyPercent", "at most 100");
        assertRefused(() -> mode.withDuty(Double.NaN, ""), "dutyPercent", "finite");
        assertRefused(() -> mode.withToleranceDb(-1), "power.toleranceDb", "from 0 to 30 dB");
        assertThat(mode.withPower(mode.power(), List.of()).gainUnknown()).isTrue();
        assertThat(mode.withPower(mode.power(), Collections.nCopies(256, "A")).antennas())
                .hasSize(256);
        assertRefused(() -> mode.withPower(mode.power(), Collections.nCopies(257, "A")), "antennas", "at most 256");
        assertRefused(
                () -> mode.withPower(new ModePower.Chains(List.of(Power.ofDbm(1), Power.ofDbm(1))), List.of("A")),
                "power.chainsDbm",
                "chain count (2)");
        assertRefused(() -> new ModePower.Chains(List.of()), "chainsDbm", "at least one");
        assertRefused(() -> new ModePower.Field(90, 0), "atM", "above 0");
        assertRefused(() -> new ModePower.Field(900, 3), "dBuVPerM", "220");
        assertRefused(() -> new OutsideResult("fcc", 1, 0, "", ""), "limit", "above 0");
        assertRefused(() -> new OutsideResult("fcc", -1, 1, "", ""), "value", "from 0 to 1000000000, not -1");
    }

    @Test
    void namesAreOneLineOfText() {
        assertThat(mode.withName(" <b>'λ' 😀 ").name()).isEqualTo("<b>'λ' 😀");
        assertThat(mode.withName("x".repeat(200)).name()).hasSize(200);
        assertRefused(() -> mode.withName("x".repeat(201)), "name", "at most 200");
        assertRefused(() -> Identity.of(" "), "model", "empty");
        for (int character : new int[] {0, '\n', 0xD800, 0xDFFF, 0xFFFE, 0xFFFF}) {
            assertRefused(() -> mode.withName("a" + (char) character + "b"), "name", "one line");
        }
    }

    @Test
    void refusesDuplicatesAndUnknownNames() {
        assertRefused(() -> Radio.of("R", List.of(mode, mode)), "modes[1].name", "duplicate mode name \"M\"");
        assertRefused(
                () -> device.withAntennas(List.of(antenna("A", 0), antenna("A", 1))), "antennas[1].name", "duplicate");
        assertRefused(
                () -> device.withRadios(Collections.nCopies(2, device.radios().getFirst())),
                "radios[1].name",
                "duplicate");
        assertRefused(() -> device.withRuleSets(List.of("eu", "eu")), "ruleSets[1]", "duplicate");
        assertRefused(() -> device.withRuleSets(List.of()), "ruleSets", "at least one");
        assertRefused(() -> device.withAntennas(List.of()), "radios[0].modes[0].antennas", "unknown antenna \"A\"");
        assertRefused(
                () -> device.withSimultaneous(List.of(List.of("R1"), List.of("R9"))),
                "simultaneous[1]",
                "unknown radio \"R9\"");
        assertRefused(() -> device.withSimultaneous(List.of(List.of("R1", "R1"))), "simultaneous[0]", "duplicate");
        assertRefused(() -> device.withSimultaneous(List.of(List.of())), "simultaneous[0]", "at least one");
        assertRefused(
                () -> assess(device.withRuleSets(List.of("fcc", "mars"))),
                "ruleSets[1]",
                "unknown rule set \"mars\"; known: fcc,");
        assertRefused(
                () -> assess(device("fcc", 20, measured(mode, "FCC", 1))),
                "radios[0].modes[0].evaluations[0].ruleSet",
                "unknown rule set");
    }

    @Test
    void refusesBadSettings() {
        assertRefused(() -> device.exposure().withReflectionFactor(0.5), "reflectionFactor", "1, 2.56 or 4");
        assertRefused(() -> Environment.parse("public"), "environment", "general or occupational");
        assertRefused(() -> antenna("A", 0).withCableLossDb(-1), "cableLossDb", "from 0");
        assertRefused(() -> antenna("A", 0).withGains(List.of()), "gains", "at least one");
        assertRefused(() -> BandGain.of(1, 2, 500), "dBi", "90 dBi");
        assertThat(Environment.parse(" Occupational")).isEqualTo(Environment.OCCUPATIONAL);
    }

    @Test
    void anAntennaMustCoverTheWholeBand() {
        Antenna partial = Antenna.of("A", List.of(BandGain.of(2400, 2450, 2)));
        assertRefused(
                () -> device.withAntennas(List.of(partial)),
                "radios[0].modes[0].antennas",
                "does not cover the band of mode \"M\" (2402–2480 MHz): it has gains for 2400–2450 MHz");
        assertRefused(() -> partial.gainIn(Band.parse("900")), "gains", "no gain for 900 MHz");
    }

    @Test
    void takesTheHighestOverlappingGain() {
        Antenna antenna =
                Antenna.of("A", List.of(BandGain.of(100, 200, 1), BandGain.of(200, 300, 3), BandGain.of(300, 400, 2)));
        assertThat(Stream.of("150-200", "200", "150-350", "300-400")
                        .map(band -> antenna.gainIn(Band.parse(band)).dBi()))
                .containsExactly(1.0, 3.0, 3.0, 2.0);
        assertThat(antenna.covers(Band.parse("150-350"))).isTrue();
    }

    @Test
    void aRadioInNoGroupTransmitsAlone() {
        assertThat(device.groups()).containsExactly(List.of("R1", "R2", "R3"));
        assertThat(device.withSimultaneous(List.of(List.of("R3", "R1"))).groups())
                .containsExactly(List.of("R3", "R1"), List.of("R2"));
        assertThat(device.withSimultaneous(List.of()).groups()).hasSize(3);
        assertThat(Device.of(Identity.of("New")).groups()).isEmpty();
    }

    @Test
    void findsItsPartsByName() {
        assertThat(device.radio("R2")).contains(device.radios().get(1));
        assertThat(device.antenna("A")).contains(antenna("A", 0));
        assertThat(device.antenna("B")).isEmpty();
    }

    @Test
    void namesEachKindOfPower() {
        Power power = Power.ofDbm(3.5);
        assertThat(Stream.of(
                                new ModePower.Conducted(power),
                                new ModePower.Chains(List.of(power, power)),
                                new ModePower.Eirp(power),
                                new ModePower.Erp(power),
                                new ModePower.Field(90, 3))
                        .map(each -> each.kind() + ": " + each))
                .containsExactly(
                        "conducted: 3.5 dBm conducted",
                        "conducted: 3.5, 3.5 dBm conducted",
                        "eirp: 3.5 dBm EIRP",
                        "erp: 3.5 dBm ERP",
                        "field: 90 dBµV/m at 3 m");
    }
}
