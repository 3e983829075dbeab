package dev.farfield.documents.report;

import dev.farfield.core.rules.RuleTable;
import java.util.List;

/** The figures that decide a verdict in a report, and that nobody has checked against their standard. */
final class Unchecked {

    static final String CAUTION = "unconfirmed-table";

    private Unchecked() {}

    static List<String> in(EvaluationReport report) {
        List<RuleTable> checked = report.particulars().since().checkedTables();
        return report.assessments().stream()
                .flatMap(market -> market.cautions().stream()
                        .filter(caution -> caution.code().equals(CAUTION))
                        .map(caution ->
                                caution.message().replaceFirst("^[^:]*: ", "").replaceFirst("\\.$", ""))
                        .filter(what -> market.tables().stream()
                                .noneMatch(table -> what.equals(table.title() + ", " + table.clause())
                                        && checked.stream().anyMatch(today -> same(today, table)))))
                .distinct()
                .toList();
    }

    private static boolean same(RuleTable today, RuleTable frozen) {
        return today.id().equals(frozen.id()) && today.fingerprint().equals(frozen.fingerprint());
    }
}
