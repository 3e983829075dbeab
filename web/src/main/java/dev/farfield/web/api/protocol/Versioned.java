package dev.farfield.web.api.protocol;

import dev.farfield.web.error.ProblemException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A reply whose ETag is the version that a later change must name in If-Match. */
public record Versioned<T>(T body, long version) {
    private static final Pattern TAG = Pattern.compile("(?:W/)?\"?([0-9]{1,18})\"?");
    private static final long MATCHES_NOTHING = -1;

    /** Returns the version in an If-Match header. A weak tag counts, since a compressing proxy weakens ours. */
    public static long expected(@Nullable String ifMatch) {
        if (ifMatch == null || ifMatch.isBlank() || ifMatch.strip().equals("*")) {
            throw new ProblemException(
                    428, "Send the ETag you last read in If-Match, so that no one else's change is overwritten.");
        }
        Matcher tag = TAG.matcher(ifMatch.strip());
        return tag.matches() ? Long.parseLong(tag.group(1)) : MATCHES_NOTHING;
    }
}
