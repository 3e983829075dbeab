package dev.farfield.documents.report;

import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** How the figures were reached, with only the formulas and limits that this device needs. */
final class MethodSection {

    private MethodSection() {}

    static void annex(Outline out, EvaluationReport report) {
        out.annex("Method and limits");
        write(out, report);
        RulesUsed.write(out, report);
    }

    static void write(Outline out, EvaluationReport report) {
        List<Mode> modes = report.device().modes().toList();
        Predicate<ModeBasis> uses = basis -> report.assessments().stream().anyMatch(each -> each.uses(basis));
        List<String> sentences = new ArrayList<>();
        if (modes.stream().anyMatch(mode -> !mode.measured())) {
            sentences.add(
                    "Each mode is taken at the top of its tune-up tolerance, with the highest antenna gain in its band less cable loss.");
        }
        if (uses.test(ModeBasis.MPE)) {
            sentences.add(
                    "From 20 cm, its time-averaged exposure in the main beam follows from the far-field equations. The minimum distance is where the total would reach the limit.");
        }
        if (uses.test(ModeBasis.EXEMPTION)) {
            sentences.add(
                    "Closer than 20 cm a far-field calculation shows nothing, so time-averaged power is compared with an exemption threshold.");
        }
        if (uses.test(ModeBasis.MEASURED)) {
            sentences.add("Measured fields are compared with the limits as they are.");
        }
        if (uses.test(ModeBasis.OUTSIDE)) {
            sentences.add("An outside result decides only while its mode stays within what it covers.");
        }
        if (report.device().radios().size() > 1) {
            sentences.add(
                    "A radio transmits in one mode at a time. For radios that transmit together, the highest ratio of each is added, and the largest sum is the total.");
        }
        sentences.add("Nothing is rounded before it is printed.");
        out.text(String.join(" ", sentences));
        List<String> formulas = formulas(modes);
        if (!formulas.isEmpty()) {
            out.formula("Formulas", Span.typeset(String.join("\n", formulas)));
        }
    }

    private static List<String> formulas(List<Mode> modes) {
        List<String> lines = new ArrayList<>();
        if (modes.stream().anyMatch(mode -> mode.antennas().size() > 1 && mode.correlated())) {
            lines.add("Gain of N correlated chains (dBi) = 10 log[(Σ 10^(G/20))² / N], after KDB 662911");
        }
        if (modes.stream().anyMatch(mode -> mode.antennas().size() > 1 && !mode.correlated())) {
            lines.add("Gain of N uncorrelated chains (dBi) = 10 log[Σ 10^(G/10) / N], after KDB 662911");
        }
        if (modes.stream().anyMatch(mode -> mode.output() instanceof ModePower.Erp)) {
            lines.add("EIRP (dBm) = ERP (dBm) + 2.15 + tolerance (dB)");
        }
        if (modes.stream().anyMatch(mode -> mode.output() instanceof ModePower.Field)) {
            lines.add(
                    "EIRP (dBm) = field strength (dBµV/m) + 20 log(measuring distance in m) − 104.77 + tolerance (dB)");
        }
        return lines;
    }
}
