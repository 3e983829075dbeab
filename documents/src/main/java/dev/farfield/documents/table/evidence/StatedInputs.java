package dev.farfield.documents.table.evidence;

import dev.farfield.core.Numbers;
import dev.farfield.core.quantity.Gain;
import dev.farfield.documents.table.description.Description;
import dev.farfield.documents.table.description.StatedGains;
import dev.farfield.documents.table.description.Statement;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.RowError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a table the frequency, gain and distance that stand elsewhere in the document. */
public final class StatedInputs {
    private static final int MOST_GAINS = 8;

    /** One way to complete a row. */
    private record Way(List<TableCell> around, List<TableCell> gain, FigureRow row, Agreed agreed) {}

    private final Description description;
    private final ReadOptions options;
    private final boolean report;

    private final Trials trials;
    private final MissingBands bands;
    private final List<Statement> gains;
    private final int lastLine;

    /** Takes the ids of the markets that the device is judged for, and the last line of the last table. */
    public StatedInputs(
            Description description,
            ReadOptions options,
            boolean report,
            List<String> markets,
            int lastLine,
            Trials trials) {
        this.lastLine = lastLine;
        this.description = description;
        this.options = options;
        this.report = report;

        this.trials = trials;
        this.bands = new MissingBands(
                description.of(Meaning.FREQUENCY),
                markets,
                trials,
                row -> trials.of(best(row, 0, null).row()));
        // Every row is held against every gain, so of very many only the highest are kept.
        this.gains = description.of(Meaning.GAIN).stream()
                .sorted(Comparator.comparingDouble(Statement::value).reversed())
                .limit(200)
                .toList();
    }

    /** Takes the last line of the table before this one; 0 for the first. */
    public List<FigureRow> complete(List<FigureRow> table, int sinceLine, Notes notes, List<RowError> errors) {
        List<FigureRow> rows = new ArrayList<>();
        for (FigureRow row : table) {
            rows.add(bands.withBand(row, rows.isEmpty() ? null : rows.getLast(), sinceLine, notes, errors));
        }
        if (!report
                && gains.isEmpty()
                && !description.closeToTheBody()
                && options.gain() == null
                && !table.getFirst().hasColumn(Meaning.TEST_VALUE)) {
            return rows;
        }
        // A row whose result is wrong shows nothing, so it goes the way of most of its table.
        List<Way> firsts = rows.stream().map(row -> best(row, sinceLine, null)).toList();
        Way usual = firsts.stream()
                .filter(way -> way.agreed().score() > 0)
                .collect(Collectors.groupingBy(
                        way -> List.of(texts(way.around()), texts(way.gain())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(ways ->
                        ways.stream().mapToInt(way -> way.agreed().score()).sum()))
                .map(List::getFirst)
                .orElse(null);
        for (int i = 0; i < rows.size(); i++) {
            Way first = firsts.get(i);
            Way way = usual == null
                            || (first.agreed().results() > 0
                                    && texts(first.around()).equals(texts(usual.around())))
                    ? first
                    : best(rows.get(i), sinceLine, usual);
            new Surroundings(description, options, report, rows.get(i), sinceLine)
                    .explain(way.around(), usual != null && usual.agreed().results() > 0, notes);
            explainGain(rows.get(i), way, sinceLine, notes);
            rows.set(i, way.row());
        }
        return rows;
    }

    private Way best(FigureRow row, int sinceLine, @Nullable Way usual) {
        List<List<TableCell>> arounds =
                new ArrayList<>(new Surroundings(description, options, report, row, sinceLine).ways());
        List<List<TableCell>> ownGains = gainsFor(row, sinceLine);
        if (usual != null) {
            arounds.sort(Comparator.comparing(way -> !texts(way).equals(texts(usual.around()))));
        }
        boolean choice = arounds.size() * ownGains.size() > 1;
        Way best = null;
        for (List<TableCell> around : arounds) {
            for (List<TableCell> gain : ownGains) {
                FigureRow given = row;
                for (TableCell cell :
                        Stream.concat(around.stream(), gain.stream()).toList()) {
                    given = given.given(cell);
                }
                Agreed agreed = choice ? trials.of(given) : Agreed.NONE;
                // A reading that cannot be made is no reason to take a milder one that shows nothing.
                if (best == null || agreed.score() > Math.max(0, best.agreed().score())) {
                    best = new Way(around, gain, given, agreed);
                }
                if (agreed.missed() == 0 && best.row().equals(given)) {
                    return best;
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    private List<List<TableCell>> gainsFor(FigureRow row, int sinceLine) {
        Gain given = options.gain();
        if (!needsGain(row)) {
            return List.of(List.of());
        }
        if (given != null) {
            return List.of(List.of(TableCell.assumed(
                    "Antenna gain",
                    Meaning.GAIN,
                    Unit.DBI,
                    Numbers.exact(given.dBi()),
                    row.row().place())));
        }
        StatedGains stated = statedGains(row, sinceLine);
        Set<Double> seen = new HashSet<>();
        List<List<TableCell>> ways = Stream.concat(stated.likely().stream(), stated.others().stream())
                .filter(gain -> seen.add(gain.value()))
                .limit(MOST_GAINS)
                .map(gain -> List.of(gain.cell()))
                .collect(Collectors.toCollection(ArrayList::new));
        boolean radiated = row.hasColumn(Meaning.EIRP) || row.hasColumn(Meaning.ERP);
        if (stated.likely().isEmpty() || radiated) {
            ways.add(stated.likely().isEmpty() ? 0 : ways.size(), List.of());
        }
        return ways;
    }

    private void explainGain(FigureRow row, Way way, int sinceLine, Notes notes) {
        StatedGains stated = report || needsGain(row) ? statedGains(row, sinceLine) : StatedGains.NONE;
        List<Statement> likely = stated.likely();
        OptionalDouble used = way.row().highestGain(trials.decimals());
        if (likely.isEmpty() || used.isEmpty() || (options.gain() != null && needsGain(row))) {
            return;
        }
        // A worksheet's line gives its other modes' gains too.
        boolean ownLine = row.cells(Meaning.GAIN).stream()
                .anyMatch(cell -> cell.isInTable()
                        && cell.line() == likely.getFirst().cell().line());
        if (!ownLine
                && likely.getFirst().value() > used.getAsDouble() + Figure.SAME_DB
                && likely.stream()
                        .noneMatch(gain ->
                                Math.abs(gain.value() - used.getAsDouble()) < Figure.SAME_DB && !needsGain(row))) {
            noteHigher(likely.getFirst(), row, notes);
        } else if (needsGain(row) && way.agreed().results() == 0) {
            // Nothing shows that the best fitting label is the right one.
            stated.others().stream()
                    .filter(other -> other.value() > used.getAsDouble() + Figure.SAME_DB)
                    .limit(1)
                    .forEach(other -> noteHigher(other, row, notes));
            notes.add(
                    likely.stream().map(Statement::value).distinct().count() > 1
                            ? "The document states several gains that may be this row's, and the highest is used"
                            : "The power is taken as conducted, and the stated gain is added. If it is EIRP already, say so for its column",
                    row.line());
        }
    }

    private static void noteHigher(Statement gain, FigureRow row, Notes notes) {
        notes.add(
                "The document also states a higher gain, %s, than the one in the calculation. If it is the right one, the results are too low"
                        .formatted(gain),
                row.line());
    }

    private StatedGains statedGains(FigureRow row, int sinceLine) {
        boolean needsGain = needsGain(row);
        return trials.band(row)
                .map(band -> StatedGains.of(
                        row.technology(),
                        band,
                        gains,
                        line -> line > sinceLine && line <= row.line(),
                        line -> line > lastLine && needsGain))
                .orElse(StatedGains.NONE);
    }

    private boolean needsGain(FigureRow row) {
        return row.cells(Meaning.GAIN).isEmpty()
                && row.cells(Meaning.DIRECTIONAL_GAIN).isEmpty()
                && (report || !row.hasColumn(Meaning.GAIN) || options.gain() != null)
                && Stream.of(Meaning.values())
                        .anyMatch(meaning ->
                                meaning.conducted() && !row.cells(meaning).isEmpty());
    }

    private static List<String> texts(List<TableCell> cells) {
        return cells.stream().map(cell -> cell.column().meaning() + cell.text()).toList();
    }
}
