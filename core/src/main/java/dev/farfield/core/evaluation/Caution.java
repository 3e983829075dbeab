package dev.farfield.core.evaluation;

/**
 * Something a reviewer should weigh before trusting a verdict.
 *
 * @param code near-field, unconfirmed-table, duty-basis, occupational, radiated-power, total-power or distance-floor
 */
public record Caution(String code, String message) {}
