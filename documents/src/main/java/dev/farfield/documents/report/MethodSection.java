package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.documents.report.layout.Outline;
import java.util.ArrayList;
import java.util.List;

/** How the figures were reached, with only the formulas that this device needs. */
final class MethodSection {

    private MethodSection() {}

    static void write(Outline out, EvaluationReport report) {
        Device device = report.device();
        List<Mode> modes = device.radios().stream()
                .flatMap(radio -> radio.modes().stream())
                .toList();
        out.section("Method");
        out.lead("Each mode is taken at the top of its tune-up tolerance, with the highest antenna gain in its band.");
        out.formula(String.join("\n", power(modes)));
        if (device.exposure().portable()) {
            out.text("People come closer than 20 cm, where a far-field calculation cannot show compliance. Each mode’s"
                    + " time-averaged power is therefore compared with the market’s exemption threshold, at the"
                    + " frequency in its band where that threshold is lowest. A mode that is not exempt needs an outside"
                    + " result, such as a SAR measurement.");
        } else {
            farField(out, report);
        }
        out.text("A radio transmits in one mode at a time. For radios that can transmit together, the highest ratio of"
                + " each is added, and the largest such sum is the total. A total of at most 1 (100 %) passes. Nothing"
                + " is rounded before it is printed, so printed terms may not add up to the last digit.");
    }

    private static List<String> power(List<Mode> modes) {
        List<String> lines = new ArrayList<>();
        if (modes.isEmpty() || modes.stream().anyMatch(mode -> mode.power().conducted())) {
            lines.add("EIRP (dBm) = tune-up power (dBm) + net gain (dBi)");
        }
        if (modes.stream().anyMatch(mode -> mode.antennas().size() > 1 && mode.correlated())) {
            lines.add("Gain of N correlated chains (dBi) = 10 log[(Σ 10^(G/20))² / N], after KDB 662911");
        }
        if (modes.stream().anyMatch(mode -> mode.antennas().size() > 1 && !mode.correlated())) {
            lines.add("Gain of N uncorrelated chains (dBi) = 10 log[Σ 10^(G/10) / N], after KDB 662911");
        }
        if (modes.stream().anyMatch(mode -> mode.power() instanceof ModePower.Eirp)) {
            lines.add("EIRP (dBm) = stated EIRP (dBm) + tolerance (dB)");
        }
        if (modes.stream().anyMatch(mode -> mode.power() instanceof ModePower.Erp)) {
            lines.add("EIRP (dBm) = ERP (dBm) + 2.15 + tolerance (dB)");
        }
        if (modes.stream().anyMatch(mode -> mode.power() instanceof ModePower.Field)) {
            lines.add(
                    "EIRP (dBm) = field strength (dBµV/m) + 20 log(measuring distance in m) − 104.77 + tolerance (dB)");
        }
        return lines;
    }

    private static void farField(Outline out, EvaluationReport report) {
        Exposure exposure = report.device().exposure();
        double reflection = exposure.reflectionFactor();
        out.lead("The time-averaged power density S, and the fields E and H, in the main beam at d = "
                + exposure.distance()
                + (reflection == 1
                        ? " follow from the far-field equations, with no reflection:"
                        : " follow from the far-field equations, with a factor for reflection:"));
        out.formula("S = " + (reflection == 1 ? "" : Numbers.exact(reflection) + " × ")
                + "duty × EIRP / (4π d²)\nE = √(120π S) and H = E / 120π, with S in W/m² (10 W/m² = 1 mW/cm²)");
        out.text("A mode’s ratio is its exposure over the limit, at the frequency in its band where the limit is"
                + " strictest. Where a field strength governs, the ratio is squared, so that all ratios are in terms of"
                + " power. The minimum distance, d × √total, is where the total would reach the limit.");
    }
}
