package dev.farfield.core.rules;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.quantity.Band;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a table whose first column is a range of frequencies and whose other cells are formulas. */
final class Rows {
    /** One row; a cell is null where the table gives no figure. */
    record Row(
            RuleTable table,
            int index,
            double fromMHz,
            double toMHz,
            boolean edgeUnconfirmed,
            List<@Nullable Formula> cells) {
        Formula cell(int column) {
            return Objects.requireNonNull(cells.get(column));
        }

        boolean touches(Band band) {
            return fromMHz <= band.toMHz() && band.fromMHz() <= toMHz;
        }

        double start(Band band) {
            return Math.max(fromMHz, band.fromMHz());
        }

        double end(Band band) {
            return Math.min(toMHz, band.toMHz());
        }
    }

    /** Where a figure is lowest in a band. */
    record Lowest(Row row, double frequencyMHz, double value) {}

    /** A figure that follows from a row and a frequency. */
    interface Figure {
        double at(Row row, double megahertz);
    }

    private final List<Row> rows = new ArrayList<>();

    private Rows(List<Row> chosen) {
        rows.addAll(chosen);
    }

    Rows(RuleTable table) {
        for (List<String> cells : table.rows()) {
            String range = cells.getFirst();
            Band band = Band.parse(range.replace("†", ""));
            if (!rows.isEmpty() && rows.getLast().toMHz() != band.fromMHz()) {
                throw new InvalidInputException("", "row " + range + " does not start where the row before it ends");
            }
            List<@Nullable Formula> formulas = new ArrayList<>();
            for (String cell : cells.subList(1, cells.size())) {
                formulas.add(cell.isEmpty() ? null : Formula.parse(cell));
            }
            if (formulas.stream().allMatch(Objects::isNull)) {
                throw new InvalidInputException("", "row " + range + " has no figure");
            }
            rows.add(new Row(table, rows.size(), band.fromMHz(), band.toMHz(), range.contains("†"), formulas));
        }
    }

    /** These rows, after those of a table for lower frequencies that start at the given one or above. */
    Rows after(Rows lower, double fromMHz) {
        if (lower.rows.getLast().toMHz() != rows.getFirst().fromMHz()) {
            throw new InvalidInputException("", "must end where the tiers' tables start");
        }
        return new Rows(Stream.concat(lower.rows.stream().filter(row -> row.fromMHz() >= fromMHz), rows.stream())
                .toList());
    }

    List<Double> edgesMHz() {
        return Stream.concat(Stream.of(rows.getFirst().fromMHz()), rows.stream().map(Row::toMHz))
                .toList();
    }

    boolean cover(Band band) {
        return rows.getFirst().fromMHz() <= band.fromMHz()
                && band.toMHz() <= rows.getLast().toMHz();
    }

    /**
     * Finds the strictest frequency; of equals, the lowest. A power law has its extremes at the ends of a row, so only those
     * are tried. An edge belongs to both of its rows.
     */
    @Nullable
    Lowest lowest(Band band, Figure figure) {
        Lowest lowest = null;
        for (Row row : rows) {
            if (row.touches(band)) {
                lowest = lower(lowest, row, row.start(band), figure);
                if (row.end(band) > row.start(band)) {
                    lowest = lower(lowest, row, row.end(band), figure);
                }
            }
        }
        return lowest;
    }

    /** As {@link #lowest}, but null unless the rows cover the whole band: half a band earns no exemption. */
    @Nullable
    Lowest lowestIfCovered(Band band, Figure figure) {
        return cover(band) ? lowest(band, figure) : null;
    }

    boolean last(Row row) {
        return row.index() == rows.size() - 1;
    }

    private static Lowest lower(@Nullable Lowest known, Row row, double megahertz, Figure figure) {
        double value = figure.at(row, megahertz);
        return known == null || value < known.value() ? new Lowest(row, megahertz, value) : known;
    }
}
