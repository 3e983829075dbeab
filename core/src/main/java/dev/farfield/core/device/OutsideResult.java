package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Require;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A result obtained elsewhere, such as a SAR measurement, which stands in for the calculation in one rule set.
 *
 * @param covers null until it is stored, when it takes the figures that its mode then has
 */
public record OutsideResult(
        String ruleSet,
        double value,
        double limit,
        String unit,
        String reference,
        Effect effect,
        @Nullable Covers covers) {
    private static final Pattern E_FIELD = Pattern.compile("(?i)[km]?V/m\\b(?![²2^]).*");
    private static final Pattern H_FIELD = Pattern.compile("(?i)([km]?A/m|[mµμun]?T)\\b(?![²2^]).*");
    private static final Pattern TEXT = Pattern.compile(
            "([^:]+):\\s*(\\S+) of ([^\\s;]+)([^;]*?)( for stimulation)?(?: \\[covers ([^\\]]*)\\])?(?:;(.*))?");

    /** What the result is about. */
    public enum Effect {
        HEATING,
        STIMULATION;

        public static Effect parse(String id) {
            return Stream.of(values())
                    .filter(each -> each.id().equalsIgnoreCase(id.strip()))
                    .findFirst()
                    .orElseThrow(() ->
                            new InvalidInputException("effect", "must be heating or stimulation, not \"" + id + "\""));
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public OutsideResult {
        ruleSet = Require.name("ruleSet", ruleSet);
        value = Require.between("value", value, 0, 1e9, "");
        limit = Require.positive("limit", limit, 1e-9, 1e9, "");
        unit = Require.text("unit", unit);
        reference = Require.note("reference", reference);
        // To state nothing is no claim to cover everything.
        covers = covers == null || covers.toString().isEmpty() ? null : covers;
    }

    /** A result for heating that does not yet say what it covers. */
    public OutsideResult(String ruleSet, double value, double limit, String unit, String reference) {
        this(ruleSet, value, limit, unit, reference, Effect.HEATING, null);
    }

    /** Reads what {@link #text()} writes. */
    public static OutsideResult parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches()) {
            throw new InvalidInputException("", "must be like \"fcc: 1.2 of 1.6 W/kg; the report's number\"");
        }
        return new OutsideResult(
                parts.group(1),
                Numbers.parse(parts.group(2)),
                Numbers.parse(parts.group(3)),
                parts.group(4),
                Objects.toString(parts.group(7), ""),
                parts.group(5) == null ? Effect.HEATING : Effect.STIMULATION,
                parts.group(6) == null ? null : Covers.parse(parts.group(6)));
    }

    /** Value over limit; squared for a field that heats, so that it adds up like a power. */
    public double ratio() {
        return squared() ? Math.pow(value / limit, 2) : value / limit;
    }

    public boolean squared() {
        return effect == Effect.HEATING && (electric() || magnetic());
    }

    /** Whether its unit is that of an E field. */
    public boolean electric() {
        return E_FIELD.matcher(unit.replace(" /", "/").replace("/ ", "/")).matches();
    }

    /** Whether its unit is that of an H or B field. */
    public boolean magnetic() {
        return H_FIELD.matcher(unit.replace(" /", "/").replace("/ ", "/")).matches();
    }

    public OutsideResult withCovers(@Nullable Covers covers) {
        return new OutsideResult(ruleSet, value, limit, unit, reference, effect, covers);
    }

    public OutsideResult withLimit(double limit) {
        return new OutsideResult(ruleSet, value, limit, unit, reference, effect, covers);
    }

    /** All of it on one line: "fcc: 1.2 of 1.6 W/kg [covers 24 dBm]; the reference". */
    public String text() {
        return ruleSet + ": " + figures() + (covers == null ? "" : " [covers " + covers + "]")
                + (reference.isEmpty() ? "" : "; " + reference);
    }

    @Override
    public String toString() {
        return figures() + (reference.isEmpty() ? "" : " (" + reference + ")");
    }

    private String figures() {
        return (Numbers.exact(value) + " of " + Numbers.exact(limit) + " " + unit).strip()
                + (effect == Effect.STIMULATION ? " for stimulation" : "");
    }
}
