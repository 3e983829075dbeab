package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A mode's antennas as their cell holds them: one name per chain, joined by "+". */
public final class AntennaText {
    private AntennaText() {}

    public static String of(List<String> names) {
        return String.join(" + ", names);
    }

    /** Matches whole names, longest first, because a name may itself hold a "+" or a comma. */
    static List<String> parse(String text, List<Antenna> antennas) {
        List<String> known = antennas.stream().map(Antenna::name).toList();
        if (text.matches("(?i)none|unknown( gain)?|\\?") && known.stream().noneMatch(text::equalsIgnoreCase)) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        String rest = text;
        while (!rest.isEmpty()) {
            String left = rest;
            String name = leading(left, known, false)
                    .or(() -> leading(left, known, true))
                    .orElseThrow(() -> unknown(left, known));
            names.add(name);
            rest = left.substring(name.length()).strip();
            if (!rest.isEmpty() && !rest.startsWith("+")) {
                throw new InvalidInputException(
                        "",
                        "\"%s\" could mean both at once or either. For chains, join the names with +. For either, type %s alone and make the other an alternative to it, under Antennas"
                                .formatted(text, names.getFirst()));
            }
            rest = rest.replaceFirst("^\\+\\s*", "");
        }
        return names;
    }

    private static Optional<String> leading(String text, List<String> known, boolean anyCase) {
        return known.stream()
                .filter(name -> text.regionMatches(anyCase, 0, name, 0, name.length())
                        && text.substring(name.length()).matches("(?si)\\s*([+,;/].*)?|\\s+or\\s.*"))
                .max(Comparator.comparingInt(String::length));
    }

    private static InvalidInputException unknown(String text, List<String> known) {
        String choice = known.isEmpty() ? "" : "use " + String.join(", ", known) + ", or ";
        return new InvalidInputException(
                "",
                "this device has no antenna \"%s\": %sadd it under Antennas"
                        .formatted(text.split("[+,;]", -1)[0].strip(), choice));
    }
}
