package dev.farfield.documents.table.source;

import java.util.List;

/**
 * One row of cells, with trailing blanks left off.
 *
 * @param line where it starts in the file, or its row in the sheet, counted from 1
 * @param places each cell's own, where the line does not say enough; otherwise empty
 */
public record Row(int line, List<String> cells, List<Place> places, Position position) {
    /** What the layout of a page shows a row to be. */
    public enum Position {
        /** A sheet has no such layout, so only the row's words can tell. */
        UNKNOWN,
        HEADER,
        /** Under the last header, even if text or a page break lies between. */
        BODY,
        OUTSIDE
    }

    public Row(int line, List<String> cells) {
        this(line, cells, List.of(), Position.UNKNOWN);
    }

    /** The cell's text; empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public Place placeOf(int column) {
        return places.isEmpty() ? Place.ofLine(line) : places.get(Math.min(column, places.size() - 1));
    }

    /** The place of the whole row. */
    public Place place() {
        Place first = placeOf(0);
        Box box = places.stream()
                .filter(each -> each.page() == first.page())
                .map(Place::box)
                .reduce(first.box(), Box::with);
        return new Place(line, first.page(), first.area(), first.row(), box);
    }

    /** The cells that hold something. */
    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** Its cells as one line of text. */
    public String text() {
        return String.join(" ", filled());
    }
}
