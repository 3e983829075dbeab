package dev.farfield.documents.report;

import dev.farfield.core.device.Environment;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.TableBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One market of an evaluation report: what applies, each mode's result, the worst case, the sums and the verdict. */
final class MarketSection {

    private static final int MOST_SUMS = 100;
    private static final int MOST_NAMED = 100;

    private MarketSection() {}

    static void write(Outline out, EvaluationReport report, Assessed market) {
        Assessment assessment = market.assessment();
        out.section(MarketName.of(market.edition()));
        out.lead(scope(market, DeviceClass.of(market, report.setup().fixed())));
        MarketTables.write(out, market);
        leftOut(out, market);
        WorstCase.write(out, market);
        sums(out, market);
        out.text(result(market, report.particulars().since()));
        out.bullets(assessment.reasons().stream().limit(MOST_NAMED).toList());
    }

    /** The tables alone, for a template that has its own text around them. */
    static void tables(Outline out, Assessed market) {
        out.section(MarketName.of(market.edition()));
        MarketTables.write(out, market);
        out.note(abridged(market));
        leftOut(out, market);
        sums(out, market);
    }

    private static String abridged(Assessed market) {
        int all = market.assessment().modes().size();
        return market.modes().size() == all
                ? ""
                : " Of its " + all + " modes, the " + market.modes().size()
                        + " that weigh most are listed. The totals count them all, and the workbook lists them all.";
    }

    private static String scope(Assessed market, List<DeviceClass> classes) {
        MarketTerms terms = MarketTerms.of(market.edition());
        Environment tier = market.device().exposure().environment();
        int all = market.assessment().modes().size();
        return "Evaluated as a " + terms.name(classes.getFirst()) + ", for " + terms.tier(tier)
                + (all == 0 ? "" : ", at " + Words.distances(market)) + "."
                + (classes.size() > 1
                        ? " Modes at 20 cm or more are evaluated as for a " + terms.name(classes.getLast()) + "."
                        : "")
                + (all > 1 && market.assessment().totalRatio() != null ? " Bold rows make up the worst case." : "")
                + abridged(market);
    }

    private static void leftOut(Outline out, Assessed market) {
        List<Share> leftOut = market.assessment().leftOut();
        Map<String, List<String>> radios = new LinkedHashMap<>();
        leftOut.stream()
                .limit(MOST_NAMED)
                .forEach(share -> radios.computeIfAbsent(share.radio(), key -> new ArrayList<>())
                        .add(share.mode()));
        if (!radios.isEmpty()) {
            out.text("Left out, as not used in this market: "
                    + radios.entrySet().stream()
                            .map(each -> Words.mode(each.getKey(), String.join(", ", each.getValue())))
                            .collect(Collectors.joining("; "))
                    + (leftOut.size() > MOST_NAMED
                            ? "; and " + (leftOut.size() - MOST_NAMED) + " more, which the workbook lists."
                            : "."));
        }
    }

    private static void sums(Outline out, Assessed market) {
        List<Combination> all = market.assessment().combinations();
        List<Combination> sums = all.stream()
                .filter(sum -> sum.shares().size() > 1)
                .sorted(Comparator.comparing((Combination sum) -> Objects.requireNonNullElse(sum.total(), 0.0))
                        .reversed())
                .limit(MOST_SUMS)
                .toList();
        boolean lowPower = sums.stream().anyMatch(market::byLowPower);
        new TableBuilder<>(sums)
                .text(
                        "Radios and their worst modes",
                        sum -> sum.shares().stream()
                                .map(share -> Words.mode(share.radio(), share.mode()))
                                .collect(Collectors.joining(" + ")))
                .text(
                        "Sum of ratios",
                        sum -> sum.shares().stream()
                                        .map(share -> ratio(share.ratio()))
                                        .collect(Collectors.joining(" + "))
                                + (sum.total() == null ? "" : " = " + ratio(sum.total())))
                .number("Total (%)", sum -> Words.percent(sum.total()))
                .strongIf(sum -> sums.size() > 1
                        && sum.shares().equals(market.assessment().worstCase()))
                .write(
                        out,
                        "Simultaneous transmission: each radio’s highest ratio, added; the sum must not exceed 1",
                        (lowPower ? "A sum by the 1 mW route must stay under 1. " : "")
                                + (sums.size() == MOST_SUMS ? "These are the " + MOST_SUMS + " largest sums." : ""));
        if (all.size() > market.groups().size()
                && market.modes().size() == market.assessment().modes().size()) {
            out.note(
                    "Radios of at most 1 mW whose radiators are 2 cm apart are exempt each by itself, and are not added.");
        }
    }

    private static String ratio(@Nullable Double ratio) {
        return ratio == null ? "no ratio" : Words.against(ratio, 1.0);
    }

    private static String result(Assessed market, SinceApproval since) {
        Assessment assessment = market.assessment();
        List<String> sentences = new ArrayList<>();
        if (assessment.totalRatio() != null) {
            sentences.add("The total is " + Words.atLeast(market, Words.percent(assessment.totalRatio())) + " % of "
                    + (assessment.uses(ModeBasis.EXEMPTION)
                            ? "what is allowed without further evaluation."
                            : "the limit."));
        } else if (assessment.stimulationRatio() == null) {
            sentences.add("No total can be calculated.");
        }
        if (assessment.stimulationRatio() != null) {
            sentences.add("Nerve stimulation, which is summed apart, is at "
                    + Words.percent(assessment.stimulationRatio()) + " % of its limit.");
        }
        if (market.hasMinimumDistance()) {
            sentences.add(minimumDistance(market));
        }
        sentences.add(alsoExempt(market));
        sentences.add("Verdict" + (since.outOfDate() ? " as recorded: " : ": ")
                + Words.uncapitalised(assessment.verdict().label())
                + (since.outOfDate()
                        ? "; today: "
                                + Words.uncapitalised(since.today(assessment).label()) + "."
                        : "."));
        return sentences.stream().filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }

    private static String minimumDistance(Assessed market) {
        Assessment assessment = market.assessment();
        boolean general = market.device().exposure().environment() == Environment.GENERAL;
        Double other = market.otherTierMinimumCm();
        boolean oneDistance = assessment.modes().stream()
                        .map(ModeResult::distanceCm)
                        .distinct()
                        .count()
                == 1;
        return (oneDistance ? "The" : "With every mode at one distance, the") + " calculated minimum distance is "
                + Words.atLeast(market, Words.centimetres(assessment.minDistanceCm())) + " cm"
                + (other == null
                        ? "."
                        : (general ? " for the general public, and " : " for occupational exposure, and ")
                                + Words.centimetres(other)
                                + (general ? " cm for occupational exposure." : " cm for the general public."));
    }

    /** Filings often cite this, though it decides nothing here. So it gets a sentence, and only where it holds. */
    private static String alsoExempt(Assessed market) {
        List<ModeResult> modes = market.assessment().modes();
        if (modes.isEmpty()
                || market.assessment().verdict() != Verdict.PASS
                || !modes.stream()
                        .allMatch(mode -> mode.basis() == ModeBasis.MPE
                                && mode.exemption() != null
                                && mode.exemption().exempt())) {
            return "";
        }
        Exemption nearest = modes.stream()
                .map(mode -> Objects.requireNonNull(mode.exemption()))
                .max(Comparator.comparingDouble(route -> route.comparedMw() / route.thresholdMw()))
                .orElseThrow();
        return (modes.size() == 1 ? "The mode is also exempt: " : "Each mode on its own is also exempt, at most with ")
                + Words.number(nearest.comparedMw()) + " mW against " + Words.number(nearest.thresholdMw()) + " mW ("
                + nearest.route() + ").";
    }
}
