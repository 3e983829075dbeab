package dev.farfield.web.api.protocol;

import java.util.List;

/**
 * A 201 reply.
 *
 * @param path where the new record is, below /api/v1/
 */
public record Created<T>(String path, T body, List<String> warnings) {
    public Created(String path, T body) {
        this(path, body, List.of());
    }

    /** With sentences in ASCII, each of which becomes a Farfield-Warning header. */
    public Created<T> warning(List<String> sentences) {
        return new Created<>(path, body, sentences);
    }
}
