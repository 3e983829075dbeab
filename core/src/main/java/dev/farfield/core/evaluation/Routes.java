package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.internal.Threshold;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exemption routes open to a mode, at any power. A ratio is infinite where no route gives one. */
record Routes(List<Threshold> thresholds) {
    static final Routes NONE = new Routes(List.of());

    /** Those that compare conducted power alone. From 20 cm the gain sets the exposure, so only the 1 mW route is left. */
    Routes withoutGain(Exposure exposure) {
        return new Routes(thresholds.stream()
                .filter(each ->
                        each.compared() == Threshold.Compared.CONDUCTED && (exposure.portable() || each.standalone()))
                .toList());
    }

    /** The best ratio for the mode on its own. */
    double alone(double conductedMw, double eirpMw) {
        double best = Double.POSITIVE_INFINITY;
        for (Threshold threshold : thresholds) {
            best = Math.min(best, threshold.ratio(conductedMw, eirpMw));
        }
        return best;
    }

    /** The best ratio among the routes that may be summed. */
    double inSum(double conductedMw, double eirpMw) {
        double best = Double.POSITIVE_INFINITY;
        for (Threshold threshold : thresholds) {
            if (!threshold.standalone()) {
                best = Math.min(best, threshold.ratioInSum(conductedMw, eirpMw));
            }
        }
        return best;
    }

    /** The ratio under the 1 mW route. */
    double lowPower(double conductedMw) {
        for (Threshold threshold : thresholds) {
            if (threshold.standalone()) {
                return conductedMw / threshold.milliwatts();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The first route that exempts the mode, else the nearest miss; the 1 mW route's miss only where there is no other. */
    @Nullable
    Threshold shown(double conductedMw, double eirpMw) {
        Threshold nearest = null;
        for (Threshold threshold : thresholds) {
            double ratio = threshold.ratio(conductedMw, eirpMw);
            if (Numbers.withinLimit(ratio)) {
                return threshold;
            }
            if (nearest == null || nearest.standalone() || ratio < nearest.ratio(conductedMw, eirpMw)) {
                nearest = threshold;
            }
        }
        return nearest;
    }
}
