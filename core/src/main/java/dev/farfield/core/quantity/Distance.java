package dev.farfield.core.quantity;

import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Require;

/** A length, from 0.01 mm to 100 km. */
public record Distance(double centimetres) {
    public Distance {
        centimetres = Require.positive("", centimetres, 1e-3, 1e7, "cm");
    }

    public static Distance ofCentimetres(double centimetres) {
        return new Distance(centimetres);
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
