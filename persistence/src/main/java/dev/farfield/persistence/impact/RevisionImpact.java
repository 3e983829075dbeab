package dev.farfield.persistence.impact;

import dev.farfield.core.evaluation.Summary;
import dev.farfield.persistence.device.RevisionState;
import java.util.List;

/**
 * What a change to an antenna or a module does to one revision, market by market.
 *
 * @param after for an approved revision, which keeps its result, what a new draft from it would give
 * @param touched false where the change means nothing for it, as in a band that it does not use
 * @param causes a sentence for each antenna or module whose figures would not be those that it has
 */
public record RevisionImpact(
        long revisionId,
        long deviceId,
        String model,
        String label,
        RevisionState state,
        List<Summary> before,
        List<Summary> after,
        boolean touched,
        List<String> causes) {}
