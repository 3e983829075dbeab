package dev.farfield.documents.table.rows;

import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.FigureParser;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the figures of one row, noting what it assumes. */
public record RowCells(FigureRow entry, Decimals decimals, Notes notes) {
    private static final String RADIATED = "-?[\\d.]+ ?(dbm )?(ei?rp|dbuv/m.*)";
    private static final Pattern CHAINS = Pattern.compile("(?:mimo ?)?([1-9]\\d{0,2})(?:\\.0+)?(?: ?[x×t*].*)?");

    public List<TableCell> cells(Meaning meaning) {
        List<TableCell> cells = entry.cells(meaning);
        if (!cells.isEmpty()
                && !cells.getFirst().isInTable()
                && !cells.getFirst().isAssumed()) {
            notes.add(
                    cells.getFirst().column().quoted() + " is taken from the text: "
                            + Cells.shorten(cells.getFirst().text(), 60),
                    cells.getFirst().line());
        }
        return cells;
    }

    public List<Figure> figures(Meaning meaning) {
        List<Figure> figures = new ArrayList<>(2);
        for (TableCell cell : cells(meaning)) {
            if (meaning == Meaning.GAIN && cell.text().equalsIgnoreCase(TableCell.UNKNOWN_GAIN)) {
                continue;
            }
            Figure figure = FigureParser.read(cell, decimals);
            if (figure.unit().linear() && figure.value() <= 0) {
                throw cell.refusal("must be above 0 in " + figure.unit().label() + ", not " + Cells.quote(cell.text()));
            }
            figures.add(figure);
        }
        return figures;
    }

    /** The same for a stated power that lists chains or names its kind. Its total beside it makes up for it. */
    List<Figure> lesserFigures(Meaning meaning) {
        List<TableCell> cells = entry.cells(meaning);
        boolean total = !entry.cells(Meaning.TUNE_UP).isEmpty();
        if (cells.size() == 1
                && (total || !entry.cells(Meaning.EIRP).isEmpty())
                && FigureParser.tryRead(cells.getFirst(), decimals).isEmpty()
                && Cells.fold(cells.getFirst().text())
                        .matches(total ? "-?[\\d.]+((, | ?/ ?)-?[\\d.]+)+|" + RADIATED : RADIATED)) {
            return List.of();
        }
        return figures(meaning);
    }

    /** The highest of several powers or gains. Of two that differ only by rounding, the one in dB counts, as the declared one. */
    public Figure highest(List<Figure> figures) {
        if (figures.size() == 1) {
            return figures.getFirst();
        }
        Figure highest = Collections.max(
                figures,
                Comparator.comparing((Figure figure) -> figure.unit().logarithmic())
                        .thenComparingDouble(Figure::upper));
        for (Figure other : figures) {
            highest = other.exceeds(highest) ? other : highest;
        }
        for (Figure other : figures) {
            if (highest.exceeds(other)) {
                note(highest.cell().column().quoted() + " is higher than "
                        + other.cell().column().quoted() + ", and is the one used");
            }
        }
        return highest;
    }

    /** The number of transmit chains, from "4", "2x2" or "2Tx"; 0 where the row does not say. */
    int chainCount() {
        int most = 0;
        for (TableCell cell : cells(Meaning.CHAINS)) {
            String text = Cells.fold(cell.text());
            Matcher count = CHAINS.matcher(text);
            if (count.matches()) {
                most = Math.max(most, Integer.parseInt(count.group(1)));
            } else if (text.equals("siso") || text.equals("no")) {
                most = Math.max(most, 1);
            } else if (!TableCell.isAbsent(cell.text())) {
                note(cell.column().quoted() + " holds no number of chains, and is not used");
            }
        }
        return most;
    }

    /** The distance at which a field strength was measured: its own column, or else "at 3 m" in the heading. */
    double measuringMetres(Figure level) {
        List<Figure> distances = figures(Meaning.MEASURED_AT);
        if (!distances.isEmpty()) {
            return Unit.M.fromBase(distances.getFirst().base());
        }
        Matcher inHeading = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,2})?) ?m\\b")
                .matcher(Cells.fold(level.cell().column().heading().text()));
        if (!inHeading.find()) {
            throw level.cell()
                    .refusal(
                            "needs the distance at which it was measured: add \"at 3 m\" to the heading, or a column \"Measuring distance (m)\"");
        }
        return Double.parseDouble(inHeading.group(1));
    }

    void note(String assumption) {
        notes.add(assumption, entry.line());
    }
}
