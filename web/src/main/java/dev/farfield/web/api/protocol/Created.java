package dev.farfield.web.api.protocol;

/**
 * A 201 reply.
 *
 * @param path where the new record is, below /api/v1/
 */
public record Created<T>(String path, T body) {}
