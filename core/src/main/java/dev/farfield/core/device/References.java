package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.internal.Require;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks that the parts of a device name each other correctly. */
final class References {
    private static final int LONGEST_CHAIN = 16;

    private References() {}

    static void check(
            List<String> ruleSets,
            List<Antenna> antennas,
            List<Radio> radios,
            @Nullable List<List<String>> simultaneous) {
        if (ruleSets.isEmpty()) {
            throw new InvalidInputException("ruleSets", "needs at least one rule set");
        }
        Require.distinct("ruleSets[%d]", ruleSets, id -> id, "rule set");
        Require.distinct("antennas[%d].name", antennas, Antenna::name, "antenna name");
        Require.distinct("radios[%d].name", radios, Radio::name, "radio name");
        checkAntennas(antennas, radios);
        if (simultaneous != null) {
            checkGroups(radios, simultaneous);
        }
    }

    private static void checkAntennas(List<Antenna> antennas, List<Radio> radios) {
        Map<String, Antenna> byName = HashMap.newHashMap(antennas.size());
        antennas.forEach(antenna -> byName.put(antenna.name(), antenna));
        for (int a = 0; a < antennas.size(); a++) {
            checkAlternative(a, antennas.get(a), byName);
        }
        for (int r = 0; r < radios.size(); r++) {
            List<Mode> modes = radios.get(r).modes();
            for (int m = 0; m < modes.size(); m++) {
                Mode mode = modes.get(m);
                for (String name : mode.antennas()) {
                    Antenna antenna = byName.get(name);
                    if (antenna == null || !antenna.covers(mode.band())) {
                        throw new InvalidInputException(
                                "radios[" + r + "].modes[" + m + "].antennas", unusable(name, antenna, mode));
                    }
                }
            }
        }
    }

    private static void checkAlternative(int place, Antenna antenna, Map<String, Antenna> byName) {
        String replaced = antenna.alternativeTo();
        for (int steps = 0; !replaced.isEmpty(); steps++) {
            Antenna next = byName.get(replaced);
            if (next == null || replaced.equals(antenna.name()) || steps == LONGEST_CHAIN) {
                throw new InvalidInputException(
                        "antennas[" + place + "].alternativeTo",
                        next == null
                                ? "unknown antenna \"" + replaced + "\""
                                : "must lead to an antenna that is no alternative itself: make each an alternative to the one that the modes name");
            }
            replaced = next.alternativeTo();
        }
    }

    private static String unusable(String name, @Nullable Antenna antenna, Mode mode) {
        if (antenna == null) {
            return "mode \"%s\" names an unknown antenna \"%s\"".formatted(mode.name(), name);
        }
        String known = antenna.gains().stream().map(each -> each.band().range()).collect(Collectors.joining(", "));
        return "antenna \"%s\" does not cover the band of mode \"%s\" (%s): it has gains for %s MHz"
                .formatted(name, mode.name(), mode.band(), known);
    }

    private static void checkGroups(List<Radio> radios, List<List<String>> groups) {
        Set<String> names = HashSet.newHashSet(radios.size());
        radios.forEach(radio -> names.add(radio.name()));
        for (int g = 0; g < groups.size(); g++) {
            String field = "simultaneous[" + g + "]";
            List<String> group = groups.get(g);
            if (group.isEmpty()) {
                throw new InvalidInputException(field, "needs at least one radio");
            }
            for (String name : group) {
                if (!names.contains(name)) {
                    throw new InvalidInputException(field, "unknown radio \"" + name + "\"");
                }
            }
            Require.distinct(field, group, name -> name, "radio");
        }
    }
}
