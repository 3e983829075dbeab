package dev.farfield.core.evaluation;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the antennas that a device's modes may have, and the worst of them. */
final class AntennaChoice {
    private final Map<String, List<Antenna>> families = new HashMap<>();

    AntennaChoice(Device device) {
        boolean alternatives = device.antennas().stream()
                .anyMatch(each -> !each.alternativeTo().isEmpty());
        for (Antenna antenna : device.antennas()) {
            families.put(antenna.name(), alternatives ? device.withAlternatives(antenna.name()) : List.of(antenna));
        }
    }

    /**
     * One antenna per chain, each the one with the highest net gain. A radiated power keeps the antenna that it was measured
     * with: a higher gain would lower the conducted power that is inferred from it.
     */
    List<Antenna> worst(Mode mode) {
        List<Antenna> chains = new ArrayList<>(mode.antennas().size());
        for (String name : mode.antennas()) {
            List<Antenna> family = family(name);
            Antenna worst = family.getFirst();
            for (int i = 1; i < family.size() && mode.output().conducted(); i++) {
                Antenna other = family.get(i);
                if (other.covers(mode.band()) && other.netGainDbi(mode.band()) > worst.netGainDbi(mode.band())) {
                    worst = other;
                }
            }
            chains.add(worst);
        }
        return chains;
    }

    /** The antennas that the mode names, and their alternatives that cover its band. */
    List<Antenna> usable(Mode mode) {
        return mode.antennas().stream()
                .flatMap(name -> family(name).stream())
                .distinct()
                .filter(each -> each.covers(mode.band()))
                .toList();
    }

    boolean hasAlternatives(Mode mode) {
        for (String name : mode.antennas()) {
            List<Antenna> family = family(name);
            for (int i = 1; i < family.size(); i++) {
                if (family.get(i).covers(mode.band())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The mode's chains with this antenna wherever it can stand, and the worst elsewhere. */
    List<Antenna> with(Antenna option, Mode mode) {
        List<Antenna> chains = worst(mode);
        for (int i = 0; i < chains.size(); i++) {
            if (family(mode.antennas().get(i)).contains(option)) {
                chains.set(i, option);
            }
        }
        return chains;
    }

    private List<Antenna> family(String name) {
        return Objects.requireNonNull(families.get(name));
    }
}
