package dev.farfield.documents.report;

import dev.farfield.core.device.Exposure;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.documents.report.layout.Block.Panel;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.Table.Row;
import dev.farfield.documents.report.layout.Tone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The opening of an evaluation report: the verdict, each market's headline figures, and what a re-issue changes. */
final class ConclusionSection {

    private static final int MOST_REASONS = 3;

    private ConclusionSection() {}

    static void write(Outline out, EvaluationReport report) {
        ReportStatus standing = report.particulars().standing();
        if (standing instanceof ReportStatus.Retired retired) {
            out.add(new Panel(
                    Tone.WARNING, retired.state(), "This revision is no longer in force. Do not file this copy."));
        }
        out.section("Conclusion");
        out.add(new Panel(Words.tone(report.verdict()), report.verdict().label(), conclusion(report)));
        summary(out, report);
        List<String> reasons = Words.acrossMarkets(report.assessments(), ConclusionSection::reasons);
        if (!reasons.isEmpty()) {
            out.bullets(reasons);
        }
        if (report.assessments().stream().anyMatch(each -> !each.cautions().isEmpty())) {
            out.text("Read this conclusion together with the section “Cautions”.");
        }
        if (standing instanceof ReportStatus.Issued issued && issued.replaces() != null) {
            replacement(out, issued.replaces());
        }
    }

    private static String conclusion(EvaluationReport report) {
        Exposure exposure = report.device().exposure();
        List<String> sentences = new ArrayList<>();
        sentences.add(
                "The device was evaluated for " + exposure.environment().label().toLowerCase(Locale.ROOT)
                        + " exposure at " + exposure.distance() + ".");
        Map<String, List<String>> markets = new LinkedHashMap<>();
        report.assessments().stream()
                .sorted(Comparator.comparing(Assessment::verdict).reversed())
                .forEach(each -> markets.computeIfAbsent(finding(each), key -> new ArrayList<>())
                        .add(MarketName.inSentence(each.edition())));
        markets.forEach((finding, names) -> sentences.add(finding.formatted(Words.list(names))));
        return String.join(" ", sentences);
    }

    private static String finding(Assessment assessment) {
        return switch (assessment.verdict()) {
            case FAIL -> "It exceeds the limits of %s.";
            case NEEDS_TESTING -> "Calculation cannot show compliance for %s: further evaluation is needed.";
            case PASS -> {
                if (citesOutsideResults(assessment)) {
                    yield "Taking the cited outside results as given, it meets the requirements of %s.";
                }
                yield assessment.basis() == Basis.EXEMPTION
                        ? "It is exempt from further exposure evaluation for %s."
                        : "Its calculated exposure is within the limits of %s.";
            }
        };
    }

    private static void summary(Outline out, EvaluationReport report) {
        boolean portable = report.device().exposure().portable();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Market", 20),
                Column.text("Rules", 18),
                Column.text("Basis", 24),
                Column.number(portable ? "Total\n(% of threshold)" : "Total\n(% of limit)", 14)));
        if (!portable) {
            columns.add(Column.number("Minimum\ndistance (cm)", 13));
        }
        columns.add(Column.text("Verdict", 14));
        List<Row> rows = new ArrayList<>();
        for (Assessment each : report.assessments()) {
            String bound = Words.partial(each) && each.totalRatio() != null ? "at least " : "";
            Row row = Row.of(
                    each.edition().market(),
                    each.edition().name(),
                    basis(each),
                    bound + Words.percent(each.totalRatio()));
            if (!portable) {
                row = row.and(
                        each.minDistanceCm() == null ? Words.NONE : bound + Words.centimetres(each.minDistanceCm()));
            }
            rows.add(row.and(Words.cell(each.verdict())));
        }
        out.table("The worst case in each market", columns, rows);
    }

    private static String basis(Assessment assessment) {
        String basis = assessment.basis() == Basis.MPE ? "Far-field calculation" : "Exemption thresholds";
        return basis + (citesOutsideResults(assessment) ? " and outside results" : "");
    }

    private static boolean citesOutsideResults(Assessment assessment) {
        return assessment.modes().stream().anyMatch(mode -> mode.outsideResult() != null);
    }

    private static Stream<String> reasons(Assessment assessment) {
        List<String> reasons = assessment.reasons();
        if (reasons.size() <= MOST_REASONS) {
            return reasons.stream();
        }
        return Stream.of(Words.sentence(reasons.getFirst()) + " The market’s own section gives "
                + Words.count(reasons.size() - 1L, "more reason") + ".");
    }

    private static void replacement(Outline out, ReportStatus.Replacement replaced) {
        out.section("Changes from report " + replaced.number());
        out.lead("This report replaces report " + replaced.number() + " of " + replaced.issuedOn() + ". Reason: "
                + Words.sentence(replaced.reason()));
        out.bullets(
                replaced.changes().isEmpty() ? List.of("The inputs and results are unchanged.") : replaced.changes());
    }
}
