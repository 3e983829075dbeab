package dev.farfield.documents.validation;

import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * One run of the reference cases on the installed version.
 *
 * @param cases whose expected values are model-computed
 * @param thresholds whose expected values are published
 * @param ruleSets with the tables as they stood in the run
 */
public record Validation(List<CaseOutcome> cases, List<CaseOutcome> thresholds, List<RuleSet> ruleSets, Instant at) {

    /** Runs everything now; nothing is stored or remembered between runs. */
    public static Validation run(RuleBook rules) {
        Evaluator evaluator = new Evaluator(rules);
        return new Validation(
                ReferenceCases.names().stream()
                        .map(name -> ReferenceCases.run(name, evaluator))
                        .toList(),
                PublishedThresholds.run(evaluator),
                List.copyOf(rules.all()),
                Instant.now());
    }

    public List<CaseOutcome> outcomes() {
        return Stream.concat(cases.stream(), thresholds.stream()).toList();
    }

    public boolean agrees() {
        return outcomes().stream().allMatch(CaseOutcome::agrees);
    }

    /** Returns the outcome in one sentence. */
    public String summary() {
        long agreeing = outcomes().stream().mapToLong(CaseOutcome::agreeing).sum();
        long all = outcomes().stream().mapToLong(each -> each.checks().size()).sum();
        return agreeing + " of " + all + " values agree, in " + cases.size() + " reference cases and "
                + thresholds.size() + " published tables of thresholds.";
    }
}
