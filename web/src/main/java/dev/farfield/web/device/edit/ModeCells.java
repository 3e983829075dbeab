package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModeOutput;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Power;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the cells of one row, or of its panel, into a mode. */
final class ModeCells {
    /** The fields that are read as they are typed, by the names of their cells. The rest depend on each other. */
    static final Map<String, ModeField<?>> FIELDS = fields();

    private static final List<String> KINDS = List.of("conducted", "eirp", "erp", "field", "measured");

    private ModeCells() {}

    private static Map<String, ModeField<?>> fields() {
        Map<String, ModeField<?>> fields = new LinkedHashMap<>();
        fields.put("name", ModeField.NAME);
        fields.put("band", ModeField.BAND);
        fields.put("tolerance", ModeField.TOLERANCE);
        fields.put("duty", ModeField.DUTY);
        fields.put("distance", ModeField.DISTANCE);
        ModeField.PLAIN.forEach(field -> fields.put(field.name(), field));
        return Collections.unmodifiableMap(fields);
    }

    /** A mode to follow those above it, from which it takes what has no cell. */
    static Mode create(Typed given, List<Mode> above, Device device) {
        Typed typed = NewRow.completed(given, above);
        Mode.Builder builder = typedInto(Mode.builder(), typed);
        String kind = kind(typed, NewRow.kind(above));
        Mode bare = built(builder, typed.read("power", text -> ModeOutput.parse(kind, text)), typed, device);
        List<String> names = typed.has("antennas")
                ? typed.read("antennas", text -> AntennaText.parse(text, device.antennas()))
                : NewRow.antennas(bare, above, device);
        return covered(bare.with(ModeField.ANTENNAS, perChain(names, bare.output(), typed)), device);
    }

    static Mode change(Mode mode, Typed typed, Device device) {
        ModeOutput output = output(mode.output(), typed);
        List<String> names =
                typed.read("antennas", mode.antennas(), text -> AntennaText.parse(text, device.antennas()));
        if (mode.output() instanceof ModePower.Chains(List<Power> chains)
                && output instanceof ModePower.Conducted
                && names.size() != 1) {
            requireTotal(typed.text("power"), chains.size());
        }
        Mode.Builder builder =
                typedInto(mode.toBuilder(), typed).set(ModeField.ANTENNAS, perChain(names, output, typed));
        return covered(built(builder, output, typed, device), device);
    }

    /** Measured fields have no tolerance. */
    private static Mode built(Mode.Builder builder, ModeOutput output, Typed typed, Device device) {
        if (output instanceof MeasuredFields && !typed.has("tolerance")) {
            builder.set(ModeField.TOLERANCE, 0.0);
        }
        return pinned(builder.set(ModeField.OUTPUT, output).build(), device);
    }

    /** Gives measured fields a distance of their own, so that the device's cannot move a measurement. */
    static Mode pinned(Mode mode, Device device) {
        return mode.measured() && mode.distance() == null
                ? mode.with(ModeField.DISTANCE, device.exposure().distance())
                : mode;
    }

    /** Every cell that cannot be read even by itself. */
    static List<InvalidInputException> unreadable(Typed typed, String presentKind, Device device) {
        List<InvalidInputException> problems = new ArrayList<>();
        typed.fields().forEach((cell, text) -> {
            Typed alone = new Typed(Map.of(cell, text));
            try {
                switch (cell) {
                    case "kind" -> kind(alone, presentKind);
                    case "power" -> alone.read(cell, power -> ModeOutput.parse(kind(typed, presentKind), power));
                    case "antennas" -> alone.read(cell, names -> AntennaText.parse(names, device.antennas()));
                    default -> typedInto(Mode.builder(), alone);
                }
            } catch (InvalidInputException e) {
                // A power cannot be read while its kind is at fault, which is reported once.
                if (problems.stream().noneMatch(earlier -> earlier.reason().equals(e.reason()))) {
                    problems.add(e);
                }
            }
        });
        return problems;
    }

    private static Mode.Builder typedInto(Mode.Builder builder, Typed typed) {
        FIELDS.forEach((cell, field) -> typed.read(cell, builder, text -> builder.type(field, text)));
        return builder;
    }

    /** Reads a kind by its name in device files, or by the words of the page's list. A blank one stays as it is. */
    private static String kind(Typed typed, String present) {
        String word = typed.text("kind").toLowerCase(Locale.ROOT).replaceAll("db[mµμu]\\S*|strength|e, ?h|\\s", "");
        if (!word.isEmpty() && !KINDS.contains(word)) {
            throw new InvalidInputException(
                    "kind", "must be conducted, EIRP, ERP, field or measured, not \"" + typed.text("kind") + "\"");
        }
        return word.isEmpty() ? present : word;
    }

    private static ModeOutput output(ModeOutput present, Typed typed) {
        String kind = kind(typed, present.kind());
        if (typed.has("power")) {
            return typed.read("power", text -> ModeOutput.parse(kind, text));
        }
        if (kind.equals(present.kind())) {
            return present;
        }
        ModeOutput output = typed.read("kind", text -> ModeOutput.parse(kind, present.figures()));
        if (!output.kind().equals(kind)) {
            throw new InvalidInputException("kind", "type the power too, in dBm or watts");
        }
        return output;
    }

    // One figure typed over several could mean each chain or their sum, and the sum is the lower exposure.
    private static void requireTotal(String figure, int chains) {
        if (!figure.endsWith("total")) {
            String each = String.join(" / ", Collections.nCopies(chains, figure));
            throw new InvalidInputException(
                    "power",
                    "this mode has %d chains: give each its power, as in %s, or type \"%s total\""
                            .formatted(chains, each, figure));
        }
    }

    /** Chains typed against one antenna each get that antenna, unless the same edit lists several. */
    private static List<String> perChain(List<String> names, ModeOutput output, Typed typed) {
        boolean oneAntenna =
                typed.has("antennas") ? names.size() == 1 : Set.copyOf(names).size() == 1;
        return oneAntenna && output instanceof ModePower.Chains(List<Power> chains)
                ? Collections.nCopies(chains.size(), names.getFirst())
                : names;
    }

    /** Has core check this one row against the antennas, so that a block can name every row at fault. */
    private static Mode covered(Mode mode, Device device) {
        Device alone = Device.of(device.identity())
                .withAntennas(device.antennas())
                .withRadios(List.of(Radio.of("Radio", List.of(mode))));
        return alone.radios().getFirst().modes().getFirst();
    }
}
