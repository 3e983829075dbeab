package dev.farfield.core.evaluation;

/**
 * One line of working.
 *
 * @param formula in symbols, such as "S = Γ × duty × EIRP / (4π d²)"
 * @param substituted the same with its numbers and units
 * @param result with its unit
 * @param clause where the formula or figure comes from
 */
public record Step(String title, String formula, String substituted, String result, String clause) {}
