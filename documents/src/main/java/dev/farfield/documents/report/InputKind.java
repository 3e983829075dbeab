package dev.farfield.documents.report;

import dev.farfield.core.InvalidInputException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/** A kind of input that the lab may have measured. Otherwise the report says that the customer declared it. */
public enum InputKind {
    POWER("power", "Transmit power"),
    GAIN("gain", "Antenna gain and cable loss"),
    DUTY("duty", "Duty factor");

    private final String id;
    private final String label;

    InputKind(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public static Set<InputKind> parse(Collection<String> ids) {
        Set<InputKind> kinds = EnumSet.noneOf(InputKind.class);
        for (String id : ids) {
            kinds.add(Stream.of(values())
                    .filter(kind -> kind.id.equals(id))
                    .findFirst()
                    .orElseThrow(() ->
                            new InvalidInputException("measured", "must be power, gain or duty, not \"" + id + "\"")));
        }
        return kinds;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }
}
