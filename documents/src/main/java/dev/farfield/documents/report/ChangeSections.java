package dev.farfield.documents.report;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.comparison.Comparison;
import dev.farfield.core.comparison.MarketChange;
import dev.farfield.core.comparison.Prompt;
import dev.farfield.core.evaluation.Result;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.TableBuilder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a change report, or a report that replaces another, says has changed. */
final class ChangeSections {

    private ChangeSections() {}

    static void write(Outline out, EvaluationReport report) {
        EarlierFiling earlier = report.setup().earlier();
        if (earlier != null) {
            sinceFiling(out, report, earlier);
        }
        if (report.particulars().status() instanceof ReportStatus.Issued issued && issued.replaces() != null) {
            ReportStatus.Replacement replaced = issued.replaces();
            out.section("Changes from report " + replaced.number());
            out.lead("This report replaces report " + replaced.number() + " of " + replaced.issuedOn() + ". Reason: "
                    + Words.sentence(replaced.reason()));
            out.bullets(
                    replaced.changes().isEmpty()
                            ? List.of("The inputs and results are unchanged.")
                            : replaced.changes());
        }
    }

    private static void sinceFiling(Outline out, EvaluationReport report, EarlierFiling earlier) {
        Result covered = new Result(
                earlier.result().model(),
                report.device().identity().revision(),
                report.verdict(),
                report.assessments());
        // Markets that this report does not cover are no business of its reader's.
        Comparison comparison = Comparison.of(earlier.device(), earlier.result(), report.device(), covered);
        Set<String> names = report.assessments().stream()
                .map(each -> each.edition().market())
                .collect(Collectors.toSet());
        List<MarketChange> markets = comparison.markets().stream()
                .filter(market -> names.contains(market.edition().market()))
                .toList();
        List<Change> changes =
                Change.between(earlier.device().withRuleSets(report.device().ruleSets()), report.device());

        out.section("Changes from revision " + earlier.device().identity().revision());
        out.lead("This report compares revision " + report.device().identity().revision() + " with "
                + Words.revision(earlier.device())
                + ". The sections after this one evaluate the changed device in full.");
        new TableBuilder<>(markets)
                .text("Market", market -> MarketName.of(market.edition()))
                .text("Earlier report", market -> cited(earlier.reports(), market, "None was issued"))
                .text("Grant", market -> cited(earlier.grants(), market, "None is recorded"))
                .write(out, "What was issued and granted for the earlier revision", "");
        if (changes.isEmpty()) {
            out.text("No input has changed.");
        }
        ComparisonTables.inputs(out, changes);
        ComparisonTables.results(out, markets, earlier.result(), covered, Conclusion.holds(report));
        if (!comparison.prompts().isEmpty()) {
            out.lead(
                    "These changes usually bear on a certification. The class of the change is for the certification body to decide.");
            out.bullets(comparison.prompts().stream().map(Prompt::message).toList());
        }
    }

    private static String cited(Map<String, List<String>> byRuleSet, MarketChange market, String none) {
        return String.join("\n", byRuleSet.getOrDefault(market.edition().id(), List.of(none)));
    }
}
