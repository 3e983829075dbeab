package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.FigureParser;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.source.Cells;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A setting may go on after its first figure, as in "2 dBi (2.4 GHz), 6 dBi (5 GHz)". It serves every row, so the worst counts. */
final class WorstFigure {
    private static final String FIGURE = "(?:(?<![\\w)])-)?\\d{1,6}(?:[.,]\\d{1,4})? ?(?:db[id]?\\b|[cm]?m\\b|%)";
    private static final Pattern ANY = Pattern.compile("(?<![\\w.,±])" + FIGURE);
    /** Further cells or items of a list, for as long as they are figures and have no label of their own. */
    private static final Pattern GOES_ON = Pattern.compile("(?:[;,] ?" + FIGURE + "[^;,:=]*+(?![:=])){0,20}");

    private static final Set<Meaning> LOWER_IS_WORSE =
            EnumSet.of(Meaning.DISTANCE, Meaning.CABLE_LOSS, Meaning.ANTENNA_SPACING);

    private WorstFigure() {}

    /** Takes the setting with its first figure, its whole value, and the rest of its row with the cells set apart by semicolons. */
    static TableCell of(TableCell first, String value, String rest) {
        Meaning meaning = first.column().meaning();
        if (meaning == Meaning.FREQUENCY) {
            return Frequencies.looksLikeOne(value) ? with(first, value) : first;
        }
        Figure worst = read(first).orElse(null);
        if (worst == null || !meaning.input()) {
            return first;
        }
        Matcher more = GOES_ON.matcher(Cells.fold(rest));
        String all =
                Cells.fold(value) + (more.lookingAt() ? more.group().replaceAll("[;,](?<!\\d,)|,(?!\\d)", "; ") : "");
        double sign = LOWER_IS_WORSE.contains(meaning) ? -1 : 1;
        for (String text : Stream.concat(
                        Stream.of(value), ANY.matcher(all).results().map(MatchResult::group))
                .toList()) {
            Figure other = read(with(first, text)).orElse(null);
            if (other != null
                    && other.unit().dimension() == worst.unit().dimension()
                    && sign * (other.upper() - worst.upper()) > 1e-9) {
                worst = other;
            }
        }
        return worst.cell();
    }

    private static TableCell with(TableCell cell, String text) {
        return new TableCell(cell.column(), text, cell.place());
    }

    private static Optional<Figure> read(TableCell cell) {
        return FigureParser.tryRead(
                cell, new Decimals(!cell.text().contains(","), cell.text().contains(",")));
    }
}
