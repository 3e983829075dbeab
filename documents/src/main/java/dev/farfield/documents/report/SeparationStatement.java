package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Wording for the user manual. It names only markets that pass, and states the evaluation distance rounded up, since
 * that is the distance at which they were shown to pass.
 *
 * @param language a language tag: en or fr
 */
public record SeparationStatement(String language, String label, String text) {

    /** Returns the English statement and, for Canada, the French; none where no market passes. */
    public static List<SeparationStatement> of(EvaluationReport report) {
        List<Assessed> passed = passed(report);
        List<Assessed> canadian = passed.stream()
                .filter(each -> MarketTerms.of(each.edition()) == MarketTerms.CANADA)
                .toList();
        List<SeparationStatement> statements = new ArrayList<>();
        if (!passed.isEmpty()) {
            String markets = Words.list(passed.stream()
                    .map(each -> MarketName.inSentence(each.edition()))
                    .toList());
            statements.add(
                    new SeparationStatement("en", "English", ManualWording.ENGLISH.text(report, markets, passed)));
        }
        if (!canadian.isEmpty()) {
            String issues = canadian.stream()
                    .map(each -> each.edition().id().replaceFirst(".*-", "") + "e édition")
                    .collect(Collectors.joining(" et "));
            // The same distances as in English, so that one manual does not give two.
            statements.add(new SeparationStatement(
                    "fr", "French, for Canada", ManualWording.FRENCH.text(report, issues, passed)));
        }
        return List.copyOf(statements);
    }

    /** Says why a market has no statement, one sentence each, and at what distance it might have one. */
    public static List<String> withheld(EvaluationReport report) {
        if (report.particulars().status() instanceof ReportStatus.Retired) {
            return List.of("There is no statement for a revision that is no longer in force.");
        }
        List<Edition> passed = passed(report).stream().map(Assessed::edition).toList();
        List<String> sentences = new ArrayList<>();
        for (Assessed each : report.markets()) {
            Edition edition = each.edition();
            Optional<Edition> other = passed.stream()
                    .filter(named -> named.market().equals(edition.market()))
                    .findFirst();
            if (!passed.contains(edition)) {
                sentences.add(other.map(named -> "The statement rests on " + named.citation()
                                + ". The filing must go by those rules, not by " + edition.citation() + ".")
                        .orElseGet(() ->
                                "There is no statement for " + MarketName.inSentence(edition) + why(report, each)));
            }
        }
        return List.copyOf(sentences);
    }

    private static String why(EvaluationReport report, Assessed market) {
        Assessment assessment = market.assessment();
        if (report.particulars().since().worseToday(assessment)) {
            return ", where the recorded result no longer holds.";
        }
        Double minimum = assessment.minDistanceCm();
        boolean calculated = assessment.modes().stream()
                .allMatch(mode -> mode.basis() == ModeBasis.MPE && mode.stimulation() == null);
        return switch (assessment.verdict()) {
            case PASS -> ", since the edition that supersedes it is not met.";
            case NEEDS_TESTING -> ", where compliance has yet to be shown.";
            case FAIL ->
                ", where the device fails."
                        + (minimum != null && calculated && !market.partial()
                                ? " Its total is within the limit from " + Numbers.up(minimum, 0)
                                        + " cm: evaluate it at that distance to obtain one."
                                : "");
        };
    }

    private static List<Assessed> passed(EvaluationReport report) {
        if (report.particulars().status() instanceof ReportStatus.Retired) {
            return List.of();
        }
        SinceApproval since = report.particulars().since();
        Set<String> unmet = report.assessments().stream()
                .filter(each -> each.verdict().worse(since.today(each)) != Verdict.PASS)
                .map(Assessment::ruleSet)
                .collect(Collectors.toSet());
        Set<String> outdone = RuleBook.standard().all().stream()
                .filter(rules -> rules.supersededBy().filter(unmet::contains).isPresent())
                .map(RuleSet::id)
                .collect(Collectors.toSet());
        return report.markets().stream()
                .filter(each -> !unmet.contains(each.edition().id())
                        && !outdone.contains(each.edition().id()))
                .toList();
    }
}
