package dev.farfield.persistence.impact;

import dev.farfield.core.evaluation.Summary;
import dev.farfield.persistence.device.RevisionState;
import java.util.List;

/**
 * What a change to an antenna does to one revision, market by market.
 *
 * @param after for an approved revision, which keeps its result, what a new draft from it would give
 */
public record AntennaImpact(
        long revisionId,
        long deviceId,
        String model,
        String label,
        RevisionState state,
        List<Summary> before,
        List<Summary> after) {}
