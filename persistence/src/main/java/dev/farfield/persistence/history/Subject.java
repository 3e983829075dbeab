package dev.farfield.persistence.history;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What an action was about.
 *
 * @param id null for the lab as a whole
 * @param name as it was called at the time
 */
public record Subject(Kind kind, @Nullable Long id, String name) {

    /** Which history an entry belongs to, besides the lab's. */
    public enum Kind {
        DEVICE,
        ANTENNA,
        MODULE,
        PROJECT,
        CUSTOMER,
        LAB;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Subject device(long id, String model) {
        return new Subject(Kind.DEVICE, id, model);
    }

    public static Subject antenna(long id, String name) {
        return new Subject(Kind.ANTENNA, id, name);
    }

    public static Subject module(long id, String name) {
        return new Subject(Kind.MODULE, id, name);
    }

    public static Subject project(long id, String name) {
        return new Subject(Kind.PROJECT, id, name);
    }

    public static Subject customer(long id, String name) {
        return new Subject(Kind.CUSTOMER, id, name);
    }

    /** Accounts, settings, rule tables and actions on many devices. */
    public static Subject lab(String name) {
        return new Subject(Kind.LAB, null, name);
    }
}
