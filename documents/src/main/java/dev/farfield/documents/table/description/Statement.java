package dev.farfield.documents.table.description;

import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.FigureParser;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.source.Cells;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A figure that a document gives outside its result tables.
 *
 * @param about the radio that its label or sub-heading names
 * @param band the frequencies that it gives, or that its label names; null if none
 * @param doubtful whether it may be a result or boilerplate, so that only printed results can show it to be an input
 * @param value in the base unit; NaN where it is no figure
 * @param bands its band, or else those that its radio may be in
 */
public record Statement(
        TableCell cell, Technology about, @Nullable Band band, boolean doubtful, double value, List<Band> bands) {
    public Statement(TableCell cell, Technology about, @Nullable Band band, boolean doubtful) {
        this(
                cell,
                about,
                band,
                doubtful,
                FigureParser.tryRead(cell, Decimals.POINT).map(Figure::upper).orElse(Double.NaN),
                band != null
                        ? List.of(band)
                        : about.bands().stream().map(NamedBand::band).toList());
    }

    public Meaning meaning() {
        return cell.column().meaning();
    }

    @Override
    public String toString() {
        return cell.text()
                + (Cells.isPlainNumber(cell.text()) ? " " + cell.column().unit().label() : "") + " (" + cell.place()
                + ")";
    }
}
