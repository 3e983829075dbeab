package dev.farfield.persistence.device;

/** A revision at the version that the user had before them. */
public record Seen(long deviceId, String label, long version) {}
