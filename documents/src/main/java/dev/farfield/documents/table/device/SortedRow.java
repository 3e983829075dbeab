package dev.farfield.documents.table.device;

import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.evidence.Trials;
import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.source.Cells;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A report's row, with the radio that it is given to so far and what tells it from that radio's other rows. */
final class SortedRow {
    private static final Pattern NR = Pattern.compile("(?<![a-z])nr(?![a-z])|\\b5 ?g\\b|\\bn\\d{1,3}\\b");

    private final FigureRow entry;
    private final Technology technology;
    private final @Nullable Band band;
    private String radio = "";

    SortedRow(FigureRow entry, Trials trials) {
        this.entry = entry;
        this.technology = entry.technology();
        this.band = entry.cells(Meaning.FREQUENCY).isEmpty()
                ? technology.bands().stream().findFirst().map(NamedBand::band).orElse(null)
                : trials.band(entry).orElse(null);
    }

    FigureRow entry() {
        return entry;
    }

    Technology technology() {
        return technology;
    }

    Optional<Band> band() {
        return Optional.ofNullable(band);
    }

    /** Zero where it is not known. */
    double megahertz() {
        return band == null ? 0 : band.fromMHz();
    }

    String antenna() {
        return entry.text(Meaning.ANTENNA);
    }

    boolean isNr() {
        return technology.families().contains(Technology.Family.CELLULAR) && isCalled(NR);
    }

    /** By its mode, band or sub-heading. */
    boolean isCalled(Pattern name) {
        return name.matcher(Cells.fold(Cells.shorten(
                        entry.text(Meaning.MODE) + " " + entry.text(Meaning.BAND_NAME) + " " + entry.section(), 400)))
                .find();
    }

    String radio() {
        return radio;
    }

    void giveTo(String name) {
        radio = name;
    }

    /** The same for rows that differ only in their channel or modulation. */
    List<Object> kind() {
        return List.of(radio, entry.section(), antenna(), isNr(), Math.round(megahertz() / 200));
    }

    /** Puts first the rows that are likeliest to be of the same transmitter as this. */
    Comparator<SortedRow> byLikeness() {
        return Comparator.<SortedRow, Boolean>comparing(other -> !other.equals(this))
                .thenComparing(other -> other.isNr() != isNr())
                .thenComparing(other -> !other.antenna().equals(antenna()))
                .thenComparing(other -> !other.entry.section().equals(entry.section()))
                .thenComparingDouble(other -> Math.abs(other.megahertz() - megahertz()))
                .thenComparing(other -> !other.entry.text(Meaning.MODE).equals(entry.text(Meaning.MODE)));
    }
}
