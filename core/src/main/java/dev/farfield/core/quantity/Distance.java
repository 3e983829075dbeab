package dev.farfield.core.quantity;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Measure;
import dev.farfield.core.internal.Require;
import java.util.Locale;

/** A length: 0, which means touching, or from 0.01 mm to 100 km. */
public record Distance(double centimetres) {
    public Distance {
        if (centimetres < 0 && Double.isFinite(centimetres)) {
            throw new InvalidInputException(
                    "", "must be 0 for touching, or above 0, not " + Numbers.exact(centimetres));
        }
        centimetres = centimetres == 0 ? 0 : Require.between("", centimetres, 1e-3, 1e7, "cm");
    }

    public static Distance ofCentimetres(double centimetres) {
        return new Distance(centimetres);
    }

    /** Reads "20", "5 mm", "0.2 m", "8 in" or "touching". A bare number is in cm. */
    public static Distance parse(String text) {
        if (text.strip().equalsIgnoreCase("touching")) {
            return new Distance(0);
        }
        Measure typed = Measure.parse(text);
        return new Distance(typed.times(
                switch (typed.unit().toLowerCase(Locale.ROOT)) {
                    case "", "cm" -> "1";
                    case "mm" -> "0.1";
                    case "m" -> "100";
                    case "in", "inch", "inches", "\"" -> "2.54";
                    case "ft" -> "30.48";
                    default -> throw typed.wrongUnit("mm, cm, m, in or ft");
                }));
    }

    public boolean touching() {
        return centimetres == 0;
    }

    public double metres() {
        return centimetres / 100;
    }

    public double millimetres() {
        return centimetres * 10;
    }

    @Override
    public String toString() {
        return Numbers.exact(centimetres) + " cm";
    }
}
