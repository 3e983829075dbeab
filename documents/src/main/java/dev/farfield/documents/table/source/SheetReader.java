package dev.farfield.documents.table.source;

import dev.farfield.core.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamReader;

/** Reads the cells of one sheet. A formula gives the value that the spreadsheet stored for it. */
final class SheetReader implements Archive.Reader {
    private static final int SHEET_COLUMNS = 16_384;

    private record Merge(int column, int firstRow, int lastRow) {}

    private final List<String> strings;
    private final NumberFormats formats;
    private final RowCollector rows = new RowCollector();
    private final List<Merge> merges = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final CellText text = new CellText();
    private int line;
    private int column;
    private String type = "";
    private int style;
    private boolean formula;

    SheetReader(List<String> strings, NumberFormats formats) {
        this.strings = strings;
        this.formats = formats;
    }

    @Override
    public void start(XMLStreamReader element) {
        String name = element.getLocalName();
        text.start(name);
        switch (name) {
            case "row" -> {
                String number = Archive.attribute(element, "r");
                line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
                column = -1;
            }
            case "c" -> {
                String reference = Archive.attribute(element, "r");
                String styleNumber = Archive.attribute(element, "s");
                column = reference.isEmpty() ? column + 1 : columnOf(reference);
                style = styleNumber.isEmpty() ? 0 : Integer.parseInt(styleNumber);
                type = Archive.attribute(element, "t");
                formula = false;
            }
            case "f" -> formula = true;
            case "mergeCell" -> merge(Archive.attribute(element, "ref").split(":", -1));
            default -> {}
        }
    }

    @Override
    public void text(String more) {
        text.append(more);
    }

    @Override
    public void end(String name) {
        text.end(name);
        if (name.equals("c")) {
            String value = value(text.take());
            if (!value.isEmpty()) {
                if (column >= Limits.COLUMNS) {
                    throw Limits.exceeded(Limits.COLUMNS, "columns").under("line " + line);
                }
                put(cells, column, value);
            }
        } else if (name.equals("row")) {
            rows.add(line, cells);
            cells.clear();
        }
    }

    /** The rows, with each cell that is merged downwards repeated in the rows it covers. */
    List<Row> rows() {
        TreeMap<Integer, Row> byLine = new TreeMap<>();
        for (Row row : rows.list()) {
            if (byLine.put(row.line(), row) != null) {
                throw damaged("row " + row.line() + " occurs twice");
            }
        }
        long work = 0;
        for (Merge merge : merges) {
            Row first = byLine.get(merge.firstRow());
            String value = first == null ? "" : first.cell(merge.column());
            if (value.isEmpty()) {
                continue;
            }
            for (Map.Entry<Integer, Row> entry : byLine.subMap(merge.firstRow(), false, merge.lastRow(), true)
                    .entrySet()) {
                List<String> covered = new ArrayList<>(entry.getValue().cells());
                put(covered, merge.column(), value);
                entry.setValue(new Row(entry.getKey(), List.copyOf(covered)));
                work += covered.size();
                if (work > 10L * Limits.CELLS) {
                    throw Limits.exceeded(Limits.CELLS, "cells");
                }
            }
        }
        return List.copyOf(byLine.values());
    }

    private String value(String stored) {
        if (stored.isBlank()) {
            return formula && !type.equals("str") ? "a formula with no stored value" : "";
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(stored.strip()));
            case "b" -> stored.equals("1") ? "yes" : "no";
            case "", "n" -> formats.show(stored, style);
            case "d" -> "a date or time (" + stored + ")";
            default -> stored;
        };
    }

    private void merge(String[] corners) {
        if (corners.length == 2 && rowOf(corners[1]) > rowOf(corners[0])) {
            if (merges.size() == Limits.CELLS) {
                throw Limits.exceeded(Limits.CELLS, "cells");
            }
            merges.add(new Merge(columnOf(corners[0]), rowOf(corners[0]), rowOf(corners[1])));
        }
    }

    private static void put(List<String> row, int column, String value) {
        while (row.size() <= column) {
            row.add("");
        }
        row.set(column, value);
    }

    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && column <= SHEET_COLUMNS; i++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        if (column == 0) {
            throw damaged(Cells.quote(reference) + " is not a cell");
        }
        return column - 1;
    }

    private static int rowOf(String reference) {
        return Integer.parseInt(reference.replaceFirst("^[A-Za-z]+", ""));
    }

    private static InvalidInputException damaged(String how) {
        return new InvalidInputException("", "the workbook is damaged: " + how);
    }
}
