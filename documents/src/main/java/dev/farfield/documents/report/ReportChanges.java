package dev.farfield.documents.report;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Assessment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How a re-issued report differs from the one it replaces. */
public final class ReportChanges {

    private ReportChanges() {}

    /** Lists the differences in words: revision, inputs, markets and results. */
    public static List<String> between(EvaluationReport before, EvaluationReport after) {
        List<String> lines = new ArrayList<>();
        changed(
                lines,
                "Revision",
                before.device().identity().revision(),
                after.device().identity().revision());
        changed(lines, "Applicant", before.setup().applicant(), after.setup().applicant());
        changed(
                lines,
                "Applicant’s address",
                Words.oneLine(before.setup().applicantAddress()),
                Words.oneLine(after.setup().applicantAddress()));
        changed(lines, "Device class", FrontPage.deviceClass(before), FrontPage.deviceClass(after));
        changed(lines, "Measured by the lab", measured(before), measured(after));
        // Markets are compared as the reports cover them, which may be fewer than the revisions have.
        Device earlier = before.device().withRuleSets(after.device().ruleSets());
        Change.between(earlier, after.device()).forEach(change -> lines.add(change.toString()));
        Map<String, String> was = outcomes(before);
        Map<String, String> now = outcomes(after);
        Stream.concat(now.keySet().stream(), was.keySet().stream())
                .distinct()
                .forEach(market -> changed(
                        lines,
                        market,
                        was.getOrDefault(market, "not covered"),
                        now.getOrDefault(market, "not covered")));
        return List.copyOf(lines);
    }

    private static String measured(EvaluationReport report) {
        return Words.list(report.setup().measured().stream()
                .sorted()
                .map(InputKind::label)
                .toList());
    }

    private static Map<String, String> outcomes(EvaluationReport report) {
        Map<String, String> outcomes = new LinkedHashMap<>();
        for (Assessment each : report.assessments()) {
            String total = each.totalRatio() == null ? "" : " at " + Words.percent(each.totalRatio()) + " %";
            outcomes.put(MarketName.of(each.edition()), each.verdict().label() + total);
        }
        return outcomes;
    }

    private static void changed(List<String> lines, String what, String was, String now) {
        if (!was.equals(now)) {
            lines.add(what + ": " + (was.isEmpty() ? "none" : was) + " → " + (now.isEmpty() ? "none" : now));
        }
    }
}
