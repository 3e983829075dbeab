package dev.farfield.launcher.evaluate;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.Headroom;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Step;
import dev.farfield.core.rules.Edition;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a result for people: the verdict first, then each market's modes, sums, reasons and cautions. */
final class ResultText {
    private final PrintWriter out;

    ResultText(PrintWriter out) {
        this.out = out;
    }

    void print(Device device, Result result) {
        Exposure exposure = device.exposure();
        out.println(result.model() + ", revision " + result.revision() + ": "
                + result.verdict().label().toUpperCase(Locale.ROOT));
        out.println("At " + exposure.distance() + ", "
                + exposure.environment().label().toLowerCase(Locale.ROOT)
                + (exposure.reflectionFactor() == 1
                        ? ""
                        : ", reflection factor " + Numbers.exact(exposure.reflectionFactor()))
                + (exposure.extremity() ? ", worn on a limb" : ""));
        out.println();
        result.assessments().forEach(this::assessment);
    }

    private void assessment(Assessment assessment) {
        boolean mpe = assessment.basis() == Basis.MPE;
        Double total = assessment.totalRatio();
        Double minimum = assessment.minDistanceCm();
        out.println(assessment.edition().name() + " (" + assessment.ruleSet() + "): "
                + assessment.verdict().label()
                + (total == null
                        ? ""
                        : ", " + Numbers.percent(total) + " % of the " + (mpe ? "limit" : "exemption threshold"))
                + (minimum == null || !mpe ? "" : ", calculated minimum distance " + Numbers.up(minimum, 1) + " cm"));
        out.println();
        if (mpe) {
            exposures(assessment);
        }
        headroom(assessment);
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
                "  Cautions",
                assessment.cautions().stream().map(Caution::message).toList());
        assessment.modes().forEach(mode -> steps(mode.radio() + " / " + mode.mode(), mode.steps()));
        steps("the total", assessment.steps());
    }

    private void exposures(Assessment assessment) {
        Edition edition = assessment.edition();
        TextTable table = new TextTable(
                "Radio",
                "Mode",
                ">MHz",
                ">EIRP dBm",
                ">S " + edition.densityUnit(),
                ">Limit",
                ">% of limit",
                ">Min. cm",
                "Verdict");
        for (ModeResult mode : assessment.modes()) {
            Double limit = mode.limitMwCm2();
            double density = edition.density(mode.powerDensityMwCm2());
            table.add(
                    mode.radio(),
                    mode.mode(),
                    Numbers.exact(mode.frequencyMHz()),
                    Numbers.fixed(mode.eirpDbm(), 2),
                    limit == null ? Numbers.significant(density) : Numbers.against(density, edition.density(limit)),
                    shown(limit, value -> Numbers.significant(edition.density(value))),
                    shown(mode.ratio(), Numbers::percent),
                    shown(mode.minDistanceCm(), value -> Numbers.up(value, 1)),
                    mode.verdict().label() + (mode.outsideResult() == null ? "" : " (outside result)"));
        }
        table.print(out);
    }

    private void headroom(Assessment assessment) {
        TextTable table = new TextTable(
                "Radio", "Mode", ">Margin dB", ">Together", ">Max. dBm", ">Max. dBi", "Verdict", "Exemption");
        boolean sums = assessment.combinations().stream()
                .anyMatch(each -> each.shares().size() > 1);
        for (ModeResult mode : assessment.modes()) {
            Headroom alone = mode.alone();
            Headroom together = mode.together();
            table.add(
                    mode.radio(),
                    mode.mode(),
                    alone == null ? "" : Numbers.down(alone.marginDb(), 2),
                    together == null || !sums ? "" : Numbers.down(together.marginDb(), 2),
                    together == null ? "" : Numbers.down(together.maxPowerDbm(), 2),
                    together == null
                            ? ""
                            : together.anyGain()
                                    ? "any"
                                    : shown(together.maxGainDbi(), value -> Numbers.down(value, 2)),
                    assessment.basis() == Basis.MPE ? "" : mode.verdict().label(),
                    exemption(mode));
        }
        table.print(out);
    }

    private static String exemption(ModeResult mode) {
        Exemption exemption = mode.exemption();
        if (mode.outsideResult() != null) {
            return "Outside result: " + mode.outsideResult();
        }
        return exemption == null
                ? ""
                : "%s, %s: %s of %s mW"
                        .formatted(
                                exemption.exempt() ? "Exempt" : "Not exempt",
                                exemption.route(),
                                Numbers.against(exemption.comparedMw(), exemption.thresholdMw()),
                                Numbers.significant(exemption.thresholdMw()));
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

    private static String shown(@Nullable Double value, DoubleFunction<String> format) {
        return value == null ? "" : format.apply(value);
    }
}
