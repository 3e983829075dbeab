package dev.farfield.core.comparison;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.rules.Edition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Two revisions side by side.
 *
 * @param markets one for each rule set that either was assessed under
 * @param prompts what usually matters to an existing certification: for the engineer to weigh, not a ruling
 */
public record Comparison(List<Change> changes, List<MarketChange> markets, List<Prompt> prompts) {
    public Comparison {
        changes = List.copyOf(changes);
        markets = List.copyOf(markets);
        prompts = List.copyOf(prompts);
    }

    /** Takes the results rather than computing them, since an approved one is read from storage. */
    public static Comparison of(Device before, Result beforeResult, Device after, Result afterResult) {
        Map<String, Edition> editions = new LinkedHashMap<>();
        Stream.of(afterResult, beforeResult)
                .flatMap(result -> result.assessments().stream())
                .forEach(each -> editions.putIfAbsent(each.ruleSet(), each.edition()));
        Pairing pairing = new Pairing(before, after);
        List<MarketChange> markets = new ArrayList<>();
        editions.forEach((id, edition) -> {
            Assessment was = beforeResult.assessment(id).orElse(null);
            Assessment now = afterResult.assessment(id).orElse(null);
            List<Cause> causes = was == null || now == null ? List.of() : Causes.of(pairing, was, now);
            markets.add(new MarketChange(
                    edition, was == null ? null : was.summary(), now == null ? null : now.summary(), causes));
        });
        return new Comparison(Change.between(before, after), markets, Prompts.of(pairing, beforeResult, afterResult));
    }
}
