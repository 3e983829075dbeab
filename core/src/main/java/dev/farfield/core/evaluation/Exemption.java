package dev.farfield.core.evaluation;

import org.jspecify.annotations.Nullable;

/**
 * A mode against an exemption threshold, on its own.
 *
 * @param table the id of the table that holds its figures
 * @param compared which power is compared, such as "max(P, ERP)"
 * @param frequencyMHz where in the band the threshold is lowest
 * @param summable whether its ratio may enter a sum with other radios, which the 1 mW route's may not
 * @param note what else a reader must know, such as the test value in words; may be empty
 * @param sumFactor the part of its ratio that an exempt mode adds to a sum
 * @param testValue what decides in place of the comparison, where the route has one
 */
public record Exemption(
        String route,
        String table,
        String compared,
        double comparedMw,
        double thresholdMw,
        double frequencyMHz,
        boolean exempt,
        boolean summable,
        String note,
        double sumFactor,
        @Nullable TestValue testValue) {
    /** (P/d) √F of KDB 447498 D01 v06, rounded as it asks, and the most that it may be. */
    public record TestValue(double rounded, double most) {}

    /** A plain comparison whose whole ratio enters a sum. */
    public Exemption(
            String route,
            String table,
            String compared,
            double comparedMw,
            double thresholdMw,
            double frequencyMHz,
            boolean exempt,
            boolean summable,
            String note) {
        this(route, table, compared, comparedMw, thresholdMw, frequencyMHz, exempt, summable, note, 1, null);
    }
}
