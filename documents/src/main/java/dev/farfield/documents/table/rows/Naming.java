package dev.farfield.documents.table.rows;

import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Row;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names each row's device, radio and mode, taking spellings that differ only in case or form as one name. */
public final class Naming {
    public static final String ONLY_RADIO = "Radio";

    /** Leaves room for what tells two modes of one name apart. */
    private static final int LONGEST_MODE = 200;

    private final Map<String, String> devices = new HashMap<>();
    private final Map<String, String> radios = new HashMap<>();
    private final ReadOptions options;
    private final boolean exact;
    private final Notes notes;
    private final Function<FigureRow, String> radioOf;

    /** A table that lists which radios transmit together is taken to spell them with care. */
    public Naming(ReadOptions options, boolean exact, Function<FigureRow, String> radioOf, Notes notes) {
        this.radioOf = radioOf;
        this.options = options;
        this.exact = exact;
        this.notes = notes;
    }

    public TableRow.Names of(FigureRow entry, int place) {
        String device = oneSpelling(devices, "", entry.text(Meaning.DEVICE), entry);
        String assigned = options.radios().getOrDefault(place, "").strip();
        String radio = assigned.isEmpty() ? oneSpelling(radios, device, radioOf.apply(entry), entry) : assigned;
        String mode = entry.text(Meaning.MODE);
        if (mode.isEmpty() && !entry.hasColumn(Meaning.MODE)) {
            mode = entry.section().isEmpty() || !entry.row().position().equals(Row.Position.BODY)
                    ? entry.text(Meaning.CHANNEL)
                    : entry.section();
        }
        return new TableRow.Names(
                Cells.shorten(device, LONGEST_MODE),
                radio.isEmpty() ? ONLY_RADIO : Cells.shorten(radio, LONGEST_MODE),
                Cells.shorten(mode, LONGEST_MODE));
    }

    /** The names of one radio's modes, each made unique by the first thing that tells it from its namesakes. */
    public static List<String> distinct(List<TableRow> rows) {
        List<String> names =
                rows.stream().map(row -> row.mode().name()).collect(Collectors.toCollection(ArrayList::new));
        if (Set.copyOf(names).size() == names.size()) {
            return names;
        }
        List<Function<TableRow, String>> details = List.of(
                row -> row.entry().section(),
                row -> row.mode().band().toString(),
                row -> row.entry().text(Meaning.CHANNEL),
                row -> row.entry().text(Meaning.ANTENNA));
        for (Function<TableRow, String> detail : details) {
            Map<String, Set<String>> detailsByName = new HashMap<>();
            for (int i = 0; i < rows.size(); i++) {
                detailsByName
                        .computeIfAbsent(names.get(i), first -> new HashSet<>())
                        .add(detail.apply(rows.get(i)));
            }
            for (int i = 0; i < rows.size(); i++) {
                String own = detail.apply(rows.get(i));
                if (!own.isEmpty()
                        && detailsByName.getOrDefault(names.get(i), Set.of()).size() > 1) {
                    names.set(i, Cells.shorten(names.get(i) + ", " + own, LONGEST_MODE));
                }
            }
        }
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            String name = names.get(i);
            for (int attempt = 0; !taken.add(names.get(i)); attempt++) {
                names.set(
                        i,
                        Cells.shorten(name, LONGEST_MODE - 30) + ", line "
                                + rows.get(i).line() + (attempt == 0 ? "" : "." + attempt));
            }
        }
        return names;
    }

    private String oneSpelling(Map<String, String> known, String scope, String name, FigureRow entry) {
        if (exact || name.isEmpty()) {
            return name;
        }
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String first = known.computeIfAbsent(
                scope + "\n" + (folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded), key -> name);
        if (!first.equals(name)) {
            notes.add(Cells.quote(name) + " is taken as another spelling of " + Cells.quote(first), entry.line());
        }
        return first;
    }
}
