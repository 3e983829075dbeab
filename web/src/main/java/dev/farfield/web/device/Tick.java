package dev.farfield.web.device;

/**
 * A checkbox.
 *
 * @param warning what to know before ticking it; may be empty
 */
public record Tick(String id, String label, boolean ticked, String warning) {}
