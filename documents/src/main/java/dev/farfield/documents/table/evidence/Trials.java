package dev.farfield.documents.table.evidence;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.FigureParser;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.RowCells;
import dev.farfield.documents.table.rows.RowReader;
import dev.farfield.documents.table.rows.TableRow;
import java.util.ArrayList;
import java.util.Optional;
import java.util.function.Function;

/** Tries readings of rows against what they print. A file gets only so many, so that none can take long. */
public final class Trials {
    private static final int MOST = 6_000;

    private final ReadOptions options;
    private final Decimals decimals;
    private final Function<TableRow, Agreed> judge;
    private int made;

    public Trials(ReadOptions options, Decimals decimals, Function<TableRow, Agreed> judge) {
        this.options = options;
        this.decimals = decimals;
        this.judge = judge;
    }

    public Agreed of(FigureRow entry) {
        if (++made > MOST) {
            return Agreed.UNREADABLE;
        }
        TableRow row = new RowReader(new RowCells(entry, decimals, Notes.unread()), options, new ArrayList<>())
                .read(new TableRow.Names("", "Radio", "Mode"));
        return row == null ? Agreed.UNREADABLE : judge.apply(row);
    }

    public Decimals decimals() {
        return decimals;
    }

    Optional<Figure> figure(TableCell cell) {
        return FigureParser.tryRead(cell, decimals);
    }

    public Optional<Band> band(FigureRow entry) {
        try {
            return entry.cells(Meaning.FREQUENCY).stream()
                    .map(cell -> Frequencies.read(cell, decimals))
                    .reduce(Frequencies::spanning)
                    .or(() -> Frequencies.rangeIn(entry.text(Meaning.MODE) + " | " + entry.section()))
                    .or(() -> Optional.ofNullable(options.band()))
                    .or(() -> Frequencies.singleIn(entry.text(Meaning.MODE) + " | " + entry.section())
                            .filter(single -> single.fromMHz() % 100 != 0
                                    || single.fromMHz() < 1000
                                    || entry.technology().isUnknown()));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
