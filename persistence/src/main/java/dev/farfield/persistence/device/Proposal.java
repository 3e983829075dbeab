package dev.farfield.persistence.device;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.module.RadioModule;
import java.util.Map;

/** Antennas and modules, by id, as they would be after a change that is not yet stored. */
public record Proposal(Map<Long, Antenna> antennas, Map<Long, RadioModule> modules) {
    public static final Proposal NONE = new Proposal(Map.of(), Map.of());
}
