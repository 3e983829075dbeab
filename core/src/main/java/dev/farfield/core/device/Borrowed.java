package dev.farfield.core.device;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A device that has taken in the antennas which some modes of another device need, so that those modes can be added.
 *
 * @param names each borrowed antenna's name here, by its name in the other device
 */
public record Borrowed(Device device, Map<String, String> names) {
    public Borrowed {
        names = Map.copyOf(names);
    }

    /** An antenna that the device already has, with the same alternatives, is shared; any other gets a free name. */
    public static Borrowed antennas(Device device, Device source, List<Mode> modes) {
        Set<String> named =
                modes.stream().flatMap(mode -> mode.antennas().stream()).collect(Collectors.toSet());
        Set<Antenna> needed = named.stream()
                .flatMap(name -> source.withAlternatives(name).stream())
                .collect(Collectors.toSet());
        List<Antenna> wanted =
                source.antennas().stream().filter(needed::contains).toList();
        Set<String> taken =
                device.antennas().stream().map(Antenna::name).collect(Collectors.toCollection(HashSet::new));
        Map<String, String> names = new HashMap<>();
        List<Antenna> added = new ArrayList<>();
        for (Antenna antenna : wanted) {
            String root = root(source, antenna, needed);
            boolean shared =
                    Set.copyOf(device.withAlternatives(root)).equals(Set.copyOf(source.withAlternatives(root)));
            String name = shared ? antenna.name() : freeName(antenna.name(), taken);
            names.put(antenna.name(), name);
            if (taken.add(name)) {
                added.add(root.equals(antenna.name()) ? antenna.withAlternativeTo("") : antenna);
            }
        }
        return new Borrowed(
                device.withAntennas(Stream.concat(
                                device.antennas().stream(), added.stream().map(each -> renamed(each, names)))
                        .toList()),
                names);
    }

    /** The name, or else the first of "name (2)", "name (3)" and so on that is not taken. */
    public static String freeName(String wanted, Collection<String> taken) {
        String stem = wanted.substring(
                0, wanted.offsetByCodePoints(0, Math.min(wanted.codePointCount(0, wanted.length()), 95)));
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = (wanted.length() > 190 ? stem : wanted) + " (" + number + ")";
        }
        return name;
    }

    private static Antenna renamed(Antenna antenna, Map<String, String> names) {
        return antenna.withName(names.getOrDefault(antenna.name(), antenna.name()))
                .withAlternativeTo(names.getOrDefault(antenna.alternativeTo(), antenna.alternativeTo()));
    }

    private static String root(Device source, Antenna antenna, Set<Antenna> needed) {
        return source.antenna(antenna.alternativeTo())
                .filter(needed::contains)
                .map(up -> root(source, up, needed))
                .orElse(antenna.name());
    }
}
