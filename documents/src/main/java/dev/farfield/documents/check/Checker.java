package dev.farfield.documents.check;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.evidence.Agreed;
import dev.farfield.documents.table.evidence.HeadingFault;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Recomputes every printed result of a table from its row's inputs. */
public final class Checker {
    private static final Set<Meaning> RESULTS = Set.of(
            Meaning.DENSITY,
            Meaning.FIELD,
            Meaning.LIMIT,
            Meaning.RATIO,
            Meaning.MIN_DISTANCE,
            Meaning.MARGIN,
            Meaning.THRESHOLD,
            Meaning.TEST_VALUE);

    private final RuleBook rules;

    public Checker(RuleBook rules) {
        this.rules = rules;
    }

    /** Takes a table that was read without errors. */
    public CheckResult check(ReadTable table) {
        if (!printsAnything(table)) {
            return new CheckResult(table.rows().size(), 0, List.of(), table.notes(), null);
        }
        Evaluator evaluator = new Evaluator(rules);
        Map<String, Device> devices = table.devicesByName();
        List<Recomputed> rows = new ArrayList<>();
        Stream.concat(table.rows().stream(), table.repeats().stream())
                .filter(row -> !row.mode().measured())
                .forEach(row -> rows.add(Recomputed.of(
                        rows.size(),
                        row,
                        Stream.concat(
                                        Objects.requireNonNull(
                                                devices.get(row.names().device()))
                                                .ruleSets()
                                                .stream(),
                                        table.cited().stream())
                                .distinct()
                                .toList(),
                        evaluator)));
        LimitCheck limits = new LimitCheck(rules, rows, table.source().report());
        LikelyCauses causes = new LikelyCauses(rows);
        double[] ratios = rows.stream().mapToDouble(row -> ratio(row, limits)).toArray();
        Map<List<String>, Double> others = others(devices, rows, ratios);

        List<Finding> findings = new ArrayList<>();
        Set<TableCell> wrongSettings = new HashSet<>();
        TotalCheck totals = new TotalCheck(table);
        findings.addAll(totals.findings());
        table.faults().forEach(fault -> findings.add(finding(fault, rows, ratios)));
        int checked = totals.checked() + table.faults().size();
        Map<Object, List<RowFindings>> byHeader = new LinkedHashMap<>();
        for (Recomputed row : rows) {
            RowFindings own = new RowFindings(row, ratios[row.place()], others.getOrDefault(radioOf(row), 0.0));
            run(row, own, causes, limits, cell -> !wrongSettings.contains(cell));
            byHeader.computeIfAbsent(row.row().columns().getLast().number(), first -> new ArrayList<>())
                    .add(own);
            own.list().stream()
                    .map(Finding::cell)
                    .filter(cell -> cell.column().number() == 0)
                    .forEach(wrongSettings::add);
            findings.addAll(own.list());
            checked += own.checked();
        }
        findings.sort(Comparator.comparingInt(Finding::line));
        Finding unreproduced = !table.source().report()
                ? null
                : byHeader.values().stream()
                        .flatMap(own -> Doubt.in(own).stream())
                        .findFirst()
                        .orElse(null);
        Stream<String> doubt = Optional.ofNullable(unreproduced).stream()
                .map(finding ->
                        "The reading reproduces none of the results of the table at %s, so the table may be misread rather than wrong. Compare the reading with it."
                                .formatted(finding.place()));
        return new CheckResult(
                table.rows().size(),
                checked,
                findings.stream().distinct().toList(),
                Stream.of(doubt, unreadable(table).stream(), table.notes().stream())
                        .flatMap(notes -> notes)
                        .toList(),
                unreproduced);
    }

    /** What one reading of a row reproduces of the figures that the row prints. */
    public Agreed agreed(TableRow row, List<String> ruleSets) {
        if (row.mode().measured()) {
            return new Agreed(0, 0, 0);
        }
        Recomputed recomputed = Recomputed.of(0, row, ruleSets, new Evaluator(rules));
        RowFindings own = new RowFindings(recomputed, 0, 0);
        run(recomputed, own, new LikelyCauses(List.of()), new LimitCheck(rules, List.of(), true), cell -> true);
        return own.agreed();
    }

    private void run(
            Recomputed row, RowFindings own, LikelyCauses causes, LimitCheck limits, Predicate<TableCell> unjudged) {
        new InputCheck(row, own, causes).run();
        if (!row.row().mode().gainUnknown()) {
            new ResultCheck(row, own, causes, limits).run(unjudged);
        }
        new ExemptionCheck(rules, row, own, causes).run();
    }

    private static Finding finding(HeadingFault fault, List<Recomputed> rows, double[] ratios) {
        Figure printed = fault.printed();
        Recomputed row = rows.stream()
                .filter(each -> each.row().line() == printed.cell().line())
                .findFirst()
                .orElse(rows.getFirst());
        Quantity quantity = switch (printed.cell().column().meaning()) {
            case LIMIT -> Quantity.LIMIT;
            case DENSITY -> Quantity.DENSITY;
            case FIELD -> Quantity.FIELD;
            case DISTANCE -> Quantity.DISTANCE;
            case GAIN, DIRECTIONAL_GAIN -> Quantity.GAIN;
            default -> Quantity.POWER;
        };
        return new Finding(
                row.place(),
                row.row().mode().name(),
                printed.cell(),
                quantity,
                printed.value(),
                printed.unit().fromBase(fault.expected()),
                printed.unit(),
                fault.cause(),
                Numbers.withinLimit(ratios[row.place()]),
                false);
    }

    private static boolean printsAnything(ReadTable table) {
        long powers = table.columns().stream()
                .filter(column -> column.meaning().role() == Meaning.Role.POWER)
                .count();
        long gains = table.columns().stream()
                .filter(column -> column.unit().dimension() == Dimension.GAIN)
                .count();
        return table.source().report()
                || powers > 1
                || gains > 1
                || table.columns().stream().anyMatch(column -> column.meaning().role() == Meaning.Role.PRINTED)
                || table.rows().stream()
                        .anyMatch(row -> !row.cells(Meaning.LIMIT).isEmpty());
    }

    /** Against the rule set whose limit the row prints, or else the strictest. Zero outside every table of limits. */
    private static double ratio(Recomputed row, LimitCheck limits) {
        if (row.row().mode().gainUnknown()
                || (row.row().exposure().portable()
                        && row.row().cells(Meaning.LIMIT).isEmpty())) {
            return Objects.requireNonNullElse(row.result().ratio(), 0.0);
        }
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
                .map(cell -> "%s under %s is not a number, and was not checked (%s)."
                        .formatted(
                                Cells.quote(cell.text()),
                                Cells.quote(cell.column().title()),
                                cell.place()))
                .toList();
    }
}
