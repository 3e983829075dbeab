package dev.farfield.documents.table.evidence;

import dev.farfield.core.device.Device;
import dev.farfield.documents.table.description.Description;
import dev.farfield.documents.table.description.Statement;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.rows.ExposureReader;
import dev.farfield.documents.table.rows.ReadOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The ways in which a document's statements can supply what a table leaves out, other than frequency and gain.
 * The first way gives the highest exposure, and serves where the printed results show no other.
 */
final class Surroundings {
    private static final int MOST_WAYS = 48;
    private static final int MOST_DISTANCES = 6;

    private final Description description;
    private final ReadOptions options;
    private final FigureRow row;
    private final int sinceLine;
    private final boolean report;

    Surroundings(Description description, ReadOptions options, boolean report, FigureRow row, int sinceLine) {
        this.description = description;
        this.options = options;
        this.report = report;
        this.row = row;
        this.sinceLine = sinceLine;
    }

    List<List<TableCell>> ways() {
        List<List<TableCell>> ways = distances();
        for (Meaning meaning :
                List.of(Meaning.TOLERANCE, Meaning.ARRAY_GAIN, Meaning.REFLECTION, Meaning.DUTY, Meaning.CABLE_LOSS)) {
            List<List<TableCell>> sofar = ways;
            ways = choices(meaning).stream()
                    .flatMap(choice -> sofar.stream()
                            .map(way ->
                                    Stream.concat(way.stream(), choice.stream()).toList()))
                    .limit(MOST_WAYS)
                    .toList();
        }
        return ways;
    }

    /** Says what was stated and is not used, where it would raise the result, and what was assumed. */
    void explain(List<TableCell> way, boolean shown, Notes notes) {
        for (Meaning meaning : List.of(Meaning.TOLERANCE, Meaning.ARRAY_GAIN, Meaning.REFLECTION, Meaning.DUTY)) {
            if (way.stream().noneMatch(cell -> cell.column().meaning() == meaning)) {
                stated(meaning).stream()
                        .limit(1)
                        .forEach(statement -> notes.add(
                                "The document also gives a %s of %s. It is not applied, since the printed results %s"
                                        .formatted(
                                                meaning.label()
                                                        .toLowerCase(Locale.ROOT)
                                                        .replace("added ", "")
                                                        .replace("array", "further array"),
                                                statement,
                                                shown
                                                        ? "follow without it"
                                                        : "do not show that it belongs to these rows")));
            }
        }
        if (way.stream().anyMatch(cell -> cell.column().meaning() == Meaning.DUTY && cell.isAssumed())) {
            notes.add(
                    "The results follow from the time-averaged power, so its share of the burst power is the duty",
                    row.line());
        }
        way.stream()
                .filter(cell -> cell.column().meaning() == Meaning.DISTANCE)
                .findFirst()
                .ifPresent(used -> {
                    List<String> sure =
                            distinct(description.of(Meaning.DISTANCE).stream().filter(each -> !each.doubtful()))
                                    .stream()
                                    .map(Statement::toString)
                                    .toList();
                    if (used.isAssumed()) {
                        notes.add(
                                used.text().equals("20")
                                        ? "No distance is stated, but the printed results follow at 20 cm"
                                        : "No distance is stated and the document speaks of SAR or of use near the body, so 5 mm is used, as for a device that touches the body");
                    } else if (sure.size() > 1) {
                        notes.add("The document states several distances: %s. %s"
                                .formatted(
                                        String.join(", ", sure),
                                        shown
                                                ? "The printed results follow at " + used.text()
                                                : used.text() + " is used; give the distance if that is wrong"));
                    }
                });
    }

    private List<List<TableCell>> distances() {
        if (options.distance() != null
                || !row.cells(Meaning.DISTANCE).isEmpty()
                || ExposureReader.headingWithDistance(row).isPresent()) {
            return List.of(List.of());
        }
        boolean farField = row.hasColumn(Meaning.DENSITY) || row.hasColumn(Meaning.FIELD);
        boolean exclusion = row.hasColumn(Meaning.TEST_VALUE) || row.hasColumn(Meaning.TEST_LIMIT);
        List<Statement> stated = distinct((report ? description.of(Meaning.DISTANCE) : List.<Statement>of())
                .stream()
                        .sorted(Comparator.comparing(
                                        (Statement each) -> each.doubtful() || (exclusion && each.value() >= 20))
                                .thenComparing(each -> farField && each.value() < 20)
                                .thenComparing(each -> sinceLine > 0 && !isJustAbove(each))
                                .thenComparingDouble(Statement::value)));
        List<List<TableCell>> ways =
                stated.stream().map(each -> List.of(each.cell())).collect(Collectors.toCollection(ArrayList::new));
        boolean sure = !stated.isEmpty()
                && !stated.getFirst().doubtful()
                && !(exclusion && stated.getFirst().value() >= 20);
        Device base = options.base();
        boolean sar = (description.closeToTheBody() || exclusion)
                && (base == null || !base.exposure().portable());
        if (!sure) {
            ways.addFirst(sar ? List.of(assumedAt("0.5")) : List.of());
        }
        if (!sure && !sar && !farField && row.hasColumn(Meaning.THRESHOLD)) {
            ways.add(List.of(assumedAt("0.5")));
        }
        if ((sure || sar) && (farField || row.hasColumn(Meaning.THRESHOLD))) {
            ways.add(List.of(assumedAt("20")));
        }
        return ways;
    }

    /** A figure that raises the result is first tried with, and one that lowers it without. */
    private List<List<TableCell>> choices(Meaning meaning) {
        List<List<TableCell>> choices = stated(meaning).stream()
                .limit(3)
                .map(each -> List.of(each.cell()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (meaning == Meaning.DUTY && report) {
            TimeSlots.dutyOf(row).ifPresent(duty -> choices.add(List.of(duty)));
        }
        boolean raises = meaning == Meaning.TOLERANCE
                || meaning == Meaning.REFLECTION
                || (meaning == Meaning.ARRAY_GAIN && !row.hasColumn(Meaning.DIRECTIONAL_GAIN));
        // A power that is not called a maximum has no tolerance in it, whatever the report calculates.
        boolean needed = meaning == Meaning.TOLERANCE
                && !choices.isEmpty()
                && description.of(meaning).stream().anyMatch(each -> !each.doubtful())
                && row.allColumns().stream()
                        .noneMatch(column -> column.meaning().role() == Meaning.Role.POWER
                                && column.heading().has(Vocabulary.MAXIMUM));
        if (!needed) {
            choices.add(raises ? choices.size() : 0, List.of());
        }
        return choices;
    }

    private List<Statement> stated(Meaning meaning) {
        boolean inTable = row.hasColumn(meaning)
                || (meaning == Meaning.TOLERANCE
                        && row.allColumns().stream()
                                .anyMatch(column -> column.tuned()
                                        || row.row().cell(column.index()).contains("±")));
        return !report || inTable
                ? List.of()
                : distinct(description.of(meaning).stream()
                        .filter(each -> meaning == Meaning.REFLECTION
                                || (meaning == Meaning.DUTY ? each.value() > 0 && each.value() < 1 : each.value() > 0))
                        .sorted(Comparator.comparingDouble(Statement::value).reversed()));
    }

    private boolean isJustAbove(Statement statement) {
        return statement.cell().line() > sinceLine && statement.cell().line() < row.line();
    }

    private TableCell assumedAt(String centimetres) {
        return TableCell.assumed(
                "Distance", Meaning.DISTANCE, Unit.CM, centimetres, row.row().place());
    }

    private static List<Statement> distinct(Stream<Statement> statements) {
        Set<Double> seen = new HashSet<>();
        return statements
                .filter(each -> seen.add(each.value()))
                .limit(MOST_DISTANCES)
                .toList();
    }
}
