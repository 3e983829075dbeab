package dev.farfield.persistence.history;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.device.Device;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An old and a new value, in users' words and units.
 *
 * @param before null where there was none, as is after
 */
public record FieldChange(
        String what, @Nullable String before, @Nullable String after) {

    public static List<FieldChange> between(Device before, Device after) {
        return Change.between(before, after).stream().map(FieldChange::of).toList();
    }

    /** Those of the named values that differ, where empty text is no value. Those that are gone come last. */
    public static List<FieldChange> differing(Map<String, String> before, Map<String, String> after) {
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .map(what -> new FieldChange(
                        what, orNull(before.getOrDefault(what, "")), orNull(after.getOrDefault(what, ""))))
                .filter(change -> !Objects.equals(change.before, change.after))
                .toList();
    }

    /** Nothing if it stays as it is. */
    public static List<FieldChange> archiving(boolean before, boolean after) {
        return differing(Map.of("Archived", before ? "Yes" : "No"), Map.of("Archived", after ? "Yes" : "No"));
    }

    private static FieldChange of(Change change) {
        String what = change.field().isEmpty() ? change.subject() : change.subject() + ", " + change.field();
        return switch (change.kind()) {
            case ADDED -> new FieldChange(what + " added", null, orNull(change.after()));
            case REMOVED -> new FieldChange(what + " removed", orNull(change.before()), null);
            case CHANGED -> new FieldChange(what, orNull(change.before()), orNull(change.after()));
        };
    }

    private static @Nullable String orNull(String value) {
        return value.isEmpty() ? null : value;
    }
}
