package dev.farfield.acceptance.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;

/** What the server answered. */
public record Reply(HttpResponse<byte[]> response) {
    public static final ObjectMapper JSON = new ObjectMapper();

    public int status() {
        return response.statusCode();
    }

    /** Fails, showing the body, unless the status is this one. */
    public Reply expect(int status) {
        assertThat(status()).as(this::toString).isEqualTo(status);
        return this;
    }

    /** Fails, showing the body, unless the status is a success. */
    public Reply ok() {
        assertThat(status()).as(this::toString).isBetween(200, 299);
        return this;
    }

    /** A header's value, or an empty text. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    /** The id that ends the Location header. */
    public long createdId() {
        return Long.parseLong(expect(201).header("Location").replaceFirst(".*/", ""));
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    public JsonNode json() {
        try {
            return JSON.readTree(bytes());
        } catch (IOException e) {
            throw new AssertionError("Not JSON: " + this, e);
        }
    }

    @Override
    public String toString() {
        return response + " " + text().substring(0, Math.min(text().length(), 1000));
    }
}
