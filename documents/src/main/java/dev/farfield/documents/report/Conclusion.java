package dev.farfield.documents.report;

import dev.farfield.core.device.Environment;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.documents.report.layout.Block.Panel;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.TableBuilder;
import dev.farfield.documents.report.layout.Tone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The verdict with all that qualifies it, and each market's headline figures. */
final class Conclusion {

    private Conclusion() {}

    static void write(Outline out, EvaluationReport report) {
        out.add(new Panel(tone(report), "Conclusion: " + headline(report), text(report)));
        summary(out, report);
    }

    /** A pass that rests on a draft, or that is no longer true, must not read like one that holds. */
    static String headline(EvaluationReport report) {
        String verdict = report.verdict().label();
        if (report.particulars().status() instanceof ReportStatus.Retired retired
                && retired.state().equals("Withdrawn")) {
            return "Withdrawn";
        }
        if (worseToday(report)) {
            return "Out of date, and would " + (today(report) == Verdict.FAIL ? "fail" : "need testing") + " today";
        }
        if (report.draft()) {
            return report.verdict() == Verdict.PASS ? "Pass, as a draft" : verdict;
        }
        return verdict
                + (report.particulars().status() instanceof ReportStatus.Retired ? ", but superseded" : "")
                + (report.particulars().since().outOfDate() ? " (out of date)" : "");
    }

    private static boolean worseToday(EvaluationReport report) {
        return report.assessments().stream().anyMatch(report.particulars().since()::worseToday);
    }

    private static Verdict today(EvaluationReport report) {
        return report.assessments().stream()
                .map(report.particulars().since()::today)
                .reduce(report.verdict(), Verdict::worse);
    }

    /** Whether it is a pass that is approved, in force and up to date. No other is set off in green. */
    static boolean holds(EvaluationReport report) {
        return tone(report) == Tone.GOOD;
    }

    private static Tone tone(EvaluationReport report) {
        if (today(report) != Verdict.PASS) {
            return Words.tone(today(report));
        }
        if (report.particulars().since().outOfDate() || report.particulars().status() instanceof ReportStatus.Retired) {
            return Tone.WARNING;
        }
        return report.draft() ? Tone.NEUTRAL : Tone.GOOD;
    }

    static String text(EvaluationReport report) {
        Map<String, List<String>> findings = new LinkedHashMap<>();
        report.markets().stream()
                .sorted(Comparator.comparing(
                                (Assessed each) -> each.assessment().verdict())
                        .reversed())
                .forEach(each -> findings.computeIfAbsent(
                                finding(each, report.assessments().size() == 1), key -> new ArrayList<>())
                        .add(MarketName.inSentence(each.edition())));
        List<String> sentences = new ArrayList<>();
        findings.forEach((finding, names) -> sentences.add(finding.formatted(Words.list(names))));
        if (!ClosingSections.cautions(report).isEmpty()) {
            sentences.add("Read this together with the cautions.");
        }
        List<String> lines = new ArrayList<>(notices(report));
        boolean past = report.particulars().since().outOfDate()
                || report.particulars().status() instanceof ReportStatus.Retired;
        lines.add(past ? lines.size() : 0, (past ? "As recorded: " : "") + String.join(" ", sentences));
        return String.join("\n", lines);
    }

    /** Returns what a reader must not miss, whatever else a report leaves out. */
    static List<String> notices(EvaluationReport report) {
        List<String> notices = new ArrayList<>();
        if (report.particulars().status() instanceof ReportStatus.Retired) {
            notices.add("This revision is no longer in force. Do not file this copy.");
        }
        SinceApproval since = report.particulars().since();
        if (since.outOfDate()) {
            notices.add("This revision is out of date. " + since.cause()
                    + " The figures below are those that were recorded.");
        }
        List<String> unconfirmed = report.unconfirmed();
        if (!unconfirmed.isEmpty()) {
            notices.add("The result rests on figures that the lab has not checked against the published standard: "
                    + String.join("; ", unconfirmed) + ".");
        }
        return notices;
    }

    private static String finding(Assessed market, boolean alone) {
        Assessment assessment = market.assessment();
        Environment tier = market.device().exposure().environment();
        MarketTerms terms = alone ? MarketTerms.of(market.edition()) : MarketTerms.OTHER;
        String limits = "the " + terms.limits(tier) + " for " + terms.tier(tier) + " in %s.";
        return switch (assessment.verdict()) {
            case FAIL -> "The device exceeds " + limits;
            case NEEDS_TESTING -> "Compliance has not been shown for %s: further evaluation is needed.";
            case PASS -> {
                if (assessment.modes().stream()
                        .flatMap(Assessed::outsideResults)
                        .findAny()
                        .isPresent()) {
                    yield "Taking the cited outside results as given, the device meets the exposure requirements in %s.";
                }
                if (!assessment.uses(ModeBasis.EXEMPTION)) {
                    yield "At " + Words.distances(market) + " the device is within " + limits;
                }
                yield assessment.uses(ModeBasis.MPE) || assessment.uses(ModeBasis.MEASURED)
                        ? "The device meets the exposure requirements in %s, in part by exemption."
                        : "The device is "
                                + (alone ? MarketTerms.exempt(market.edition()) : "exempt from further evaluation")
                                + " in %s.";
            }
        };
    }

    static void summary(Outline out, EvaluationReport report) {
        SinceApproval since = report.particulars().since();
        boolean holds = holds(report);
        boolean exemptions = report.assessments().stream().anyMatch(each -> each.uses(ModeBasis.EXEMPTION));
        new TableBuilder<>(report.markets())
                .text("Market", each -> MarketName.of(each.edition()))
                .text("Basis", Conclusion::basis)
                .number(
                        exemptions ? "Total (% of limit\nor threshold)" : "Total\n(% of limit)",
                        each -> Words.atLeast(
                                each, Words.percent(each.assessment().totalRatio())))
                .number(
                        "Nerve stimulation\n(% of limit)",
                        each -> Words.percent(each.assessment().stimulationRatio()))
                .number(
                        "Minimum\ndistance (cm)",
                        each -> each.hasMinimumDistance()
                                ? Words.atLeast(
                                        each,
                                        Words.centimetres(each.assessment().minDistanceCm()))
                                : "")
                .add(
                        Column.text(since.outOfDate() ? "As recorded" : "Verdict", 1),
                        each -> holds
                                ? Words.cell(each.assessment().verdict())
                                : Words.modeCell(each.assessment().verdict()))
                .add(
                        Column.text("Today", 1),
                        each -> since.outOfDate() ? Words.modeCell(since.today(each.assessment())) : Cell.of(""))
                .write(out, "The worst case in each market", "");
    }

    private static String basis(Assessed market) {
        return Words.capitalised(Words.list(Stream.of(ModeBasis.values())
                .filter(market.assessment()::uses)
                .map(basis -> basis.label().toLowerCase(Locale.ROOT))
                .toList()));
    }
}
