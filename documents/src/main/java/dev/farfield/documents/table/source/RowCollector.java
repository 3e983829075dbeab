package dev.farfield.documents.table.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects cleaned rows, and refuses as soon as there are too many rows, columns or cells. */
public final class RowCollector {
    private static final int SHARED_TEXTS = 50_000;

    private final List<Row> rows = new ArrayList<>();
    /** Tables repeat their values, so equal cells share one string. */
    private final Map<String, String> shared = new HashMap<>();

    private int cells;
    private long characters;

    public void add(int line, List<String> raw) {
        add(line, raw, List.of(), Row.Position.UNKNOWN);
    }

    public void add(int line, List<String> raw, List<Place> places, Row.Position position) {
        List<String> row = new ArrayList<>(raw.size());
        for (String cell : raw) {
            characters += cell.length();
            if (cell.length() > Limits.CELL_LENGTH) {
                throw Limits.exceeded(Limits.CELL_LENGTH, "characters in a cell")
                        .under("line " + line);
            }
            if (characters > Limits.CHARACTERS) {
                throw Limits.exceeded(Limits.CHARACTERS, "characters");
            }
            String text = Cells.clean(cell);
            row.add(
                    shared.size() < SHARED_TEXTS
                            ? shared.computeIfAbsent(text, same -> same)
                            : shared.getOrDefault(text, text));
        }
        while (!row.isEmpty() && row.getLast().isEmpty()) {
            row.removeLast();
        }
        if (row.isEmpty()) {
            return;
        }
        cells += row.size();
        if (row.size() > Limits.COLUMNS) {
            throw Limits.exceeded(Limits.COLUMNS, "columns").under("line " + line);
        }
        if (cells > Limits.CELLS) {
            throw Limits.exceeded(Limits.CELLS, "cells");
        }
        if (rows.size() == Limits.LINES) {
            throw Limits.exceeded(Limits.ROWS, "rows");
        }
        rows.add(new Row(line, List.copyOf(row), places, position));
    }

    public List<Row> list() {
        return rows;
    }
}
