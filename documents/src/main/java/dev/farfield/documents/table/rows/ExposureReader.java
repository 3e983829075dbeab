package dev.farfield.documents.table.rows;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.MarketWords;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.source.Cells;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a row's distance, tier and surroundings. What the user says goes before what the file states. */
public final class ExposureReader {
    private static final Pattern AT_DISTANCE = Pattern.compile("(?<![\\d.])(\\d{1,4}(?:\\.\\d{1,2})?) ?([cm]?m)\\b");

    private final RowCells row;
    private final ReadOptions options;
    private final Exposure unstated;

    ExposureReader(RowCells row, ReadOptions options) {
        this.row = row;
        this.options = options;
        Device base = options.base();
        this.unstated = base == null ? Exposure.at(Exposure.MOBILE_DISTANCE) : base.exposure();
    }

    /** An exposure with the file's own distance and tier, where it states them. */
    Exposure asStated(Exposure read) {
        return read.withDistance(statedDistance().orElse(read.distance()))
                .withEnvironment(row.entry()
                        .cell(Meaning.ENVIRONMENT)
                        .flatMap(cell -> MarketWords.environment(cell.text()))
                        .orElse(read.environment()));
    }

    Exposure read() {
        double reflection = row.entry()
                .cell(Meaning.REFLECTION)
                .map(cell -> cell.build(() -> Numbers.parse(cell.text())))
                .orElse(unstated.reflectionFactor());
        boolean extremity = row.entry()
                .cell(Meaning.EXTREMITY)
                .filter(cell -> !TableCell.isAbsent(cell.text()))
                .map(TableCell::yes)
                .orElse(unstated.extremity());
        return new Exposure(
                distance(),
                environment(),
                reflection,
                extremity,
                shortest(Meaning.ANTENNA_SPACING).orElse(unstated.antennaSpacing()));
    }

    private Distance distance() {
        Distance given = options.distance();
        if (given != null) {
            return given;
        }
        return statedDistance().orElseGet(() -> {
            row.notes().add("No distance is stated, so " + unstated.distance() + " is used");
            return unstated.distance();
        });
    }

    private Optional<Distance> statedDistance() {
        return shortest(Meaning.DISTANCE).or(this::distanceInHeading);
    }

    private Optional<Distance> shortest(Meaning meaning) {
        List<Figure> figures = row.figures(meaning);
        // "Limit (cm)" is the distance to stay within; it serves only where no other is given.
        List<Figure> separations = figures.stream()
                .filter(figure -> !figure.cell().column().heading().has(Vocabulary.LIMIT))
                .toList();
        return (separations.isEmpty() ? figures : separations)
                .stream()
                        .min(Comparator.comparingDouble(Figure::base))
                        .map(figure -> figure.cell().build(() -> Distance.ofCentimetres(figure.base())));
    }

    /** As in "Power density at 20 cm". */
    private Optional<Distance> distanceInHeading() {
        return headingWithDistance(row.entry()).flatMap(column -> {
            row.notes().add("The distance is taken from the heading " + column.quoted());
            return AT_DISTANCE
                    .matcher(Cells.fold(column.heading().text()))
                    .results()
                    .findFirst()
                    .map(at -> Distance.ofCentimetres(Unit.spelt(at.group(2)).toBase(Double.parseDouble(at.group(1)))));
        });
    }

    public static Optional<Column> headingWithDistance(FigureRow entry) {
        return Stream.of(Meaning.DENSITY, Meaning.FIELD, Meaning.MEASURED_FIELD, Meaning.THRESHOLD, Meaning.TEST_VALUE)
                .flatMap(meaning -> entry.columns().getOrDefault(meaning, List.of()).stream())
                .filter(column ->
                        AT_DISTANCE.matcher(Cells.fold(column.heading().text())).find())
                .findFirst();
    }

    private Environment environment() {
        Environment given = options.environment();
        if (given != null) {
            return given;
        }
        List<TableCell> cells = row.cells(Meaning.ENVIRONMENT);
        if (cells.isEmpty()) {
            boolean general = unstated.environment() == Environment.GENERAL;
            row.notes()
                    .add("No environment is stated, so the limits for "
                            + (general ? "the general population" : "occupational exposure") + " are used");
            return unstated.environment();
        }
        TableCell cell = cells.getFirst();
        return MarketWords.environment(cell.text()).orElseGet(() -> {
            row.note(cell.column().quoted()
                    + " says neither general nor occupational, so the limits for the general population are used");
            return Environment.GENERAL;
        });
    }
}
