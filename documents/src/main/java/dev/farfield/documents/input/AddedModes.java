package dev.farfield.documents.input;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds imported modes to a device, changing nothing that it has already. */
public final class AddedModes {
    private AddedModes() {}

    /** A radio of the same name gains the modes. A new radio joins every group, since nothing says that it transmits alone. */
    public static Device to(Device device, Device imported) {
        Map<String, Antenna> antennas = new LinkedHashMap<>();
        device.antennas().forEach(antenna -> antennas.put(antenna.name(), antenna));
        Map<String, String> antennaNames = new HashMap<>();
        for (Antenna antenna : imported.antennas()) {
            String name = antenna.equals(antennas.get(antenna.name()))
                    ? antenna.name()
                    : free(antenna.name(), antennas.keySet());
            antennas.put(name, antenna.withName(name));
            antennaNames.put(antenna.name(), name);
        }

        Map<String, Radio> radios = new LinkedHashMap<>();
        device.radios().forEach(radio -> radios.put(radio.name(), radio));
        List<String> newRadios = imported.radios().stream()
                .map(Radio::name)
                .filter(name -> !radios.containsKey(name))
                .toList();
        for (Radio added : imported.radios()) {
            Radio radio = radios.getOrDefault(added.name(), added.withModes(List.of()));
            List<Mode> modes = new ArrayList<>(radio.modes());
            Set<String> names = modes.stream().map(Mode::name).collect(Collectors.toCollection(HashSet::new));
            for (Mode mode : added.modes()) {
                List<String> renamed = mode.antennas().stream()
                        .map(name -> antennaNames.getOrDefault(name, name))
                        .toList();
                modes.add(mode.withName(free(mode.name(), names)).withPower(mode.power(), renamed));
                names.add(modes.getLast().name());
            }
            radios.put(radio.name(), radio.withModes(modes));
        }

        List<List<String>> groups =
                device.simultaneous() == null || device.radios().isEmpty()
                        ? null
                        : device.groups().stream()
                                .map(group -> Stream.concat(group.stream(), newRadios.stream())
                                        .toList())
                                .toList();
        return new Device(
                device.identity(),
                device.exposure(),
                device.ruleSets(),
                List.copyOf(antennas.values()),
                List.copyOf(radios.values()),
                device.radios().isEmpty() ? imported.simultaneous() : groups);
    }

    private static String free(String wanted, Set<String> taken) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = Cells.shorten(wanted, 190) + " (" + number + ")";
        }
        return name;
    }
}
