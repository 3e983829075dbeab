package dev.farfield.core.evaluation;

/**
 * A mode against an exemption threshold, on its own.
 *
 * @param compared which power is compared, such as "max(P, ERP)"
 * @param frequencyMHz where in the band the threshold is lowest
 * @param note what else a reader must know, such as the rounded test value of KDB 447498; may be empty
 */
public record Exemption(
        String route,
        String compared,
        double comparedMw,
        double thresholdMw,
        double frequencyMHz,
        boolean exempt,
        String note) {}
