package dev.farfield.launcher.evaluate;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Step;
import dev.farfield.core.rules.Edition;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a result for people: the verdict first, then each market's modes, sums, reasons and cautions. */
final class ResultText {
    private final PrintWriter out;

    ResultText(PrintWriter out) {
        this.out = out;
    }

    void print(Device device, Result result, Evaluator evaluator) {
        Exposure exposure = device.exposure();
        out.println(result.model() + ", revision " + result.revision() + ": "
                + result.verdict().label().toUpperCase(Locale.ROOT));
        out.println((exposure.distance().touching() ? "Touching" : "At " + exposure.distance())
                + (device.modes().anyMatch(mode -> mode.distance() != null) ? " or at a mode's own distance, " : ", ")
                + exposure.environment().label().toLowerCase(Locale.ROOT)
                + (exposure.reflectionFactor() == 1
                        ? ""
                        : ", reflection factor " + Numbers.exact(exposure.reflectionFactor()))
                + (exposure.extremity() ? ", worn on a limb" : ""));
        out.println();
        result.assessments().forEach(each -> assessment(each, evaluator.editionsThatWouldPass(device, each)));
    }

    private void assessment(Assessment assessment, List<Edition> wouldPass) {
        boolean mpe = assessment.basis() == Basis.MPE;
        boolean exemptionsOnly = assessment.modes().stream().allMatch(mode -> mode.basis() == ModeBasis.EXEMPTION);
        Double total = assessment.totalRatio();
        Double stimulation = assessment.stimulationRatio();
        Double minimum = assessment.minDistanceCm();
        out.println(assessment.edition().name() + " (" + assessment.ruleSet() + "): "
                + assessment.verdict().label()
                + (total == null
                        ? ""
                        : ", " + Numbers.percent(total) + " % of the "
                                + (exemptionsOnly ? "exemption threshold" : "limit"))
                + (stimulation == null
                        ? ""
                        : ", " + Numbers.percent(stimulation) + " % of the limit for nerve stimulation")
                + (minimum == null || !mpe ? "" : ", calculated minimum distance " + Numbers.up(minimum, 1) + " cm"));
        out.println();
        ModeTables.exposures(assessment).print(out);
        ModeTables.headroom(assessment).print(out);
        TextTable.printNotes(
                out,
                "  Left out of this market",
                assessment.leftOut().stream()
                        .map(each -> each.radio() + " / " + each.mode())
                        .toList());
        TextTable.printNotes(
                out,
                "  Transmitting together",
                assessment.combinations().stream()
                        .filter(each -> each.shares().size() > 1)
                        .map(ResultText::sum)
                        .toList());
        TextTable.printNotes(out, "  Why it does not pass", assessment.reasons());
        TextTable.printNotes(
                out,
                "  It would pass under another edition that this market accepts",
                wouldPass.stream()
                        .map(edition -> edition.name() + " (--rule-set " + edition.id() + ")")
                        .toList());
        TextTable.printNotes(
                out,
                "  Cautions",
                assessment.cautions().stream().map(Caution::message).toList());
        assessment.modes().forEach(mode -> steps(mode.radio() + " / " + mode.mode(), mode.steps()));
        steps("the total", assessment.steps());
    }

    private static String sum(Combination combination) {
        return combination.shares().stream()
                        .map(share -> share.radio() + " (" + share.mode() + ") " + percent(share.ratio()))
                        .collect(Collectors.joining(" + "))
                + " = " + percent(combination.total());
    }

    private static String percent(@Nullable Double ratio) {
        return ratio == null ? "no ratio" : Numbers.percent(ratio) + " %";
    }

    private void steps(String subject, List<Step> steps) {
        if (steps.isEmpty()) {
            return;
        }
        out.println("  Working for " + subject + ":");
        for (Step step : steps) {
            out.println("    " + step.title() + (step.clause().isEmpty() ? "" : " [" + step.clause() + "]"));
            Stream.of(step.formula(), step.substituted(), "→ " + step.result())
                    .filter(line -> !line.isEmpty())
                    .forEach(line -> out.println("      " + line));
        }
        out.println();
    }
}
