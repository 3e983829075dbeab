package dev.farfield.web.api;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Environment;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.rows.ReadOptions;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule sets, distance and environment to use in place of a file's own. */
public class ConditionParameters {
    @QueryParam("ruleSet")
    List<String> ruleSets = List.of();

    @QueryParam("distanceCm")
    @Nullable
    String distanceCm;

    @QueryParam("environment")
    @Nullable
    String environment;

    ReadOptions options() {
        // Refused here, an unknown id is not blamed on the file.
        ruleSets.forEach(RuleBook.standard()::get);
        String typed = distanceCm;
        return ReadOptions.NONE
                .withRuleSets(ruleSets)
                .withDistance(
                        typed == null
                                ? null
                                : InvalidInputException.at(
                                        "distanceCm", () -> Distance.ofCentimetres(Numbers.parse(typed))))
                .withEnvironment(environment == null ? null : Environment.parse(environment));
    }
}
