package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Gain;
import java.util.ArrayList;
import java.util.List;

/** Edits to the antennas that a device uses. Their gains belong to the catalogue and change there. */
public final class AntennaEdits {
    private static final int BANDS_ON_THE_FORM = 3;

    private AntennaEdits() {}

    public static Device add(Device device, Typed typed) {
        List<BandGain> gains = new ArrayList<>();
        for (int i = 1; i <= BANDS_ON_THE_FORM; i++) {
            if (i == 1
                    || !typed.text("band" + i).isEmpty()
                    || !typed.text("gain" + i).isEmpty()) {
                List<Band> bands = typed.read("band" + i, NamedBands::ranges);
                Gain gain = typed.read("gain" + i, Gain::parse);
                bands.forEach(band -> gains.add(new BandGain(band, gain)));
            }
        }
        Antenna antenna = new Antenna(
                typed.text("name"),
                "",
                typed.text("partNumber"),
                typed.text("type"),
                Conditions.optionalDistance(typed, "size"),
                typed.number("cableLossDb", "dB", 0, 0),
                gains);
        return device.withAntennas(Lists.plus(device.antennas(), antenna));
    }

    public static Device change(Device device, Typed typed) {
        Antenna old = named(device, typed);
        Antenna antenna = old.withCableLossDb(typed.number("cableLossDb", "dB", old.cableLossDb(), 0))
                .withAlternativeTo(typed.text("alternativeTo", old.alternativeTo()));
        return device.withAntennas(Lists.replaced(device.antennas(), old, antenna));
    }

    public static Device remove(Device device, Typed typed) {
        Antenna antenna = named(device, typed);
        for (Radio radio : device.radios()) {
            for (Mode mode : radio.modes()) {
                if (mode.antennas().contains(antenna.name())) {
                    throw new InvalidInputException(
                            "",
                            "%s still uses \"%s\" in mode \"%s\": give the mode another antenna first"
                                    .formatted(radio.name(), antenna.name(), mode.name()));
                }
            }
        }
        // Its alternatives stay alternatives to what it could replace.
        return device.withAntennas(Lists.minus(device.antennas(), antenna).stream()
                .map(other -> other.alternativeTo().equals(antenna.name())
                        ? other.withAlternativeTo(antenna.alternativeTo())
                        : other)
                .toList());
    }

    private static Antenna named(Device device, Typed typed) {
        String name = typed.text("antenna");
        return device.antenna(name)
                .orElseThrow(() -> new InvalidInputException("", "there is no antenna \"" + name + "\""));
    }
}
