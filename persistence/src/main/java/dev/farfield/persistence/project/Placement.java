package dev.farfield.persistence.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a project asks of one of its devices.
 *
 * @param pinnedRevision a revision's label, or null to follow the device's current revision
 * @param ruleSets the device's markets in this project, or null for all of the project's
 */
public record Placement(
        @Nullable String pinnedRevision, @Nullable List<String> ruleSets) {

    public Placement {
        ruleSets = ruleSets == null ? null : ProjectFields.markets(ruleSets);
    }

    Map<String, String> inWords(String model) {
        Map<String, String> words = new LinkedHashMap<>();
        words.put(model + ": revision", pinnedRevision == null ? "Follows the latest" : "Pinned to " + pinnedRevision);
        words.put(model + ": markets", ruleSets == null ? "The project's" : ProjectFields.marketNames(ruleSets));
        return words;
    }
}
