package dev.farfield.core.module;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Borrowed;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts a module in a host. */
public final class Fitting {
    private Fitting() {}

    /**
     * Adds the radios that have a band in use. They are taken to transmit with every other radio.
     *
     * @param antennas for each band in use, the name of the host's antenna on all its chains; empty where none is needed
     */
    public static Device into(Device host, RadioModule module, Map<ModuleBand, String> antennas) {
        if (antennas.isEmpty()) {
            throw new InvalidInputException("bands", "choose at least one band");
        }
        Device fitted = host;
        for (Radio radio : module.radios()) {
            Map<Band, String> used = new HashMap<>();
            antennas.forEach((band, antenna) -> {
                if (band.radio().equals(radio.name())) {
                    check(host, band, antenna);
                    used.put(band.band(), antenna);
                }
            });
            List<Mode> modes = new ArrayList<>();
            for (Mode mode : radio.modes()) {
                String antenna = used.get(mode.band());
                if (antenna != null) {
                    modes.add(mode.with(
                            ModeField.ANTENNAS,
                            Collections.nCopies(mode.antennas().size(), antenna)));
                }
            }
            if (!modes.isEmpty()) {
                fitted = plus(fitted, radio.name(), module, modes);
            }
        }
        return fitted;
    }

    static Device plus(Device host, String name, RadioModule module, List<Mode> modes) {
        String free =
                Borrowed.freeName(name, host.radios().stream().map(Radio::name).toList());
        return host.plusRadio(new Radio(free, module.fccId(), modes));
    }

    private static void check(Device host, ModuleBand band, String name) {
        if (!band.needsAntenna()) {
            return;
        }
        if (name.isEmpty()) {
            throw new InvalidInputException("bands", "choose an antenna for " + band + ", or leave that band out");
        }
        Antenna antenna = host.antenna(name)
                .orElseThrow(() -> new InvalidInputException("bands", "the device has no antenna \"" + name + "\""));
        if (!antenna.covers(band.band())) {
            throw new InvalidInputException(
                    "bands",
                    "antenna \"" + name + "\" has no gain for " + band + ": choose another, or leave that band out");
        }
    }
}
