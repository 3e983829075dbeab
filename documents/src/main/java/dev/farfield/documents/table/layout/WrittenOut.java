package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Place;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Turns a calculation that is written in sentences, such as "Power = 10 dBm, so S = 0.003 mW/cm²", into a table of one row. */
final class WrittenOut {

    private static final int MOST_LINES_BETWEEN = 8;
    private static final Pattern FIGURE = Pattern.compile(
            "(?<![\\w.,^])((?:(?<![\\w)] ?)- ?)?\\d{1,6}(?:[.,]\\d{1,10})?(?:e[+-]?\\d{1,2}| ?[x×*] ?10-\\d)?(?: ?(?:dbm)? ?(?:±|\\+/-) ?\\d(?:\\.\\d{1,2})?)?) ?"
                    + "(mw ?/ ?cm ?2|w ?/ ?m ?2|v/m|dbm|dbi|mw|w|db)(?![a-z/])");
    private static final Pattern TEST_VALUE = Pattern.compile(
            "= ?(\\d{1,3}(?:\\.\\d{1,8})?) ?,? ?(?:<=?|≤|(?:which )?is less than) ?(3(?:\\.0+)?|7\\.5)(?![\\d.]\\d| ?m)");
    private static final Pattern POWER =
            Pattern.compile("power|e\\.?i?\\.?r\\.?p|output|tune|\\bp ?(out|t|max)? ?[=:]");
    private static final Pattern BOUND = Pattern.compile(
            "limit|thresh|exempt|exclusion|\\bp ?th\\b|allow|exceed|below|less than|lower than|no more|up to|uncertain|consum|supply|[<≤>≥]");
    private static final Pattern EIRP = Pattern.compile("e\\.?i\\.?r\\.?p|isotropic|radiated");
    private static final Pattern ERP = Pattern.compile("\\be\\.?r\\.?p");

    private record Given(String heading, String text, Place place) {
        boolean isPower() {
            return heading.matches(".*\\((dBm|mW|W)\\)") && !heading.startsWith("Threshold");
        }

        boolean isResult() {
            return heading.matches("(Power density|E |Calculated).*");
        }
    }

    private final List<List<Row>> tables = new ArrayList<>();
    private final List<Given> open = new ArrayList<>();
    private String name = "";
    private String lastName = "";

    private WrittenOut() {}

    /** Each calculation as its header and its row. */
    static List<List<Row>> in(List<Row> rows) {
        WrittenOut reader = new WrittenOut();
        String before = "";
        for (Row row : rows) {
            String text = Cells.fold(Cells.shorten(row.text(), 2_000));
            if (!reader.open.isEmpty()
                    && row.line() - reader.open.getLast().place().line() > MOST_LINES_BETWEEN) {
                reader.close();
            }
            reader.read(row, text, before);
            before = text.matches(".*[\\d.]|.*\\d ?\\S{1,7}") ? "" : text.substring(Math.max(0, text.length() - 60));
        }
        reader.close();
        return reader.tables;
    }

    private void read(Row row, String text, String lineBefore) {
        String start = Cells.shorten(row.text().replaceFirst("[:=,].*", "").replaceAll("^\\W+|^For |[) ]+$", ""), 60);
        // A label starts another calculation, but a sentence may only speak of the same radio again.
        Technology named = Technology.in(start);
        boolean same = text.endsWith(".") && start.split(" ", 6).length > 5 && named.equals(Technology.in(lastName));
        lastName = named.isUnknown() || same ? lastName : start;
        int from = 0;
        String quantity = "";
        for (MatchResult figure : FIGURE.matcher(text).results().limit(30).toList()) {
            String label = (from == 0 ? lineBefore + " " : "") + text.substring(from, figure.start());
            label = label.replaceFirst(".*[a-z]{2}\\. ", "");
            Unit unit = figure.group(2).equals("db") && figure.group(1).contains("dbm")
                    ? Unit.DBM
                    : Unit.spelt(figure.group(2));
            // In "10 dBm = 10 mW" and "10 dBm (10 mW)" the second figure has the label of the first.
            boolean again = from > 0 && label.matches(" ?(=|\\(|or|,|/)? ?");
            boolean compared = from > 0 && quantity.contains(" ") && label.matches("\\)? ?(<=?|≤) ?");
            from = figure.end();
            boolean term = text.substring(from).matches(" ?\\)? ?[+*×x/] ?[\\d(].*")
                    || label.matches(".*[\\d)a-z] ?[+*×/] ?\\(?");
            quantity = again ? quantity : quantity(label, unit, compared);
            if (!quantity.isEmpty() && !term && unit.dimension() == dimensionOf(quantity)) {
                add(new Given(
                        quantity + " (" + unit.label() + ")", figure.group(1).replace("dbm", ""), row.place()));
            }
        }
        TEST_VALUE.matcher(text).results().limit(1).forEach(value -> {
            add(new Given("Calculated value", value.group(1), row.place()));
            add(new Given("Limit", value.group(2), row.place()));
        });
    }

    /** Empty for a figure that is none of the calculation's. */
    private static String quantity(String label, Unit unit, boolean compared) {
        boolean bound = BOUND.matcher(label).find();
        return switch (unit.dimension()) {
            case POWER ->
                compared
                        ? "Threshold"
                        : bound || !POWER.matcher(label).find() || label.matches(".*pmax ?: ?")
                                ? ""
                                : EIRP.matcher(label).find()
                                        ? "Max. EIRP"
                                        : ERP.matcher(label).find()
                                                ? "Max. ERP"
                                                : label.matches(".*(tune|toleran).*")
                                                        ? "Max. tune-up power"
                                                        : label.contains("max") ? "Max. output power" : "Output power";
            case GAIN -> bound ? "" : "Antenna gain";
            case DENSITY -> bound || !label.matches(".*(=|:|\\bis) ?") ? "" : "Power density";
            case ELECTRIC -> bound || !label.matches(".*(=|:|\\bis) ?") ? "" : "E field";
            default -> "";
        };
    }

    private static Dimension dimensionOf(String quantity) {
        return switch (quantity) {
            case "Antenna gain" -> Dimension.GAIN;
            case "Power density" -> Dimension.DENSITY;
            case "E field" -> Dimension.ELECTRIC;
            default -> Dimension.POWER;
        };
    }

    private void add(Given given) {
        boolean known = open.stream()
                .anyMatch(each ->
                        each.heading().equals(given.heading()) && each.text().equals(given.text()));
        boolean next = open.stream()
                        .anyMatch(
                                each -> each.heading().equals(given.heading()) || (each.isResult() && given.isPower()))
                || !name.equals(lastName);
        if (known && name.equals(lastName) && open.stream().noneMatch(Given::isResult)) {
            return;
        }
        // A second gain or result beside one power is another antenna's.
        List<Given> powers = given.isPower() || !name.equals(lastName)
                ? List.of()
                : open.stream()
                        .filter(each -> each.isPower() && !each.heading().contains("RP "))
                        .toList();
        if (next) {
            close();
            open.addAll(given.heading().startsWith("Antenna") ? powers : List.of());
        }
        name = lastName;
        open.add(given);
    }

    private void close() {
        open.stream().filter(Given::isPower).findFirst().ifPresent(power -> {
            open.addFirst(new Given("Mode", name, power.place()));
            int line = power.place().line();
            tables.add(List.of(
                    new Row(line, open.stream().map(Given::heading).toList()),
                    new Row(
                            line,
                            open.stream().map(Given::text).toList(),
                            open.stream().map(Given::place).toList(),
                            Row.Position.UNKNOWN)));
        });
        open.clear();
    }
}
