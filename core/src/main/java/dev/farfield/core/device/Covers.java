package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Require;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a mode that an outside result was obtained for. One that is null sets no bound.
 *
 * @param dBm the total tune-up power: conducted, or EIRP for a radiated mode
 * @param kind conducted, radiated or measured; may be empty. Where it is stated with no gain, no antenna was named
 * @param occupational whether it was held against occupational limits, and so says nothing about the public's
 */
public record Covers(
        @Nullable Double dBm,
        @Nullable Double dutyPercent,
        @Nullable Double gainDbi,
        @Nullable Double distanceCm,
        @Nullable Double fromMHz,
        @Nullable Double toMHz,
        @Nullable Double eVm,
        @Nullable Double hAm,
        String kind,
        boolean occupational) {
    private static final List<String> KINDS = List.of("conducted", "radiated", "measured");
    /** The figures in words, in the order of the components. */
    private static final List<String> WORDS =
            List.of("# dBm", "# % duty", "# dBi", "from # cm", "from # MHz", "to # MHz", "# V/m", "# A/m");

    public Covers {
        dBm = between("dBm", dBm, -300, 300, "dBm");
        dutyPercent = between("dutyPercent", dutyPercent, 0, 100, "%");
        gainDbi = between("gainDbi", gainDbi, -300, 300, "dBi");
        distanceCm = between("distanceCm", distanceCm, 0, 1e7, "cm");
        fromMHz = between("fromMHz", fromMHz, 0, 1e6, "MHz");
        toMHz = between("toMHz", toMHz, fromMHz == null ? 0 : fromMHz, 1e6, "MHz");
        eVm = between("eVm", eVm, 0, 1e6, "V/m");
        hAm = between("hAm", hAm, 0, 1e6, "A/m");
        if (!kind.isEmpty() && !KINDS.contains(kind)) {
            throw new InvalidInputException("kind", "must be conducted, radiated or measured, not \"" + kind + "\"");
        }
    }

    /** Reads what {@link #toString()} writes. */
    public static Covers parse(String text) {
        @Nullable Double[] figures = new Double[WORDS.size()];
        String kind = "";
        boolean occupational = false;
        for (String part : text.strip().split(", ", -1)) {
            String number = part.replaceFirst("^(?:from |to )?(\\S+).*", "$1");
            int place = WORDS.indexOf(part.replaceFirst(Pattern.quote(number), "#"));
            if (place >= 0) {
                figures[place] = Numbers.parse(number);
            } else if (KINDS.contains(part)) {
                kind = part;
            } else if (part.equals("occupational")) {
                occupational = true;
            } else {
                throw new InvalidInputException(
                        "", "\"" + part + "\" is not a figure such as 24 dBm, 2 dBi or from 0.5 cm");
            }
        }
        return new Covers(
                figures[0],
                figures[1],
                figures[2],
                figures[3],
                figures[4],
                figures[5],
                figures[6],
                figures[7],
                kind,
                occupational);
    }

    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(", ");
        if (!kind.isEmpty()) {
            words.add(kind);
        }
        @Nullable Double[] figures = {dBm, dutyPercent, gainDbi, distanceCm, fromMHz, toMHz, eVm, hAm};
        for (int i = 0; i < figures.length; i++) {
            Double figure = figures[i];
            if (figure != null) {
                words.add(WORDS.get(i).replace("#", Numbers.exact(figure)));
            }
        }
        return (occupational ? words.add("occupational") : words).toString();
    }

    private static @Nullable Double between(
            String field, @Nullable Double value, double least, double most, String unit) {
        return value == null ? null : Require.between(field, value, least, most, unit);
    }
}
