package dev.farfield.documents.table.rows;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.Meaning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a row that gives measured E and H in place of a power. Of several positions the highest counts. */
final class MeasuredReader {
    private MeasuredReader() {}

    static RowPower read(RowCells row) {
        List<Figure> figures = row.figures(Meaning.MEASURED_FIELD);
        if (figures.isEmpty()) {
            throw new InvalidInputException("", "the power is missing");
        }
        MeasuredFields fields = figures.getFirst()
                .cell()
                .build(() ->
                        new MeasuredFields(highest(figures, Dimension.ELECTRIC), highest(figures, Dimension.MAGNETIC)));
        return new RowPower(fields, 0, figures, List.of(new Candidate(0, 0)));
    }

    private static @Nullable Double highest(List<Figure> figures, Dimension dimension) {
        return figures.stream()
                .filter(figure -> figure.unit().dimension() == dimension)
                .map(Figure::base)
                .max(Double::compare)
                .orElse(null);
    }
}
