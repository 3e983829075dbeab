package dev.farfield.core.evaluation;

/**
 * Something a reviewer should weigh before trusting a verdict.
 *
 * @param code a fixed name for its kind, such as near-field; the method's manual lists them
 */
public record Caution(String code, String message) {}
