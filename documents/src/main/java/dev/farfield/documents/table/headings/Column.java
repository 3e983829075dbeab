package dev.farfield.documents.table.headings;

import dev.farfield.documents.table.source.Cells;

/**
 * A column and how it is read. A setting above the header is a column too, with one cell that serves every row.
 *
 * @param number from 1, and counting on through further tables in the same file; 0 for a setting
 * @param index its place in a row, from 0
 * @param chain the chain or antenna that its heading names; empty if none
 * @param sample its first value
 */
public record Column(int number, int index, Heading heading, ColumnType kind, String chain, String sample) {
    public static Column of(int number, int index, Heading heading, String sample) {
        return new Column(number, index, heading, Recognition.of(heading), heading.chain(), sample);
    }

    public Meaning meaning() {
        return kind.meaning();
    }

    public Unit unit() {
        return kind.unit();
    }

    /** Its heading, or its number where it has none. */
    public String title() {
        return heading.text().isEmpty() ? "column " + number : heading.text();
    }

    /** Whether its power has the duty factor in it already. */
    public boolean averaged() {
        return meaning() == Meaning.AVERAGED || heading.has(Vocabulary.AVERAGED);
    }

    /** Whether its power is a tune-up figure, not a measured one. */
    public boolean tuned() {
        return meaning() == Meaning.TUNE_UP || heading.has(Vocabulary.TUNE_UP);
    }

    public Column as(ColumnType other) {
        // A column that the user calls a chain needs a name of its own.
        return new Column(
                number,
                index,
                heading,
                other,
                other.meaning() == Meaning.CHAIN_POWER && chain.isEmpty() ? "#" + number : chain,
                sample);
    }

    public Column as(Meaning other, Unit unit) {
        return as(new ColumnType(other, unit));
    }

    /** The same column further along a row. */
    public Column shifted(int by) {
        return new Column(number, index + by, heading, kind, chain, sample);
    }

    public String quoted() {
        return heading.text().isEmpty() ? title() : Cells.quote(heading.text());
    }
}
