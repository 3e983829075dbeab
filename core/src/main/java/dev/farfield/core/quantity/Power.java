package dev.farfield.core.quantity;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Decibels;
import dev.farfield.core.internal.Measure;
import dev.farfield.core.internal.Require;
import java.math.BigDecimal;
import java.util.Locale;

/** A power, from -150 to 120 dBm. */
public record Power(double dBm) {
    public Power {
        dBm = Require.between("", dBm, -150, 120, "dBm");
    }

    public static Power ofDbm(double dBm) {
        return new Power(dBm);
    }

    public static Power ofMilliwatts(double milliwatts) {
        return new Power(Decibels.of(Require.positive("", milliwatts, 1e-15, 1e12, "mW")));
    }

    public static Power ofWatts(double watts) {
        return ofMilliwatts(Require.positive("", watts, 1e-18, 1e9, "W") * 1000);
    }

    /** Reads "20", "20 dBm", "-10 dBW", "100 mW" or "0.1 W". A bare number is in dBm. */
    public static Power parse(String text) {
        Measure typed = Measure.parse(text);
        if (typed.in("", "dBm", "dBW")) {
            return ofDbm(BigDecimal.valueOf(typed.value())
                    .add(BigDecimal.valueOf(typed.in("dBW") ? 30 : 0))
                    .doubleValue());
        }
        if (typed.unit().startsWith("M") && typed.in("mW")) {
            throw new InvalidInputException("", "\"" + typed.unit() + "\" is megawatts: write mW or kW");
        }
        double milliwatts = typed.times(
                switch (typed.unit().toLowerCase(Locale.ROOT)) {
                    case "nw" -> "1e-6";
                    case "µw" -> "1e-3";
                    case "mw" -> "1";
                    case "w" -> "1000";
                    case "kw" -> "1e6";
                    default -> throw typed.wrongUnit("dBm, dBW, µW, mW, W or kW");
                });
        // Sixteen digits would not fit a cell, and rounding down would understate the exposure.
        return ofDbm(Double.parseDouble(Numbers.up(ofMilliwatts(milliwatts).dBm(), 3)));
    }

    public double milliwatts() {
        return Decibels.toRatio(dBm);
    }

    @Override
    public String toString() {
        return Numbers.exact(dBm) + " dBm";
    }
}
