package dev.farfield.launcher.evaluate;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines up columns for a terminal. A column that no row fills is left out. */
public final class TextTable {
    private static final int WIDEST = 40;

    private final List<List<String>> rows = new ArrayList<>();
    private final List<Boolean> numeric;

    /** A heading that starts with "&gt;" is set to the right, with its figures. */
    public TextTable(String... headings) {
        numeric =
                Arrays.stream(headings).map(heading -> heading.startsWith(">")).toList();
        rows.add(
                Arrays.stream(headings).map(heading -> heading.replace(">", "")).toList());
    }

    /** Prints a titled list, unless it is empty. */
    public static void printNotes(PrintWriter out, String title, List<String> notes) {
        if (!notes.isEmpty()) {
            out.println(title + ":");
            notes.forEach(note -> out.println("  - " + note));
            out.println();
        }
    }

    public void add(String... cells) {
        rows.add(List.of(cells));
    }

    public void print(PrintWriter out) {
        if (rows.size() == 1) {
            return;
        }
        int[] widths = new int[numeric.size()];
        for (int c = 0; c < widths.length; c++) {
            int column = c;
            boolean used =
                    rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty());
            widths[c] = used
                    ? Math.min(
                            WIDEST,
                            rows.stream()
                                    .mapToInt(row -> row.get(column).length())
                                    .max()
                                    .orElse(0))
                    : 0;
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                if (widths[c] > 0) {
                    String cell = row.get(c).isEmpty() && numeric.get(c) ? "–" : row.get(c);
                    String padding = " ".repeat(Math.max(0, widths[c] - cell.length()));
                    line.append("  ").append(numeric.get(c) ? padding + cell : cell + padding);
                }
            }
            text.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
        out.print(text);
        out.println();
    }
}
