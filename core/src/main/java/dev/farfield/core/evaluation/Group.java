package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.quantity.Distance;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Radios that transmit together, and whether they pass together. */
final class Group {
    /** 47 CFR 1.1307(b)(3)(ii)(A): sources of up to 1 mW each are exempt apart from this spacing on. */
    private static final double SEPARATE_FROM_CM = 2;

    /** Keeps a largest power just under the total that the 1 mW route excludes. */
    private static final double UNDER_ONE = 1 - 1e-11;

    /** What the other radios of a group leave of the sum of ratios, and of the 1 mW route; zero or less for nothing. */
    record Room(double sum, double lowPower) {}

    final List<List<JudgedMode>> radios;
    private final Sum sum;
    private final @Nullable Sum lowPower;
    private final boolean spaced;
    private final int overLowPower;

    Group(List<List<JudgedMode>> radios, Exposure exposure) {
        this.radios = radios;
        boolean several = radios.size() > 1;
        sum = Sum.of(radios, mode -> several ? mode.inSum : mode.alone);
        Sum low = several && anyMode(JudgedMode::byExemption) ? Sum.of(radios, mode -> mode.lowPower) : null;
        lowPower = low;
        Distance spacing = exposure.antennaSpacing();
        spaced = spacing != null && spacing.centimetres() >= SEPARATE_FROM_CM;
        overLowPower = low == null
                ? radios.size()
                : (int) radios.stream().filter(modes -> !lowPower(modes)).count();
    }

    /** Whether each radio is exempt by itself, with no sum. */
    boolean separate() {
        return spaced && overLowPower == 0;
    }

    /** Whether the 1 mW route gives the total: where it is the lower, or the only one that every mode has. */
    boolean byLowPower() {
        return lowPower != null && lowPower.complete() && (!sum.complete() || lowPower.known() < sum.known());
    }

    Sum deciding() {
        return byLowPower() ? Objects.requireNonNull(lowPower) : sum;
    }

    boolean passes() {
        return byLowPower() ? underOne(deciding().known()) : sum.complete() && Numbers.withinLimit(sum.known());
    }

    /** The sum of the terms that are not exemptions: only they can show that exposure is over the limit. */
    double exposure() {
        return anyMode(JudgedMode::byExemption)
                ? Sum.of(radios, mode -> mode.byExemption() ? 0 : mode.alone).known()
                : sum.known();
    }

    Verdict verdict() {
        return passes() ? Verdict.PASS : Numbers.withinLimit(exposure()) ? Verdict.NEEDS_TESTING : Verdict.FAIL;
    }

    boolean anyMode(Predicate<JudgedMode> condition) {
        for (List<JudgedMode> modes : radios) {
            for (JudgedMode mode : modes) {
                if (condition.test(mode)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The radios with a mode that can enter no sum of ratios. */
    List<String> unsummable() {
        return sum.gaps();
    }

    Room roomFor(int place) {
        if (lowPower == null) {
            return new Room(1 - sum.without(place), 0);
        }
        boolean othersLow = overLowPower == (lowPower(radios.get(place)) ? 0 : 1);
        return new Room(1 - sum.without(place), spaced && othersLow ? 1 : UNDER_ONE - lowPower.without(place));
    }

    private static boolean lowPower(List<JudgedMode> modes) {
        return modes.stream().allMatch(mode -> Numbers.withinLimit(mode.lowPower));
    }

    // The one rule that says "under", so that exactly 1 mW does not pass.
    private static boolean underOne(double ratio) {
        return !Numbers.withinLimit(1 / ratio);
    }
}
