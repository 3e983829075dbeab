package dev.farfield.web.device;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;

/** The parts that the browser already shows, by digests of their content. They are not drawn or sent again. */
public record Digests(Set<String> shown) {
    /** A part's digest, and whether the browser keeps what it has. */
    public record Digest(String id, boolean kept) {}

    static Digests shown(String spaced) {
        return new Digests(Set.copyOf(Arrays.asList(spaced.split(" ", -1))));
    }

    public Digest of(Object content) {
        UUID hash = UUID.nameUUIDFromBytes(content.toString().getBytes(StandardCharsets.UTF_8));
        String id = Long.toUnsignedString(hash.getLeastSignificantBits(), Character.MAX_RADIX);
        return new Digest(id, shown.contains(id));
    }
}
