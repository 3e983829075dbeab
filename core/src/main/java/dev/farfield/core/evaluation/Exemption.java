package dev.farfield.core.evaluation;

/**
 * A mode against an exemption threshold, on its own.
 *
 * @param table the id of the table that holds its figures
 * @param compared which power is compared, such as "max(P, ERP)"
 * @param frequencyMHz where in the band the threshold is lowest
 * @param summable whether its ratio may enter a sum with other radios, which the 1 mW route's may not
 * @param note what else a reader must know, such as the rounded test value of KDB 447498; may be empty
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
        String note) {}
