package dev.farfield.persistence.device;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Recognises radios, modes, antennas and plain names from one version of a list to another. */
final class Renames {
    private Renames() {}

    /**
     * The earlier part behind each later one: by name, or else where nothing but the name differs. A part that has
     * another name and other figures counts as new, because an edit meant for the old one must not land in it.
     */
    static Map<Object, Object> origins(List<?> earlier, List<?> later) {
        Map<String, Object> unmatched = new LinkedHashMap<>();
        earlier.forEach(part -> unmatched.put(name(part), part));
        Map<Object, Object> origins = new HashMap<>();
        for (Object part : later) {
            Object same = unmatched.remove(name(part));
            if (same != null) {
                origins.put(part, same);
            }
        }
        for (Object part : later) {
            if (!origins.containsKey(part)) {
                unmatched.values().stream()
                        .filter(gone -> onlyRenamed(gone, part))
                        .findFirst()
                        .ifPresent(gone -> {
                            origins.put(part, gone);
                            unmatched.remove(name(gone));
                        });
            }
        }
        return origins;
    }

    static Map<Object, Object> inverse(Map<Object, Object> origins) {
        Map<Object, Object> inverse = new HashMap<>();
        origins.forEach((later, earlier) -> inverse.put(earlier, later));
        return inverse;
    }

    static String name(Object part) {
        return switch (part) {
            case Radio radio -> radio.name();
            case Mode mode -> mode.name();
            case Antenna antenna -> antenna.name();
            default -> part.toString();
        };
    }

    private static boolean onlyRenamed(Object earlier, Object later) {
        if (earlier instanceof Radio was && later instanceof Radio is) {
            return was.modes().equals(is.modes());
        }
        return earlier instanceof Mode was
                && later instanceof Mode is
                && was.withName(is.name()).equals(is);
    }
}
