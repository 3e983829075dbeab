package dev.farfield.core.evaluation;

/**
 * Something a reviewer should weigh before trusting a verdict.
 *
 * @param code near-field, unconfirmed-table, duty-basis, occupational, radiated-power, total-power, distance-floor or outside-result
 */
public record Caution(String code, String message) {}
