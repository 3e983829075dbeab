package dev.farfield.documents.table.evidence;

import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Recognition;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.Notes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table's columns another way where only that reproduces its printed results. What the user has chosen stays. */
public final class ColumnTrials {
    private static final int SAMPLE_ROWS = 5;
    private static final int MOST_COLUMNS = 40;
    /** From here to 10, a number is a higher gain as a ratio than as dBi. */
    private static final double RATIO_IS_HIGHER = 1.38;

    /** Takes the columns that change, and whether the heading is wrong rather than incomplete. */
    private record Other(List<Column> changed, String why, boolean fault) {}

    private final Trials trials;
    private final StatedInputs inputs;
    private final Set<Integer> chosen;
    private final Notes notes;
    private final List<HeadingFault> faults = new ArrayList<>();
    private List<FigureRow> sample = List.of();
    private List<Column> columns = List.of();

    public ColumnTrials(Trials trials, StatedInputs inputs, Set<Integer> chosen, Notes notes) {
        this.trials = trials;
        this.inputs = inputs;
        this.chosen = chosen;
        this.notes = notes;
    }

    public List<HeadingFault> faults() {
        return faults;
    }

    /** Takes rows that share their columns, and returns the columns as they are to be read. */
    public List<Column> settle(List<FigureRow> rows) {
        int step = Math.max(1, rows.size() / SAMPLE_ROWS);
        sample = IntStream.range(0, Math.min(rows.size(), SAMPLE_ROWS))
                .mapToObj(i -> rows.get(i * step))
                .toList();
        columns = rows.getFirst().allColumns();
        Agreed present = columns.size() > MOST_COLUMNS ? Agreed.NONE : agreed(columns);
        for (int round = 0;
                round < 3
                        && (present.missed() > 0
                                || (present.results() == 0 && !unitless().isEmpty()));
                round++) {
            Agreed before = present;
            Map<Other, Agreed> better = new LinkedHashMap<>();
            others().filter(other -> other.changed().stream().noneMatch(column -> chosen.contains(column.number())))
                    .forEach(other -> {
                        Agreed agreed = agreed(with(other));
                        boolean threshold = other.changed().getFirst().meaning() == Meaning.THRESHOLD;
                        if (threshold
                                ? agreed.limits() - Math.max(0, before.limits()) >= sample.size()
                                : 2 * (agreed.results() - before.results()) >= sample.size()
                                        && agreed.missed() <= before.missed() + sample.size()) {
                            better.put(other, agreed);
                        }
                    });
            Other best = better.keySet().stream()
                    .max(Comparator.comparingInt(
                            other -> Objects.requireNonNull(better.get(other)).score()))
                    .orElse(null);
            if (best == null
                    || (isGuess(best)
                            && better.values().stream()
                                            .filter(agreed -> agreed.equals(better.get(best)))
                                            .count()
                                    > 1)) {
                break;
            }
            adopt(best);
            present = Objects.requireNonNull(better.get(best));
        }
        return columns;
    }

    private Stream<Other> others() {
        List<Other> others = new ArrayList<>(withUnits());
        for (Column one : columns) {
            for (Column two : columns.subList(columns.indexOf(one) + 1, columns.size())) {
                boolean result = one.unit() == two.unit()
                        && (one.meaning() == Meaning.LIMIT
                                ? isExposure(two)
                                : two.meaning() == Meaning.LIMIT && isExposure(one))
                        // One antenna's share is not the row's result, so its disagreeing shows no swap.
                        && one.chain().isEmpty()
                        && two.chain().isEmpty();
                boolean units = one.meaning() == two.meaning()
                        && one.meaning().input()
                        && one.unit().linear() != two.unit().linear()
                        && two.index() == one.index() + 1;
                if (result || units) {
                    others.add(new Other(
                            List.of(one.as(two.meaning(), two.unit()), two.as(one.meaning(), one.unit())),
                            "The headings %s and %s are swapped".formatted(one.quoted(), two.quoted()),
                            true));
                }
            }
            wrongUnits(one)
                    .forEach(unit -> others.add(new Other(
                            List.of(one.as(one.meaning(), unit)),
                            "The figures under %s are %s"
                                    .formatted(
                                            one.quoted(),
                                            unit == Unit.NUMERIC ? "numeric gains" : "in " + unit.label()),
                            true)));
            if (one.meaning().role() == Meaning.Role.POWER
                    && one.unit().linear()
                    && count(other -> other.meaning().role() == Meaning.Role.POWER) > 1) {
                others.add(new Other(
                        List.of(one.as(Meaning.THRESHOLD, one.unit())),
                        one.quoted() + " holds the exemption threshold",
                        false));
            }
            if (one.meaning() == Meaning.DIRECTIONAL_GAIN && count(other -> other.meaning() == Meaning.GAIN) > 0) {
                others.add(new Other(
                        List.of(one.as(Meaning.ARRAY_GAIN, Unit.DB)),
                        one.quoted() + " is added to the antenna gain",
                        false));
            }
        }
        // Only a table that cannot be read for want of a gain: otherwise it is the gain that was left out.
        if (count(column -> column.meaning() == Meaning.GAIN || column.meaning() == Meaning.EIRP) == 0
                && count(column -> column.meaning().conducted()) > 0
                && agreed(columns).limits() < 0) {
            others.add(new Other(
                    columns.stream()
                            .filter(column -> column.meaning().conducted())
                            .map(column -> column.as(Meaning.EIRP, column.unit()))
                            .toList(),
                    "No gain is stated, and the power is EIRP",
                    false));
        }
        return others.stream();
    }

    /** A power or gain is only ever read higher than its heading says: a lower result is the report's mistake. */
    private List<Unit> wrongUnits(Column column) {
        List<Double> values = sample.stream()
                .flatMap(row -> cell(row, column).flatMap(trials::figure).stream())
                .map(Figure::value)
                .toList();
        if (values.isEmpty() || count(other -> other.meaning() == column.meaning()) > 1) {
            return List.of();
        }
        if (column.meaning() == Meaning.DISTANCE) {
            return Stream.of(Unit.CM, Unit.MM, Unit.M)
                    .filter(unit -> unit != column.unit())
                    .toList();
        }
        // A whole number of dBi is a declared gain, which a report may well have used unconverted.
        boolean ratio = column.meaning() == Meaning.GAIN
                && column.unit() == Unit.DBI
                && values.stream().anyMatch(value -> value % 0.5 != 0)
                && values.stream().allMatch(value -> value > 0 && value < 10)
                && values.stream().anyMatch(value -> value > RATIO_IS_HIGHER);
        boolean decibels = column.meaning() == Meaning.GAIN
                && column.unit() == Unit.NUMERIC
                && values.stream().allMatch(value -> value < RATIO_IS_HIGHER || value > 10);
        boolean power = column.meaning().role() == Meaning.Role.POWER && column.unit() == Unit.MW;
        return ratio
                ? List.of(Unit.NUMERIC)
                : decibels
                        ? List.of(Unit.DBI)
                        : power
                                ? (values.stream().allMatch(value -> value < RATIO_IS_HIGHER || value > 10)
                                        ? List.of(Unit.DBM, Unit.W)
                                        : List.of(Unit.W))
                                : List.of();
    }

    /** Every way to give units to the columns that have none. */
    private List<Other> withUnits() {
        List<List<Column>> ways = List.of(List.of());
        for (Column column : unitless().stream().limit(4).toList()) {
            Meaning meaning = column.meaning() == Meaning.IGNORED ? Meaning.DENSITY : column.meaning();
            ways = ways.stream()
                    .flatMap(way -> Stream.of(
                                    Unit.DBM,
                                    Unit.MW,
                                    Unit.W,
                                    Unit.DBI,
                                    Unit.NUMERIC,
                                    Unit.CM,
                                    Unit.M,
                                    Unit.MM,
                                    Unit.MW_CM2,
                                    Unit.W_M2)
                            .filter(meaning.units()::contains)
                            .map(unit -> Stream.concat(way.stream(), Stream.of(column.as(meaning, unit)))
                                    .toList()))
                    .toList();
        }
        return ways.stream()
                .filter(way -> !way.isEmpty())
                .map(way -> new Other(
                        way,
                        way.stream()
                                .map(column -> column.quoted() + " is in "
                                        + column.unit().label())
                                .collect(Collectors.joining(", and ")),
                        false))
                .toList();
    }

    private List<Column> unitless() {
        return columns.stream()
                .filter(column -> column.kind().lacksUnit()
                        || (column.meaning() == Meaning.IGNORED
                                && Recognition.of(column.heading()).meaning() == Meaning.DENSITY))
                .toList();
    }

    private boolean isGuess(Other other) {
        return unitless().stream()
                .anyMatch(
                        column -> column.number() == other.changed().getFirst().number());
    }

    private void adopt(Other other) {
        notes.add(other.why() + ", as the printed results show");
        Column now = other.changed().getFirst();
        Column headed = columns.stream()
                .filter(column -> column.number() == now.number())
                .findFirst()
                .orElseThrow();
        Optional<Figure> printed = cell(sample.getFirst(), headed).flatMap(trials::figure);
        Optional<Figure> right =
                cell(sample.getFirst(), other.changed().getLast()).flatMap(trials::figure);
        if (other.fault() && printed.isPresent() && right.isPresent()) {
            faults.add(new HeadingFault(printed.get(), right.get().base(), other.why() + "."));
        }
        columns = with(other);
    }

    private List<Column> with(Other other) {
        return columns.stream()
                .map(column -> other.changed().stream()
                        .filter(each -> each.number() == column.number())
                        .findFirst()
                        .orElse(column))
                .toList();
    }

    private Agreed agreed(List<Column> reading) {
        return inputs
                .complete(sample.stream().map(row -> row.under(reading)).toList(), 0, Notes.unread(), new ArrayList<>())
                .stream()
                .map(trials::of)
                .reduce(Agreed.NONE, Agreed::plus);
    }

    private long count(Predicate<Column> test) {
        return columns.stream().filter(test).count();
    }

    private static boolean isExposure(Column column) {
        return column.meaning() == Meaning.DENSITY || column.meaning() == Meaning.FIELD;
    }

    private static Optional<TableCell> cell(FigureRow row, Column column) {
        return Optional.of(TableCell.in(row.row(), column)).filter(cell -> !TableCell.isAbsent(cell.text()));
    }
}
