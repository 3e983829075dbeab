package dev.farfield.core.module;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A module with Wi-Fi in two bands and Bluetooth, and hosts that are built on it. */
final class TestModules {
    static final Band LOW = Band.ofMegahertz(2412, 2462);
    static final Band HIGH = Band.ofMegahertz(5180, 5240);
    static final Band BLUETOOTH = Band.ofMegahertz(2402, 2480);

    static final RadioModule MODULE = new RadioModule(
            "WM1",
            "Maker",
            "2ABCD-WM1",
            "1234A-WM1",
            List.of(
                    Radio.of("Wi-Fi", List.of(mode("11b", LOW, 20), mode("11g", LOW, 18), mode("11a", HIGH, 17))),
                    Radio.of("Bluetooth", List.of(mode("LE", BLUETOOTH, 8)))),
            new GrantConditions(
                    List.of(BandGain.of(2400, 2500, 3), BandGain.of(5150, 5250, 4)),
                    Distance.ofCentimetres(20),
                    false));

    private TestModules() {}

    static Mode mode(String name, Band band, double dBm) {
        return Mode.of(name, band, conducted(dBm), List.of());
    }

    static ModePower conducted(double dBm) {
        return new ModePower.Conducted(Power.ofDbm(dBm));
    }

    /** Has the given bands, or with none all, on a 2 dBi antenna at 20 cm. */
    static Device host(Band... bands) {
        Antenna whip = Antenna.of("Whip", List.of(BandGain.of(2400, 2500, 2), BandGain.of(5150, 5350, 2)));
        return fitted(Device.of(Identity.of("Host")).withAntennas(List.of(whip)), bands);
    }

    static Device fitted(Device host, Band... bands) {
        return Fitting.into(
                host,
                MODULE,
                MODULE.bands().stream()
                        .filter(each -> bands.length == 0 || List.of(bands).contains(each.band()))
                        .collect(Collectors.toMap(each -> each, each -> "Whip")));
    }

    static Device edited(Device host, String name, UnaryOperator<Mode> change) {
        return host.withModes((radio, mode) -> mode.name().equals(name) ? change.apply(mode) : mode);
    }

    static RadioModule edited(String name, UnaryOperator<Mode> change) {
        return MODULE.withRadios(MODULE.radios().stream()
                .map(radio -> radio.withModes(radio.modes().stream()
                        .map(mode -> mode.name().equals(name) ? change.apply(mode) : mode)
                        .toList()))
                .toList());
    }

    /** Changes the list of the first radio's modes. */
    static List<Radio> withModes(List<Radio> radios, Consumer<List<Mode>> change) {
        List<Radio> changed = new ArrayList<>(radios);
        List<Mode> modes = new ArrayList<>(radios.getFirst().modes());
        change.accept(modes);
        changed.set(0, radios.getFirst().withModes(modes));
        return changed;
    }

    static UnaryOperator<Mode> at(double dBm) {
        return mode -> mode.with(ModeField.OUTPUT, conducted(dBm));
    }
}
