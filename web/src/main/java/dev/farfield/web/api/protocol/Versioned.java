package dev.farfield.web.api.protocol;

/** A reply whose ETag is the version that a later change must name in {@link IfMatch}. */
public record Versioned<T>(T body, long version) {}
