package dev.farfield.core.quantity;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Measure;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A range of frequencies, ends included; a single frequency where they are equal. */
public record Band(Frequency from, Frequency to) {
    private static final Pattern RANGE = Pattern.compile("\\s*(?:(?<![eE])[\\p{Pd}−~～]|to)\\s*");

    public Band {
        if (to.megahertz() < from.megahertz()) {
            throw new InvalidInputException(
                    "toMHz", "the band is reversed: it ends at " + to + ", below its start at " + from);
        }
    }

    public static Band ofMegahertz(double from, double to) {
        return new Band(
                InvalidInputException.at("fromMHz", () -> new Frequency(from)),
                InvalidInputException.at("toMHz", () -> new Frequency(to)));
    }

    /** Reads "2440", "2402-2480", "125 kHz" or "2.4-2.5 GHz", with any dash or a tilde. A bare number is in MHz. */
    public static Band parse(String megahertz) {
        String[] ends = RANGE.split(megahertz.strip(), -1);
        if (ends.length > 2 || ends[0].isEmpty() || ends[ends.length - 1].isEmpty()) {
            throw new InvalidInputException("", "must be a frequency above 0 or a range in MHz, such as 2402-2480");
        }
        Measure from = Measure.parse(ends[0]);
        Measure to = Measure.parse(ends[ends.length - 1]);
        return ofMegahertz(
                inMegahertz(from.unit().isEmpty() ? new Measure(from.value(), to.unit()) : from),
                inMegahertz(to.unit().isEmpty() ? new Measure(to.value(), from.unit()) : to));
    }

    private static double inMegahertz(Measure typed) {
        return typed.times(
                switch (typed.unit().toLowerCase(Locale.ROOT)) {
                    case "hz" -> "1e-6";
                    case "khz" -> "1e-3";
                    case "", "mhz" -> "1";
                    case "ghz" -> "1000";
                    default -> throw typed.wrongUnit("Hz, kHz, MHz or GHz");
                });
    }

    public double fromMHz() {
        return from.megahertz();
    }

    public double toMHz() {
        return to.megahertz();
    }

    /** Whether the two share frequencies. Touching at an edge counts only where the other is a single frequency. */
    public boolean overlaps(Band other) {
        return other.fromMHz() == other.toMHz()
                ? contains(other)
                : fromMHz() < other.toMHz() && other.fromMHz() < toMHz();
    }

    public boolean contains(Band other) {
        return fromMHz() <= other.fromMHz() && other.toMHz() <= toMHz();
    }

    /** Whether the others, taken together, hold every frequency of this band. */
    public boolean coveredBy(List<Band> others) {
        double reached = fromMHz();
        for (Band other : others.stream()
                .sorted(Comparator.comparingDouble(Band::fromMHz))
                .toList()) {
            if (other.fromMHz() > reached) {
                return false;
            }
            if (other.toMHz() >= toMHz()) {
                return true;
            }
            reached = Math.max(reached, other.toMHz());
        }
        return false;
    }

    /** The band without its unit: "2402–2480" or "2440". */
    public String range() {
        return Numbers.exact(fromMHz()) + (from.equals(to) ? "" : "–" + Numbers.exact(toMHz()));
    }

    @Override
    public String toString() {
        return range() + " MHz";
    }
}
