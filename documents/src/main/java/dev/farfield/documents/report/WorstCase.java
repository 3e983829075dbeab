package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.Governed;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The mode with the largest share of a market's total, worked through from its inputs to its ratio. */
final class WorstCase {

    private final Assessed market;
    private final ModeResult mode;
    private final Mode inputs;
    private final List<String> lines = new ArrayList<>();

    private WorstCase(Assessed market, ModeResult mode) {
        this.market = market;
        this.mode = mode;
        inputs = market.inputs(mode);
    }

    static void write(Outline out, Assessed market) {
        market.assessment().worstCase().stream()
                .filter(share -> share.ratio() != null)
                .max(Comparator.comparing(share -> Objects.requireNonNull(share.ratio())))
                .ifPresent(share -> out.formula(
                        "The worst mode, worked through: " + Words.mode(share.radio(), share.mode()),
                        new WorstCase(market, market.mode(share)).text(Objects.requireNonNull(share.ratio()))));
    }

    private String text(double share) {
        switch (mode.basis()) {
            case MPE -> farField();
            case EXEMPTION -> exemption(share);
            case MEASURED -> measured();
            case OUTSIDE -> {
                OutsideResult result = Objects.requireNonNull(mode.outsideResult());
                String quotient = (Numbers.exact(result.value()) + " / " + Numbers.exact(result.limit()) + " "
                                + result.unit())
                        .strip();
                ratio(result.squared() ? "(" + quotient + ")²" : quotient, mode.ratio());
            }
        }
        return String.join("\n", lines);
    }

    private void power() {
        String tolerance =
                inputs.toleranceDb() == 0 ? "" : " + " + Words.decibels(inputs.toleranceDb()) + " dB tolerance";
        if (!mode.conducted()) {
            String conversion = switch (inputs.power()) {
                case ModePower.Erp erp -> " + 2.15 dB";
                case ModePower.Field field -> " + 20 log " + Numbers.exact(field.atM()) + " − 104.77";
                default -> "";
            };
            lines.add("EIRP = " + inputs.output() + conversion + tolerance + " = " + Words.decibels(mode.eirpDbm())
                    + " dBm = " + Words.linear(mode.eirpDbm()) + " mW");
            return;
        }
        String stated = tolerance.isEmpty()
                ? ""
                : Words.decibels(mode.conductedDbm() - inputs.toleranceDb()) + " dBm" + tolerance + " = ";
        lines.add("P = " + stated + Words.decibels(mode.conductedDbm()) + " dBm = " + Words.linear(mode.conductedDbm())
                + " mW"
                + (mode.gainDbi() == null
                        ? ""
                        : "; G = " + Words.decibels(mode.gainDbi()) + " dBi = " + Words.linear(mode.gainDbi())));
    }

    private void farField() {
        power();
        Edition edition = market.edition();
        double reflection = market.device().exposure().reflectionFactor();
        boolean averaged = !ModeField.DUTY.isUsual(inputs);
        lines.add("S = " + (reflection == 1 ? "" : "reflection × ") + (averaged ? "duty × " : "")
                + (mode.conducted() ? "P × G" : "EIRP") + " / (4π d²) = "
                + (reflection == 1 ? "" : Numbers.exact(reflection) + " × ") + duty()
                + (mode.conducted()
                        ? Words.linear(mode.conductedDbm()) + " mW × " + Words.linear(mode.gainDbi())
                        : Words.linear(mode.eirpDbm()) + " mW")
                + " / (4π × (" + Numbers.exact(mode.distanceCm()) + " cm)²) = " + Words.number(mode.powerDensityMwCm2())
                + " mW/cm²"
                + (edition.density(1) == 1
                        ? ""
                        : " = " + Words.number(edition.density(mode.powerDensityMwCm2())) + " W/m²"));
        Governed governed = Governed.of(mode, edition);
        if (!governed.symbol().equals("S")) {
            lines.add("E = √(120π S) = " + Words.number(mode.eFieldVm()) + " V/m; H = E / 120π = "
                    + Words.number(mode.hFieldAm()) + " A/m");
        }
        limit(governed, "");
    }

    private void measured() {
        lines.add("Measured at " + Words.distance(mode.distanceCm()) + ": "
                + inputs.output().figures());
        limit(Governed.of(mode, market.edition()), duty());
    }

    private void limit(Governed governed, String factor) {
        Limit limit = Objects.requireNonNull(mode.limit());
        RuleTable table = market.table(limit);
        String formula = RulesUsed.formula(table, limit, market.edition());
        lines.add(governed.symbol() + " limit at " + Numbers.exact(limit.frequencyMHz()) + " MHz = "
                + (formula.contains("f") ? formula + " = " : "") + Words.number(governed.limit()) + " "
                + governed.unit()
                + " (" + table.clause() + ")");
        String quotient = Words.against(governed.value(), governed.limit()) + " / " + Words.number(governed.limit());
        ratio(factor + (governed.symbol().equals("S") ? quotient : "(" + quotient + ")²"), mode.ratio());
    }

    private void exemption(double share) {
        power();
        Exemption route = mode.routes().stream()
                .filter(each -> Assessed.gives(each, share))
                .findFirst()
                .or(() -> ExemptionTable.lowest(mode.routes().stream()))
                .orElseThrow();
        RuleTable table = market.table(route);
        lines.add("Time-averaged " + route.compared() + " = " + Words.against(route.comparedMw(), route.thresholdMw())
                + " mW" + (route.compared().contains("ERP") ? ", with ERP = EIRP / 1.64" : ""));
        String working = mode.steps().stream()
                .filter(step -> step.title().equals(table.title()))
                .map(step -> Span.typeset(step.substituted()))
                .findFirst()
                .orElse("at " + Words.number(route.frequencyMHz()) + " MHz and " + Words.distance(mode.distanceCm()));
        lines.add("Threshold (" + route.route() + "): " + working + ": " + Words.number(route.thresholdMw()) + " mW");
        if (!route.note().isEmpty()) {
            lines.add(route.note());
        }
        Double ratio = ExemptionTable.ratio(mode, route);
        ratio(
                ratio != null && Assessed.gives(route, ratio)
                        ? Words.against(route.comparedMw(), route.thresholdMw()) + " / "
                                + Words.number(route.thresholdMw())
                        : "as the rounded test value decides",
                ratio);
    }

    private String duty() {
        return ModeField.DUTY.isUsual(inputs) ? "" : Words.number(inputs.dutyPercent() / 100) + " × ";
    }

    private void ratio(String working, @Nullable Double ratio) {
        lines.add("Ratio = " + working + " = " + Words.percent(ratio) + " %");
    }
}
