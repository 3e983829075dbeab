package dev.farfield.core.comparison;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import java.util.List;

/**
 * One input that differs, in users' words and units.
 *
 * @param subject what it belongs to, such as "Device", "Antenna PCB" or "Wi-Fi / 802.11b"
 * @param field such as "Power"; empty where the whole subject was added or removed
 * @param before empty for an addition
 * @param after empty for a removal
 */
public record Change(Kind kind, String subject, String field, String before, String after) {
    /** Whether the input is new, gone or different. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED
    }

    /** Every input that differs, apart from the revision's label and the order of lists. */
    public static List<Change> between(Device before, Device after) {
        return new InputChanges(before, after).list();
    }

    /** A mode's field as a change shows it: with its unit, and with names in place of the ids of markets and rule sets. */
    public static String words(ModeField<?> field, Mode mode) {
        return InputChanges.words(field, mode);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case ADDED -> subject + " added" + (after.isEmpty() ? "" : ": " + after);
            case REMOVED -> subject + " removed" + (before.isEmpty() ? "" : ": " + before);
            case CHANGED -> subject + ", " + field + ": " + before + " → " + after;
        };
    }
}
