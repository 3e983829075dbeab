package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.ModeField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of a pasted block.
 *
 * @param cell the name of the grid's cell that takes it
 * @param unit what its heading says of the bare numbers under it; empty for the cell's own unit
 */
record PastedColumn(String cell, String unit) {
    private static final int LONGEST_HEADING = 80;
    private static final Pattern UNIT =
            Pattern.compile("(.+?)(?:\\s*[(\\[](.*)[)\\]]|[\\s,]+([+±]?\\s?(?:dBm?|[mµ]?W|[kMG]Hz|[cm]m|%)))");
    private static final Map<String, String> CELLS = cells();

    private static Map<String, String> cells() {
        Map<String, String> cells = new HashMap<>();
        ModeField.PLAIN.forEach(field -> cells.put(key(field.label()), field.name()));
        Map.of(
                        "name", "name, mode, modename, radioandmode",
                        "band", "band, frequency, freq, frequencyrange, frequencyband",
                        "power", "power, outputpower, txpower, conductedpower, eirp, erp",
                        "tolerance", "tolerance, tol, tuneuptolerance",
                        "kind", "kind, kindofpower",
                        "antennas", "antennas, antenna",
                        "duty", "duty, dutycycle, dutyfactor",
                        "distance", "distance, separation")
                .forEach((cell, headings) -> List.of(headings.split(", ", -1)).forEach(each -> cells.put(each, cell)));
        return Map.copyOf(cells);
    }

    /** The columns that a row of headings names; none where it is a row of data. */
    static Optional<List<PastedColumn>> headedBy(List<String> row) {
        List<String> filled = row.stream().filter(text -> !text.isBlank()).toList();
        List<String> unknown =
                filled.stream().filter(text -> of(text).isEmpty()).toList();
        if (unknown.size() == filled.size()
                || unknown.stream().anyMatch(text -> text.matches("(?s)\\s*[+−-]?[\\d.].*"))) {
            return Optional.empty();
        }
        // "EIRP" over "ERP" is a column of kinds, and "Mode" may be what a mode is called.
        if (filled.stream().allMatch(text -> text.strip().matches("(?i)ei?rp( dBm)?") || unknown.contains(text))) {
            return Optional.empty();
        }
        if (!unknown.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "The grid has no input for the %s \"%s\". Paste without it, or use Import modes, which reads gains and results too."
                            .formatted(unknown.size() == 1 ? "column" : "columns", String.join("\", \"", unknown)));
        }
        List<PastedColumn> columns = new ArrayList<>();
        for (String heading : row) {
            PastedColumn column = of(heading).orElse(new PastedColumn("", ""));
            if (!heading.isBlank() && columns.stream().anyMatch(other -> other.cell.equals(column.cell))) {
                throw new InvalidInputException("", "Two columns give the " + column.cell + ": paste only one.");
            }
            columns.add(column);
        }
        return Optional.of(columns);
    }

    private static Optional<PastedColumn> of(String heading) {
        if (heading.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        Matcher parts = UNIT.matcher(heading.strip().replaceAll("\\s+", " "));
        boolean hasUnit = parts.matches();
        String key = key(hasUnit ? parts.group(1) : heading);
        String stated = !hasUnit ? "" : parts.group(2) == null ? parts.group(3) : parts.group(2);
        String unit = stated.replaceAll("^\\s*(\\+/-|[+±])?\\s*", "").replaceFirst("^(dBm?|MHz|%|cm)$", "");
        String kind = key.matches("ei?rp|conductedpower") ? " " + key.replace("power", "") : "";
        return Optional.ofNullable(CELLS.get(key)).map(cell -> new PastedColumn(cell, (unit + kind).strip()));
    }

    private static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[\\s._-]", "");
    }

    /** A cell's text with its column's unit, less the apostrophe that keeps a copied name from being a formula. */
    String text(String pasted) {
        String text = pasted.strip().replaceFirst("^'(?=[=+@-])", "");
        if (text.isEmpty() || unit.isEmpty() || cell.equals("name")) {
            return text;
        }
        boolean bare = text.matches("[\\d.,\\s/+−–-]+");
        return (text + " " + (bare ? unit : unit.replaceFirst("(?i)^.*?(eirp|erp|conducted|$)", "$1"))).strip();
    }
}
