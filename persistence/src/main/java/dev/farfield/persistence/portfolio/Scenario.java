package dev.farfield.persistence.portfolio;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.rules.RuleBook;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A what-if question.
 *
 * @param projectId asks about a project's revisions; null asks about every device's current one
 * @param from compares with this market, and leaves out the devices without it; null compares with each device's worst
 * @param to the rule sets to try; of several, the worst counts
 */
public record Scenario(@Nullable Long projectId, @Nullable String from, List<String> to) implements Serializable {

    public Scenario {
        to = to.stream().distinct().toList();
        if (to.isEmpty()) {
            throw new InvalidInputException("to", "choose a market or rule edition to try");
        }
        to.forEach(id -> checkKnown("to", id));
        if (from != null) {
            checkKnown("from", from);
        }
    }

    private static void checkKnown(String field, String id) {
        if (!RuleBook.standard().ids().contains(id)) {
            throw new InvalidInputException(
                    field,
                    "must be one of " + String.join(", ", RuleBook.standard().ids()));
        }
    }
}
