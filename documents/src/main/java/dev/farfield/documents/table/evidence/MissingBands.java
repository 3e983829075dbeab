package dev.farfield.documents.table.evidence;

import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.description.StatedBands;
import dev.farfield.documents.table.description.Statement;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.documents.table.source.Cells;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives a row that has no frequency its band, or asks which it is.
 *
 * @param agreed what a row reproduces once all else is supplied
 */
record MissingBands(
        List<Statement> frequencies, List<String> markets, Trials trials, Function<FigureRow, Agreed> agreed) {
    FigureRow withBand(FigureRow row, @Nullable FigureRow above, int sinceLine, Notes notes, List<RowError> errors) {
        if (!row.cells(Meaning.FREQUENCY).isEmpty()
                || (row.cells(Meaning.BAND_NAME).isEmpty() && trials.band(row).isPresent())) {
            return row;
        }
        Technology technology = row.technology();
        String name = row.text(row.cells(Meaning.BAND_NAME).isEmpty() ? Meaning.MODE : Meaning.BAND_NAME);
        List<TableCell> bands = StatedBands.of(
                BandCatalogue.standard().candidates(name).size() == 1 ? Technology.in(name, row.section()) : technology,
                row.row().place(),
                frequencies,
                sinceLine,
                markets);
        if (bands.size() > 1) {
            bands = decided(row, above, bands, notes);
        }
        if (bands.size() > 1) {
            errors.add(new RowError(
                    row.line(),
                    "the row gives no frequency, and may be in %s: add it, or give one for the rows that state none (--frequency-mhz)"
                            .formatted(
                                    bands.stream().limit(8).map(TableCell::text).collect(Collectors.joining(" or ")))));
        }
        if (bands.isEmpty()) {
            return row;
        }
        TableCell band = bands.getFirst();
        if (!band.isAssumed()) {
            return row.given(band);
        }
        notes.add(
                technology.bands().size() > 1
                        ? "%s fits several bands, and is taken as %s"
                                .formatted(Cells.quote(technology.bandName()), band.text())
                        : "The frequencies are those of the band that the row or its sub-heading names",
                row.line());
        return BandCatalogue.standard().candidates(name).size() == 1 && technology.equals(Technology.in(name))
                ? row.given(band)
                        .given(TableCell.assumed("Band name", Meaning.BAND_NAME, Unit.NONE, name, band.place()))
                : row.given(band);
    }

    /** By the limit that the row prints, or by the row above, as 802.11n follows 802.11g or 802.11a. */
    private List<TableCell> decided(FigureRow row, @Nullable FigureRow above, List<TableCell> bands, Notes notes) {
        List<TableCell> matching = bands.stream()
                .filter(band -> agreed.apply(row.given(band)).limits() > 0)
                .toList();
        if (matching.size() == 1) {
            notes.add("Of several bands, the one is taken whose limit the row prints", row.line());
            return matching;
        }
        Optional<Band> before = above == null
                        || !above.technology().sharesFamilyWith(row.technology())
                        || !above.section().equals(row.section())
                ? Optional.empty()
                : trials.band(above);
        List<TableCell> same = bands.stream()
                .filter(band -> before.isPresent()
                        && Frequencies.near(
                                before.get(), trials.band(row.given(band)).orElseThrow()))
                .toList();
        if (same.size() == 1 && row.technology().families().contains(Technology.Family.WIFI)) {
            notes.add("A Wi-Fi mode that several bands have is taken to be in the band of the row above", row.line());
            return same;
        }
        return bands;
    }
}
