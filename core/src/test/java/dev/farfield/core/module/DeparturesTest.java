package dev.farfield.core.module;

import static dev.farfield.core.module.TestModules.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.file.ModuleTree;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeparturesTest {
    @Test
    void aHostThatTakesTheModuleAsItIsHasNoCautionWhateverItCallsThings() {
        Device renamed = edited(host(LOW), "11b", mode -> mode.withName("Legacy"));
        renamed = renamed.withRadios(List.of(
                new Radio("WLAN", "2abcd wm1", renamed.radios().getFirst().modes())));
        Device split = edited(host(), "11b", mode -> at(19).apply(mode).withToleranceDb(1));

        assertThat(List.of(host(), host(HIGH), renamed, split))
                .allMatch(host -> Departures.cautions(host, MODULE).isEmpty());
        assertThat(MODULE.radiosIn(renamed)).hasSize(1);
    }

    @Test
    void gainCountsAfterCableLossAndForEveryAlternative() {
        Antenna panel = Antenna.of("Panel", List.of(BandGain.of(2400, 2500, 5))).withAlternativeTo("Whip");
        Antenna whip = host().antennas().getFirst();

        assertThat(Departures.cautions(host().withAntennas(List.of(whip, panel.withCableLossDb(1))), MODULE))
                .containsExactly(new Caution(
                        "module-conditions",
                        "The device is outside the conditions of the grant of module WM1 (FCC ID 2ABCD-WM1): antenna Panel has 4 dBi"
                                + " after cable loss at 2400–2500 MHz, and the grant allows 3 dBi."));
        assertThat(Departures.cautions(host().withAntennas(List.of(whip, panel.withCableLossDb(2))), MODULE))
                .isEmpty();
    }

    @Test
    void ofOverlappingBandsAModeIsHeldToItsOwn() {
        GrantConditions grant =
                new GrantConditions(List.of(BandGain.of(1850, 1910, 9), BandGain.of(1850, 1915, 8)), null, true);

        assertThat(grant.limitsIn(Band.ofMegahertz(1850, 1910))).containsExactly(BandGain.of(1850, 1910, 9));
        assertThat(grant.limitsIn(Band.ofMegahertz(1860, 1900))).hasSize(2);
    }

    @Test
    void theDistanceIsThatOfTheNearestMode() {
        Device near = edited(host(), "LE", mode -> mode.with(ModeField.DISTANCE, Distance.ofCentimetres(5)));

        assertThat(Departures.conditions(near, MODULE))
                .containsExactly("Bluetooth is 5 cm from people, and the grant asks for 20 cm");
    }

    @Test
    void othersAreRadiosThatAreNotItsOwnAndASecondOfItsKind() {
        Device withLte = host().plusRadio(Radio.of("LTE", List.of(mode("B2", Band.ofMegahertz(1850, 1910), 23))));

        assertThat(Departures.conditions(withLte, MODULE))
                .containsExactly("it transmits together with LTE, which the grant does not allow");
        assertThat(Departures.conditions(
                        withLte.withSimultaneous(List.of(List.of("Wi-Fi", "Bluetooth"), List.of("LTE"))), MODULE))
                .isEmpty();
        assertThat(Departures.conditions(withLte, MODULE.withGrant(GrantConditions.NONE)))
                .isEmpty();
        assertThat(Departures.conditions(fitted(host()), MODULE))
                .singleElement()
                .asString()
                .contains("another of its kind");
    }

    @Test
    void saysHowEachFigureDiffers() {
        Device host = edited(
                host(), "11b", mode -> at(15).apply(mode).withDuty(50, "").withName("Renamed"));
        host = edited(
                host,
                "11a",
                mode -> mode.with(ModeField.ANTENNAS, List.of("Whip", "Whip")).withBand(Band.ofMegahertz(5180, 5320)));
        host = edited(
                host, "LE", mode -> mode.withPower(conducted(8), List.of()).withBand(Band.ofMegahertz(902, 928)));

        assertThat(Departures.figures(host, MODULE))
                .containsExactly(
                        "Wi-Fi, Renamed has 15 dBm conducted, not 20 dBm conducted",
                        "Wi-Fi, Renamed has a duty of 50 %, not 100 %",
                        "Wi-Fi, 11a is at 5180–5320 MHz, not 5180–5240 MHz",
                        "Wi-Fi, 11a has a chain count of 2, not 1",
                        "Bluetooth, LE is at 902–928 MHz, where the module has no mode");
    }

    @Test
    void leavingOutTheStrongestModeOfABandIsADepartureAndAWeakerOneIsNot() {
        Device host = host();

        assertThat(Departures.figures(host.withRadios(withModes(host.radios(), modes -> modes.remove(0))), MODULE))
                .containsExactly("Wi-Fi leaves out the stronger mode 11b (20 dBm conducted)");
        assertThat(Departures.figures(host.withRadios(withModes(host.radios(), modes -> modes.remove(1))), MODULE))
                .isEmpty();
    }

    @Test
    void aModuleKeepsNothingOfAHostAndReadsBackFromItsTree() {
        Mode hosts = mode("MIMO", LOW, 20)
                .with(ModeField.ANTENNAS, List.of("A", "B"))
                .with(ModeField.NOT_IN, List.of("eu"))
                .with(ModeField.DISTANCE, Distance.ofCentimetres(90))
                .withEvaluations(List.of(new OutsideResult("fcc", 1, 1.6, "W/kg", "SAR-1")))
                .withToleranceDb(1.5);
        RadioModule module = MODULE.withRadios(List.of(Radio.of("Wi-Fi", List.of(hosts))));

        assertThat(module.radios().getFirst().modes())
                .containsExactly(RadioModule.withChains(mode("MIMO", LOW, 20).withToleranceDb(1.5), 2));
        assertThat(ModuleTree.read(ModuleTree.write(module))).isEqualTo(module);
        assertThatThrownBy(() -> new RadioModule("M", "", "N/A", "", MODULE.radios(), MODULE.grant()))
                .hasMessageStartingWith("fccId: ");
    }
}
