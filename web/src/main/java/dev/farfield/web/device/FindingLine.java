package dev.farfield.web.device;

import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Why a verdict is not a pass, or a caution, said once for all the markets it applies to.
 *
 * @param verdict a verdict's id, "note", or empty for a caution
 */
public record FindingLine(String verdict, String message, String markets) {
    static final String NOTE = "note";

    static List<FindingLine> in(Result result) {
        Map<List<String>, List<String>> markets = new LinkedHashMap<>();
        for (Assessment market : result.assessments()) {
            market.reasons().forEach(reason -> note(markets, market.verdict().id(), reason, market));
        }
        for (Assessment market : result.assessments()) {
            market.cautions().forEach(caution -> note(markets, "", caution.message(), market));
        }
        return markets.entrySet().stream()
                .map(each -> new FindingLine(
                        each.getKey().getFirst(), each.getKey().getLast(), String.join(", ", each.getValue())))
                .toList();
    }

    private static void note(
            Map<List<String>, List<String>> markets, String verdict, String message, Assessment market) {
        markets.computeIfAbsent(List.of(verdict, message), key -> new ArrayList<>())
                .add(market.edition().name());
    }
}
