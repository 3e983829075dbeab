package dev.farfield.persistence.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import dev.farfield.persistence.StaleEditException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class MergeTest {
    private static final Device BASE = Device.of(Identity.of("Gateway"))
            .withRadios(List.of(
                    Radio.of("Wi-Fi", List.of(mode("b", 20), mode("g", 18), mode("n", 16))),
                    Radio.of("Zigbee", List.of(mode("O-QPSK", 4)))));

    /** No two of these touch the same value. */
    private static final List<UnaryOperator<Device>> EDITS = List.of(
            device -> first(device, mode -> mode.withToleranceDb(1)),
            device -> first(device, mode -> mode.withDuty(50, mode.dutyBasis())),
            device -> first(device, mode -> mode.withName("DSSS")),
            device -> modes(device, modes -> modes.removeIf(mode -> mode.name().equals("n"))),
            device -> modes(device, modes -> modes.add(1, mode("ax", 3))),
            device -> device.withRadios(List.of(
                    new Radio("WLAN", "", device.radios().getFirst().modes()),
                    device.radios().getLast())),
            device -> device.withExposure(device.exposure().withDistance(Distance.ofCentimetres(30))),
            device -> device.withExposure(device.exposure().withExtremity(true)),
            device -> device.withIdentity(device.identity().withModel("Hub")),
            device -> device.withRuleSets(List.of("fcc", "eu")));

    @Test
    void changesToDifferentValuesBothHoldAndEitherCanBeUndoneAlone() {
        for (UnaryOperator<Device> mine : EDITS) {
            for (UnaryOperator<Device> theirs : EDITS) {
                if (!mine.equals(theirs)) {
                    Device both = mine.apply(theirs.apply(BASE));
                    assertThat(Merge.of(BASE, mine.apply(BASE), theirs.apply(BASE)))
                            .isEqualTo(both);
                    assertThat(Merge.of(theirs.apply(BASE), BASE, both)).isEqualTo(mine.apply(BASE));
                }
            }
        }
    }

    @Test
    void theSameChangeMadeTwiceIsMadeOnce() {
        for (UnaryOperator<Device> edit : EDITS) {
            Device theirs = edit.apply(BASE);
            Device more = theirs.withExposure(theirs.exposure().withReflectionFactor(4));
            assertThat(Merge.of(BASE, edit.apply(BASE), more)).isEqualTo(more);
        }
    }

    @Test
    void refusesToOverwriteOrToDropSomeoneElsesChange() {
        Device theirs = first(BASE, mode -> mode.withToleranceDb(2));
        assertThatThrownBy(() -> Merge.of(BASE, first(BASE, mode -> mode.withToleranceDb(1)), theirs))
                .isInstanceOf(StaleEditException.class)
                .hasMessageContaining("Wi-Fi b, tolerance");
        assertThatThrownBy(() -> Merge.of(BASE, modes(BASE, List::removeFirst), theirs))
                .hasMessageContaining("Wi-Fi b");
        assertThatThrownBy(() -> Merge.of(
                        BASE,
                        modes(BASE, modes -> modes.add(mode("x", 1))),
                        modes(BASE, modes -> modes.add(mode("x", 2)))))
                .hasMessageContaining("duplicate");
    }

    @Test
    void anEditDoesNotLandInARowThatTookThePlaceOfItsOwn() {
        Device replaced = modes(BASE, modes -> modes.set(0, mode("ax", 3)));
        assertThatThrownBy(() -> Merge.of(BASE, first(BASE, mode -> mode.withDuty(1.5, "")), replaced))
                .hasMessageContaining("removed or renamed Wi-Fi b");
    }

    @Test
    void aRadioAddedMeanwhileIsNotLeftOutOfNewGroups() {
        List<Radio> radios = new ArrayList<>(BASE.radios());
        radios.add(Radio.of("LTE", List.of(mode("B12", 23))));
        assertThatThrownBy(() -> Merge.of(BASE, BASE.withSimultaneous(BASE.groups()), BASE.withRadios(radios)))
                .hasMessageContaining("transmit together");
    }

    @Test
    void ticksInDifferentGroupsBothHold() {
        Device base = BASE.withSimultaneous(List.of(List.of("Wi-Fi"), List.of("Zigbee")));
        Device mine = BASE.withSimultaneous(List.of(List.of("Wi-Fi", "Zigbee"), List.of("Zigbee")));
        Device theirs = BASE.withSimultaneous(List.of(List.of("Wi-Fi"), List.of("Zigbee", "Wi-Fi")));
        assertThat(Merge.of(base, mine, theirs).simultaneous())
                .containsExactly(List.of("Wi-Fi", "Zigbee"), List.of("Zigbee", "Wi-Fi"));
    }

    private static Device first(Device device, UnaryOperator<Mode> change) {
        return modes(device, modes -> modes.set(0, change.apply(modes.getFirst())));
    }

    private static Device modes(Device device, Consumer<List<Mode>> change) {
        List<Mode> modes = new ArrayList<>(device.radios().getFirst().modes());
        change.accept(modes);
        return device.withRadios(List.of(
                device.radios().getFirst().withModes(modes), device.radios().getLast()));
    }

    private static Mode mode(String name, double dbm) {
        return Mode.of(name, Band.ofMegahertz(2412, 2462), new ModePower.Eirp(Power.ofDbm(dbm)), List.of());
    }
}
