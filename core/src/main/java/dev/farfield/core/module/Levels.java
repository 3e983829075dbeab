package dev.farfield.core.module;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.internal.Decibels;
import dev.farfield.core.quantity.Power;
import java.util.Comparator;
import java.util.List;

/** Compares and moves the powers of modes that are not measured. */
final class Levels {
    /** Rounding, and far below any measurable difference. */
    static final double SLACK = 1e-6;

    static final Comparator<Mode> BY_STRENGTH = Comparator.comparingDouble(Levels::strength);

    private Levels() {}

    /** The total tune-up power in dBm: conducted, or EIRP for a radiated mode. */
    static double tuneUp(Mode mode) {
        return mode.power().totalDbm() + mode.toleranceDb();
    }

    /** The tune-up power over time, with the most that correlated chains can add. It ranks the modes of one band. */
    static double strength(Mode mode) {
        return tuneUp(mode)
                + Decibels.of(mode.dutyPercent() / 100 * (mode.correlated() ? RadioModule.chains(mode) : 1));
    }

    /** Whether the two have one tune-up power, however each splits it into power and tolerance. */
    static boolean samePower(Mode one, Mode other) {
        return comparable(one, other) && Math.abs(tuneUp(one) - tuneUp(other)) < SLACK;
    }

    static boolean comparable(Mode one, Mode other) {
        return !one.measured()
                && !other.measured()
                && one.output().conducted() == other.output().conducted();
    }

    static ModePower raised(ModePower output, double dB) {
        return switch (output) {
            case ModePower.Conducted(Power power) -> new ModePower.Conducted(raised(power, dB));
            case ModePower.Eirp(Power power) -> new ModePower.Eirp(raised(power, dB));
            case ModePower.Erp(Power power) -> new ModePower.Erp(raised(power, dB));
            case ModePower.Chains(List<Power> chains) ->
                new ModePower.Chains(
                        chains.stream().map(chain -> raised(chain, dB)).toList());
            case ModePower.Field(double level, double metres) -> new ModePower.Field(tidy(level + dB), metres);
        };
    }

    /** Rounded up to what a person would type. */
    static double tidy(double figure) {
        return Math.ceil(figure * 100 - SLACK) / 100;
    }

    static String inWords(Mode mode) {
        return mode.output() + (mode.toleranceDb() == 0 ? "" : " + " + Numbers.exact(mode.toleranceDb()) + " dB");
    }

    private static Power raised(Power power, double dB) {
        return Power.ofDbm(tidy(power.dBm() + dB));
    }
}
