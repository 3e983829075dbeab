package dev.farfield.core.evaluation;

import org.jspecify.annotations.Nullable;

/**
 * A mode on its own with one of the antennas that it may be sold with.
 *
 * @param gainDbi net directional gain
 * @param governs whether this is the option that the mode is judged with
 */
public record AntennaOption(
        String antenna,
        double gainDbi,
        double eirpDbm,
        double powerDensityMwCm2,
        @Nullable Double ratio,
        @Nullable Double minDistanceCm,
        Verdict verdict,
        boolean governs) {}
