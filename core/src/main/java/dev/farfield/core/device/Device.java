package dev.farfield.core.device;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of one revision of a device. It may have no radios or modes yet, and then never passes.
 *
 * @param ruleSets the ids of its markets' rule sets
 * @param simultaneous the groups of radios that can transmit together, or null where all can
 */
public record Device(
        Identity identity,
        Exposure exposure,
        List<String> ruleSets,
        List<Antenna> antennas,
        List<Radio> radios,
        @Nullable List<List<String>> simultaneous) {
    public Device {
        ruleSets = List.copyOf(ruleSets);
        antennas = List.copyOf(antennas);
        radios = List.copyOf(radios);
        simultaneous = simultaneous == null
                ? null
                : simultaneous.stream().map(List::copyOf).toList();
        References.check(ruleSets, antennas, radios, simultaneous);
    }

    /** A device with nothing in it yet, under the FCC's rules at 20 cm. */
    public static Device of(Identity identity) {
        return new Device(identity, Exposure.at(Exposure.MOBILE_DISTANCE), List.of("fcc"), List.of(), List.of(), null);
    }

    public Optional<Antenna> antenna(String name) {
        return antennas.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    public Optional<Radio> radio(String name) {
        return radios.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** The modes of all its radios. */
    public Stream<Mode> modes() {
        return radios.stream().flatMap(radio -> radio.modes().stream());
    }

    /** An antenna, then those that can replace it or one of its alternatives. Empty for an unknown name. */
    public List<Antenna> withAlternatives(String name) {
        List<Antenna> family = new ArrayList<>(antenna(name).stream().toList());
        for (int i = 0; i < family.size(); i++) {
            String replaced = family.get(i).name();
            antennas.stream()
                    .filter(each -> each.alternativeTo().equals(replaced))
                    .forEach(family::add);
        }
        return List.copyOf(family);
    }

    /** Every set of radios that is summed: the stated groups, then each remaining radio alone. */
    public List<List<String>> groups() {
        List<String> names = radios.stream().map(Radio::name).toList();
        if (simultaneous == null) {
            return names.isEmpty() ? List.of() : List.of(names);
        }
        List<List<String>> groups = new ArrayList<>(simultaneous);
        Set<String> grouped = new HashSet<>();
        simultaneous.forEach(grouped::addAll);
        names.stream().filter(name -> !grouped.contains(name)).forEach(name -> groups.add(List.of(name)));
        return List.copyOf(groups);
    }

    /** Adds a radio to every group: left out of them it would count as transmitting alone, and could pass for that reason. */
    public Device plusRadio(Radio radio) {
        List<List<String>> groups = simultaneous == null || radios.isEmpty()
                ? null
                : groups().stream()
                        .map(group -> Stream.concat(group.stream(), Stream.of(radio.name()))
                                .toList())
                        .toList();
        return new Device(
                identity,
                exposure,
                ruleSets,
                antennas,
                Stream.concat(radios.stream(), Stream.of(radio)).toList(),
                groups);
    }

    /** Changes each mode, given with its radio. */
    public Device withModes(BiFunction<Radio, Mode, Mode> change) {
        return withRadios(radios.stream()
                .map(radio -> radio.withModes(radio.modes().stream()
                        .map(mode -> change.apply(radio, mode))
                        .toList()))
                .toList());
    }

    public Device withIdentity(Identity identity) {
        return new Device(identity, exposure, ruleSets, antennas, radios, simultaneous);
    }

    public Device withExposure(Exposure exposure) {
        return new Device(identity, exposure, ruleSets, antennas, radios, simultaneous);
    }

    public Device withRuleSets(List<String> ruleSets) {
        return new Device(identity, exposure, ruleSets, antennas, radios, simultaneous);
    }

    public Device withAntennas(List<Antenna> antennas) {
        return new Device(identity, exposure, ruleSets, antennas, radios, simultaneous);
    }

    public Device withRadios(List<Radio> radios) {
        return new Device(identity, exposure, ruleSets, antennas, radios, simultaneous);
    }

    public Device withSimultaneous(@Nullable List<List<String>> simultaneous) {
        return new Device(identity, exposure, ruleSets, antennas, radios, simultaneous);
    }
}
