package dev.farfield.web.api.protocol;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.web.error.ProblemException;
import jakarta.ws.rs.HeaderParam;
import java.util.List;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The versions that a change may replace. A weak tag counts, since a compressing proxy weakens ours. */
public class IfMatch {
    private static final Pattern TAG = Pattern.compile("(?:\"[^\"]*+\"|[^,])++");
    private static final Pattern VERSION = Pattern.compile("(?:W/)?\"?([0-9]{1,18})\"?");
    private static final long MATCHES_NOTHING = -1;
    private static final int MAX_VERSIONS = 20;

    @HeaderParam("If-Match")
    List<String> lines = List.of();

    /** Tries each version in turn: a use case checks it under its lock, and stores nothing for a stale one. */
    public <T> T apply(LongFunction<T> change) {
        List<Long> versions = versions();
        for (int i = 0; i < versions.size() - 1; i++) {
            try {
                return change.apply(versions.get(i));
            } catch (StaleEditException e) {
                // The last one's refusal is the answer.
            }
        }
        return change.apply(versions.isEmpty() ? MATCHES_NOTHING : versions.getLast());
    }

    private List<Long> versions() {
        String header = String.join(",", lines).strip();
        if (header.isEmpty() || header.equals("*")) {
            throw new ProblemException(
                    428, "Send the ETag you last read in If-Match, so that no one else's change is overwritten.");
        }
        List<Long> versions = TAG.matcher(header)
                .results()
                .map(tag -> VERSION.matcher(tag.group().strip()))
                .filter(Matcher::matches)
                .map(version -> Long.valueOf(version.group(1)))
                .toList();
        if (versions.size() > MAX_VERSIONS) {
            throw new InvalidInputException("If-Match", "can list at most " + MAX_VERSIONS + " versions");
        }
        return versions;
    }
}
