package dev.farfield.documents.input;

import dev.farfield.core.device.Borrowed;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Distance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds imported modes to a device, changing nothing that it has already. They keep their own distances. */
public final class AddedModes {
    private AddedModes() {}

    /** A radio of the same name gains the modes. A new radio joins every group, since nothing says that it transmits alone. */
    public static Device to(Device device, Device imported) {
        Borrowed borrowed = Borrowed.antennas(device, imported, imported.modes().toList());
        Distance apart = imported.exposure().distance().equals(device.exposure().distance())
                ? null
                : imported.exposure().distance();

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
                modes.add(mode.withName(Borrowed.freeName(mode.name(), names))
                        .withAntennasRenamed(borrowed.names())
                        .with(ModeField.DISTANCE, mode.distance() == null ? apart : mode.distance()));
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
                borrowed.device().antennas(),
                List.copyOf(radios.values()),
                device.radios().isEmpty() ? imported.simultaneous() : groups);
    }
}
