package dev.farfield.core.quantity;

import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Decibels;
import dev.farfield.core.internal.Measure;
import dev.farfield.core.internal.Require;
import java.math.BigDecimal;

/** An antenna's gain, from -100 to 90 dBi. */
public record Gain(double dBi) {
    public Gain {
        dBi = Require.between("", dBi, -100, 90, "dBi");
    }

    public static Gain ofDbi(double dBi) {
        return new Gain(dBi);
    }

    public static Gain ofDbd(double dBd) {
        Require.between("", dBd, -100, 87, "dBd");
        // In decimal, so that 3.1 dBd is 5.25 dBi to the last digit.
        return new Gain(BigDecimal.valueOf(dBd)
                .add(BigDecimal.valueOf(Decibels.DIPOLE_DBI))
                .doubleValue());
    }

    public static Gain ofNumeric(double numeric) {
        return new Gain(Decibels.of(Require.positive("", numeric, 1e-10, 1e9, "")));
    }

    /** Reads "2.5", "2.5 dBi" or "0.35 dBd". A bare number is in dBi. */
    public static Gain parse(String text) {
        Measure typed = Measure.parse(text);
        if (!typed.in("", "dBi", "dBd")) {
            throw typed.wrongUnit("dBi or dBd");
        }
        return typed.in("dBd") ? ofDbd(typed.value()) : ofDbi(typed.value());
    }

    public double numeric() {
        return Decibels.toRatio(dBi);
    }

    @Override
    public String toString() {
        return Numbers.exact(dBi) + " dBi";
    }
}
