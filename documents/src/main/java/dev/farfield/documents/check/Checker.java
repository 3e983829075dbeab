package dev.farfield.documents.check;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Recomputes every printed result of a table from its row's inputs. */
public final class Checker {
    private static final Set<Meaning> RESULTS =
            Set.of(Meaning.DENSITY, Meaning.FIELD, Meaning.LIMIT, Meaning.RATIO, Meaning.MIN_DISTANCE, Meaning.MARGIN);

    private final RuleBook rules;

    public Checker(RuleBook rules) {
        this.rules = rules;
    }

    /** Takes a table that was read without errors. */
    public CheckResult check(ReadTable table) {
        if (!printsAnything(table)) {
            return new CheckResult(table.rows().size(), 0, List.of(), table.notes());
        }
        Evaluator evaluator = new Evaluator(rules);
        Map<String, Device> devices = table.devicesByName();
        List<Recomputed> rows = new ArrayList<>();
        for (TableRow row : table.rows()) {
            rows.add(Recomputed.of(
                    rows.size(),
                    row,
                    Objects.requireNonNull(devices.get(row.names().device())).ruleSets(),
                    evaluator));
        }
        LimitCheck limits = new LimitCheck(rules, rows);
        LikelyCauses causes = new LikelyCauses(rows);
        double[] ratios = rows.stream().mapToDouble(row -> ratio(row, limits)).toArray();
        Map<List<String>, Double> others = others(devices, rows, ratios);

        List<Finding> findings = new ArrayList<>();
        Set<TableCell> wrongSettings = new HashSet<>();
        int checked = 0;
        for (Recomputed row : rows) {
            RowFindings own = new RowFindings(row, ratios[row.place()], others.getOrDefault(radioOf(row), 0.0));
            new InputCheck(row, own, causes).run();
            new ResultCheck(row, own, causes, limits).run(cell -> !wrongSettings.contains(cell));
            own.list().stream()
                    .map(Finding::cell)
                    .filter(cell -> cell.column().number() == 0)
                    .forEach(wrongSettings::add);
            findings.addAll(own.list());
            checked += own.checked();
        }
        findings.sort(Comparator.comparingInt(Finding::line));
        return new CheckResult(
                rows.size(),
                checked,
                findings,
                Stream.concat(unreadable(table).stream(), table.notes().stream())
                        .toList());
    }

    private static boolean printsAnything(ReadTable table) {
        long powers = table.columns().stream()
                .filter(column -> column.meaning().role() == Meaning.Role.POWER)
                .count();
        long gains = table.columns().stream()
                .filter(column -> column.unit().dimension() == Dimension.GAIN)
                .count();
        return powers > 1
                || gains > 1
                || table.columns().stream().anyMatch(column -> column.meaning().role() == Meaning.Role.PRINTED)
                || table.rows().stream()
                        .anyMatch(row -> !row.cells(Meaning.LIMIT).isEmpty());
    }

    /** Against the rule set whose limit the row prints, or else the strictest. Zero outside every table of limits. */
    private static double ratio(Recomputed row, LimitCheck limits) {
        List<String> printed = row.row().figures(Meaning.LIMIT).stream()
                .map(limit -> limits.matching(limit, row)
                        .orElseGet(() ->
                                limits.ruleSets(limit.cell().column(), row).getFirst()))
                .toList();
        return limits.governing(printed.isEmpty() ? row.ruleSets() : printed, row).stream()
                .mapToDouble(limit -> row.result().powerDensityMwCm2() / limit)
                .max()
                .orElse(0);
    }

    /** For each radio, the most that the radios which transmit with it add to its ratio. */
    private static Map<List<String>, Double> others(
            Map<String, Device> devices, List<Recomputed> rows, double[] ratios) {
        Map<List<String>, Double> worst = new HashMap<>();
        rows.forEach(row -> worst.merge(radioOf(row), ratios[row.place()], Math::max));
        Map<List<String>, Double> others = new HashMap<>();
        devices.forEach((name, device) -> device.groups().forEach(group -> {
            List<List<String>> radios =
                    group.stream().map(radio -> List.of(name, radio)).toList();
            double sum = radios.stream()
                    .mapToDouble(radio -> worst.getOrDefault(radio, 0.0))
                    .sum();
            radios.forEach(radio -> others.merge(radio, sum - worst.getOrDefault(radio, 0.0), Math::max));
        }));
        return others;
    }

    private static List<String> radioOf(Recomputed row) {
        return List.of(row.row().names().device(), row.row().names().radio());
    }

    private static List<String> unreadable(ReadTable table) {
        return table.rows().stream()
                .flatMap(row -> RESULTS.stream()
                        .sorted()
                        .flatMap(meaning -> row.cells(meaning).stream())
                        .filter(cell -> row.figure(cell).isEmpty()))
                .limit(10)
                .map(cell -> "%s under %s is not a number, and was not checked (line %d)."
                        .formatted(
                                Cells.quote(cell.text()),
                                Cells.quote(cell.column().title()),
                                cell.line()))
                .toList();
    }
}
