package dev.farfield.web.http;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A revision as a URL names it: 7:B. A device's id alone stands for its current revision. */
public record RevisionAddress(long deviceId, @Nullable String label) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,18})(?::(\\P{Cc}+))?");

    public static RevisionAddress parse(String parameter, String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException(parameter, "must be a device's id and a revision, such as 7:B");
        }
        return new RevisionAddress(Long.parseLong(parts.group(1)), parts.group(2));
    }

    public Revision load(Revisions revisions) {
        return revisions.load(deviceId, label);
    }
}
