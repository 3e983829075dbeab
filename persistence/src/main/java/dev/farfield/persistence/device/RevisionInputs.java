package dev.farfield.persistence.device;

import dev.farfield.core.device.Device;
import java.util.Map;

/** A revision's inputs at one version, without its result. */
public record RevisionInputs(
        long revisionId,
        long deviceId,
        long version,
        RevisionState state,
        Device device,
        Map<String, Long> catalogueIds) {}
