package dev.farfield.documents.report;

import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Span;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.TableBuilder;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of the rules' tables that the results rest on. */
final class RulesUsed {

    private static final String DENSITY = "S (W/m²)";
    private static final Pattern FACTOR = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?");

    private record LimitRow(Edition edition, RuleTable table, int row) {
        String cell(String column) {
            int index = table.columns().indexOf(column);
            return index < 0 ? "" : plain(table.rows().get(row).get(index));
        }

        String density() {
            return edition.density(1) == 1 ? tenth(cell(DENSITY)) : cell(DENSITY);
        }
    }

    private RulesUsed() {}

    static void write(Outline out, EvaluationReport report) {
        limits(out, report);
        for (Assessed market : report.markets()) {
            market.modes(ModeBasis.EXEMPTION).stream()
                    .flatMap(mode -> ExemptionTable.routes(market, mode).stream())
                    .map(market::table)
                    .distinct()
                    .forEach(table -> thresholds(out, table));
        }
    }

    private static void limits(Outline out, EvaluationReport report) {
        List<LimitRow> rows = report.markets().stream()
                .flatMap(market ->
                        market
                                .modes(mode -> mode.basis() == ModeBasis.MPE || mode.basis() == ModeBasis.MEASURED)
                                .stream()
                                .flatMap(mode -> Stream.ofNullable(mode.limit()))
                                .sorted(Comparator.comparingDouble(Limit::frequencyMHz))
                                .map(limit -> new LimitRow(market.edition(), market.table(limit), limit.row()))
                                .distinct())
                .toList();
        TableBuilder<LimitRow> table = new TableBuilder<>(rows)
                .text("Clause", row -> row.table().clause())
                .text("Range of f (MHz)", row -> row.cell("MHz"));
        for (String column : List.of("E (V/m)", "H (A/m)", "B (µT)")) {
            table.text(column, row -> typeset(row.cell(column)));
        }
        for (String unit : List.of("mW/cm²", "W/m²")) {
            table.text(
                    "S (" + unit + ")", row -> row.edition().densityUnit().equals(unit) ? typeset(row.density()) : "");
        }
        table.write(
                out,
                "The limits that were applied",
                rows.stream()
                        .map(row -> row.edition().name() + ": "
                                + Span.typeset(row.table().note()))
                        .filter(note -> !note.endsWith(": "))
                        .distinct()
                        .collect(Collectors.joining(" ")));
    }

    private static void thresholds(Outline out, RuleTable table) {
        TableBuilder<List<String>> columns = new TableBuilder<>(table.rows());
        for (int i = 0; i < table.columns().size(); i++) {
            int index = i;
            String heading = table.columns().get(i);
            columns.add(
                    new Column(
                            heading.equals("MHz") ? "f (MHz)" : heading,
                            1,
                            i > 0 && table.columns().size() > 4),
                    row -> Cell.of(typeset(plain(row.get(index)))));
        }
        columns.write(out, table.title() + " (" + table.clause() + ")", Span.typeset(table.note()));
    }

    /** Returns the table's formula for the quantity that governs, in the market's unit; empty where it has none. */
    static String formula(RuleTable table, Limit limit, Edition edition) {
        LimitRow row = new LimitRow(edition, table, limit.row());
        return typeset(
                switch (limit.governing()) {
                    case DENSITY -> row.density();
                    case E_FIELD -> row.cell("E (V/m)");
                    case H_FIELD -> row.cell("H (A/m)");
                });
    }

    /** Rewrites a cell in W/m² as the regulation has it in mW/cm²: 1800/f^2 as 180/f^2, and f/150 as f/1500. */
    static String tenth(String cell) {
        Matcher number = FACTOR.matcher(cell);
        if (number.lookingAt()) {
            return new BigDecimal(number.group())
                            .movePointLeft(1)
                            .stripTrailingZeros()
                            .toPlainString()
                    + cell.substring(number.end());
        }
        if (cell.matches("f/\\d+")) {
            return cell + "0";
        }
        return cell.isEmpty() ? cell : "0.1 " + cell;
    }

    /** The dagger of an unconfirmed figure belongs to the Rules page. */
    private static String plain(String cell) {
        return cell.replace("†", "");
    }

    private static String typeset(String cell) {
        return Span.typeset(cell.replaceAll("f\\^2(?![\\d.])", "f²").replaceAll("f\\^0\\.5(?!\\d)", "√f"));
    }
}
