package dev.farfield.documents.report;

import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.rules.Confirmation;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.core.rules.TableCheck;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.Table.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The edition of a market's rules, and the rows of its tables that the result rests on. */
final class RulesUsed {

    private static final String DENSITY = "S (W/m²)";
    private static final Pattern FACTOR = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?");

    private RulesUsed() {}

    static void write(Outline out, Assessment assessment) {
        Edition edition = assessment.edition();
        out.subsection("Rules");
        out.lead(Words.sentence(edition.citation()) + "\nEdition: " + Words.sentence(edition.edition()) + " "
                + Words.sentence(edition.dates()));
        if (assessment.basis() == Basis.MPE) {
            limits(out, assessment);
        } else {
            exemptionTables(assessment).forEach(table -> table(out, table, table.columns(), table.rows()));
        }
    }

    /** Returns the exemption tables that some mode was held against. */
    static List<RuleTable> exemptionTables(Assessment assessment) {
        Set<String> used = assessment.modes().stream()
                .flatMap(ExemptionResults::routes)
                .map(Exemption::table)
                .collect(Collectors.toSet());
        return assessment.tables().stream()
                .filter(table -> used.contains(table.id()))
                .toList();
    }

    private static void limits(Outline out, Assessment assessment) {
        RuleTable table = assessment.tables().getFirst();
        String unit = assessment.edition().densityUnit();
        int density = unit.equals("W/m²") ? -1 : table.columns().indexOf(DENSITY);
        List<String> columns = new ArrayList<>(table.columns());
        List<List<String>> rows = assessment.modes().stream()
                .flatMap(mode -> Stream.ofNullable(mode.limit()))
                .map(Limit::row)
                .distinct()
                .sorted()
                .<List<String>>map(index -> new ArrayList<>(table.rows().get(index)))
                .toList();
        if (density >= 0) {
            columns.set(density, "S (" + unit + ")");
            rows.forEach(row -> row.set(density, tenth(row.get(density))));
        }
        if (!rows.isEmpty()) {
            table(out, table, columns, rows);
        }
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

    private static void table(Outline out, RuleTable table, List<String> headings, List<List<String>> rows) {
        List<Column> columns = new ArrayList<>();
        String first = headings.getFirst();
        columns.add(Column.text(first.equals("MHz") ? "f (MHz)" : first, 1.2));
        headings.stream().skip(1).forEach(heading -> columns.add(new Column(heading, 1, headings.size() > 4)));
        out.table(
                table.title() + " (" + table.clause() + ")",
                columns,
                rows.stream()
                        .map(row -> Row.of(row.stream().map(RulesUsed::typeset).toList()))
                        .toList());
        out.key((table.note() + " Source of the figures: " + source(table)).strip());
    }

    private static String source(RuleTable table) {
        TableCheck check = table.check();
        if (check != null) {
            return "checked against the standard by " + check.checkedBy() + " on " + check.checkedOn() + ".";
        }
        boolean partly = table.confirmation() != Confirmation.UNCONFIRMED && table.needsCheck();
        return table.confirmation().meaning().toLowerCase(Locale.ROOT)
                + (partly ? "; any marked † are unconfirmed." : ".");
    }

    private static String typeset(String cell) {
        return cell.isEmpty()
                ? Words.NONE
                : cell.replaceAll("f\\^2(?![\\d.])", "f²").replaceAll("f\\^0\\.5(?!\\d)", "√f");
    }
}
