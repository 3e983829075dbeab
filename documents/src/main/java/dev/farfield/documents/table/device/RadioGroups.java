package dev.farfield.documents.table.device;

import dev.farfield.documents.table.description.AboutSums;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a file's radios transmit together. */
public final class RadioGroups {
    /** In place of a group: every radio transmits alone. */
    public static final String NEVER = "never";

    private static final int MOST_GROUPS = 200;

    private final Source source;
    private final AboutSums sums;
    private final List<Row> stated;
    private final Notes notes;

    /** Takes the rows that start with "Transmit together". */
    public RadioGroups(Source source, AboutSums sums, List<Row> stated, Notes notes) {
        this.source = source;
        this.sums = sums;
        this.stated = stated;
        this.notes = notes;
    }

    /** Null where nothing says, so that all are summed. Takes whether the user has renamed radios. */
    public @Nullable List<List<String>> among(List<TableRow> rows, boolean renamed, List<RowError> errors) {
        Set<String> radios = rows.stream().map(row -> row.names().radio()).collect(Collectors.toSet());
        if (stated.size() > MOST_GROUPS && stated.size() * (long) radios.size() > 10_000_000) {
            throw Limits.exceeded(MOST_GROUPS, "groups of radios");
        }
        if (source.report() && stated.isEmpty()) {
            return inReport(
                    radios, rows.size(), rows.getFirst().cells(Meaning.RADIO).isEmpty() && !renamed);
        }
        List<List<String>> groups = new ArrayList<>();
        for (Row row : stated) {
            List<String> cells = new ArrayList<>(row.filled());
            cells.set(0, cells.getFirst().replaceFirst("^[^:]*:?", "").strip());
            List<String> group = cells.stream()
                    .flatMap(cell -> radios.contains(cell)
                            ? Stream.of(cell)
                            : Arrays.stream(cell.split("[+,&]", -1)).map(String::strip))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            List<String> unknown =
                    group.stream().filter(name -> !radios.contains(name)).toList();
            if (unknown.equals(List.of(NEVER)) && stated.size() == 1 && group.size() == 1) {
                return List.of();
            }
            if (!unknown.isEmpty() && renamed) {
                return null; // These groups no longer say anything.
            }
            unknown.forEach(
                    name -> errors.add(new RowError(row.line(), Cells.quote(name) + " is not a radio of this table")));
            if (!group.isEmpty()) {
                groups.add(group);
            }
        }
        return groups.isEmpty() ? null : groups;
    }

    private @Nullable List<List<String>> inReport(Set<String> radios, int modes, boolean derived) {
        if (radios.size() > 1 && derived) {
            notes.add("There is no radio column, so the rows are sorted into radios by their names");
        }
        if (radios.size() == 1 && modes > 1 && derived && sums.affirmed()) {
            notes.add(
                    "The document speaks of transmitting together, but names one radio. Give any rows that add up radios of their own");
        }
        if (radios.size() > 1 && sums.denied()) {
            notes.add("The document says that the radios do not transmit together, so nothing was summed");
            return radios.stream().sorted().map(List::of).toList();
        }
        return null;
    }
}
