package dev.farfield.documents.table;

import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.layout.FoundTable;
import dev.farfield.documents.table.layout.Notes;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Says which tables are not read. One of them may hold the power that should have been. */
final class UnusedTables {
    private final List<FoundTable> unused;
    private final List<FoundTable> used;
    private final Notes notes;

    UnusedTables(List<FoundTable> found, ResultTables read, Notes notes) {
        this.unused = found.stream().filter(table -> !read.uses(table)).toList();
        this.used = found.stream().filter(read::uses).toList();
        this.notes = notes;
    }

    /** Takes whether the user chose the tables, and whether the text gives a tolerance for the powers that are read. */
    void explain(boolean chosen, boolean toleranceStated) {
        if (unused.isEmpty()) {
            return;
        }
        boolean lacksTuneUp = !chosen && !toleranceStated && used.stream().allMatch(UnusedTables::onlyMeasured);
        for (FoundTable table : unused) {
            String why = table.head().selfContained() ? "adds no results of its own" : "has powers but no gains";
            notes.add("Table %d (%s) is left out, as it %s; it can be chosen (--table)"
                    .formatted(table.number(), table.place(), chosen ? "was not chosen" : why));
            noteHigher(table, Meaning::conducted, lacksTuneUp);
            noteHigher(table, meaning -> meaning == Meaning.EIRP, false);
        }
    }

    private void noteHigher(FoundTable table, Predicate<Meaning> kind, boolean lacksTuneUp) {
        double highestUsed = used.stream()
                .flatMap(each -> each.figures(kind))
                .mapToDouble(Figure::upper)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        // A higher measured power may be a peak. A higher declared one is what the rules ask for.
        Predicate<Figure> omitted = power -> lacksTuneUp && declared(power);
        table.figures(kind)
                .filter(power -> power.upper() > highestUsed + Figure.SAME_DB)
                .max(Comparator.comparing(omitted::test).thenComparingDouble(Figure::upper))
                .ifPresent(power -> {
                    String note =
                            "Table %d has a higher power than any that is used: %s under %s%s. If it belongs in the calculation, the results are too low"
                                    .formatted(
                                            table.number(),
                                            power.cell().text(),
                                            power.cell().column().quoted(),
                                            power.plusDb() == null ? "" : ", with its tolerance");
                    if (omitted.test(power)) {
                        notes.addOmission(note, power.cell().line());
                    } else {
                        notes.add(note, power.cell().line());
                    }
                });
    }

    private static boolean onlyMeasured(FoundTable table) {
        return table.figures(Meaning::conducted)
                .noneMatch(power -> declared(power)
                        || power.cell().column().averaged()
                        || power.cell().column().heading().has(Vocabulary.MAXIMUM));
    }

    private static boolean declared(Figure power) {
        Column column = power.cell().column();
        return power.plusDb() != null || column.tuned() || column.meaning() == Meaning.TARGET;
    }
}
