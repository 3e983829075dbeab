package dev.farfield.web.device;

import dev.farfield.core.evaluation.AntennaOption;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Step;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.device.Revision;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps behind one result: a mode's in one market, or that market's total. */
public record Working(
        String title,
        Assessment market,
        Verdict verdict,
        @Nullable Double ratio,
        List<String> reasons,
        List<AntennaOption> options,
        List<Step> steps) {

    /** A frozen revision shows the steps that were stored with it. An empty mode name asks for the total. */
    static Optional<Working> of(Revision revision, RuleBook rules, String marketId, String radio, String mode) {
        return revision.result().assessment(marketId).flatMap(shown -> {
            Assessment market = revision.state().frozen()
                    ? shown
                    : new Evaluator(rules)
                            .explain(revision.device().withRuleSets(List.of(marketId)))
                            .assessments()
                            .getFirst();
            if (mode.isEmpty()) {
                return Optional.of(new Working(
                        "Total",
                        market,
                        market.verdict(),
                        market.totalRatio(),
                        market.reasons(),
                        List.of(),
                        market.steps()));
            }
            return market.mode(radio, mode).map(result -> {
                List<String> reasons = result.reason().isEmpty() ? List.of() : List.of(result.reason());
                return new Working(
                        radio + " · " + mode,
                        market,
                        result.verdict(),
                        result.ratio(),
                        reasons,
                        result.options(),
                        result.steps());
            });
        });
    }
}
