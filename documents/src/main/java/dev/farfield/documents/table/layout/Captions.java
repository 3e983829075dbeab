package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.source.Place;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.Source;
import java.util.List;

/** What the lines above a report's table say about it. */
final class Captions {
    private Captions() {}

    /** Whether a header only repeats at the top of the next page. */
    static boolean goesOn(Source source, TableOutline.Part before, TableOutline.Section section) {
        Place header = source.placeOf(section.line());
        return !before.columns().isEmpty()
                && !before.rows().isEmpty()
                && header.page() == before.rows().getLast().place().page() + 1
                && header.page() > 1
                && source.before(section.line(), 2).stream()
                        .filter(row -> row.place().page() == header.page())
                        .allMatch(row -> row.text().contains("continued"));
    }

    /** The nearest short line above a table that names a radio or an antenna. */
    static String of(Source source, TableOutline.Section section) {
        int first = section.rows().isEmpty()
                ? section.line()
                : section.rows().getFirst().line();
        boolean resumed = source.before(first, 1).stream().anyMatch(row -> row.position() == Row.Position.OUTSIDE);
        List<Row> above = source.before(resumed ? first : section.line(), 3).reversed();
        return section.headings().isEmpty()
                ? ""
                : above.stream()
                        .takeWhile(row -> row.position() != Row.Position.BODY
                                || row.filled().size() == 1)
                        .filter(row -> row.filled().size() <= 2 && row.text().length() <= 60 && !RowSorter.isAside(row))
                        .map(Row::text)
                        .filter(text -> !Technology.in(text).isUnknown() || text.matches("(?i).*\\bantenna\\b[^\\d]*"))
                        .findFirst()
                        .orElse("")
                        .replaceFirst("^(\\d+[.)]\\d?\\.?\\d? +|For )?(.*?)[ :]*$", "$2");
    }
}
