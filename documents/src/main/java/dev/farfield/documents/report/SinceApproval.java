package dev.farfield.documents.report;

import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.RuleTable;
import java.util.List;
import java.util.Map;

/**
 * What has happened since a revision's result was frozen.
 *
 * @param cause why it is out of date; empty if it is not
 * @param verdictsToday with today's antennas and rules, by rule set
 * @param checkedTables the rule tables that the lab has by now checked against their standards
 */
public record SinceApproval(String cause, Map<String, Verdict> verdictsToday, List<RuleTable> checkedTables) {

    public static final SinceApproval NOTHING = new SinceApproval("", Map.of(), List.of());

    boolean outOfDate() {
        return !cause.isEmpty();
    }

    Verdict today(Assessment market) {
        return verdictsToday.getOrDefault(market.ruleSet(), market.verdict());
    }

    boolean worseToday(Assessment market) {
        return today(market).compareTo(market.verdict()) > 0;
    }
}
