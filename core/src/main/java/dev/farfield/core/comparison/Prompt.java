package dev.farfield.core.comparison;

/**
 * A change that usually matters to an existing certification.
 *
 * @param code new-band, higher-power, higher-gain, antenna-type, shorter-distance or new-combination
 */
public record Prompt(String code, String message) {}
