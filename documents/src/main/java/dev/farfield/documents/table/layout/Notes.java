package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.source.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects what was assumed. One assumption is one note, however many lines it concerns. */
public final class Notes {
    private static final int MOST = 60;
    private static final int LINES_NAMED = 6;

    private final Map<String, TreeSet<Integer>> linesByNote = new LinkedHashMap<>();
    private final IntFunction<Place> places;
    private boolean overflowed;
    private @Nullable Omission omission;

    public record Omission(String note, Place place) {}

    public Notes(IntFunction<Place> places) {
        this.places = places;
    }

    /** For a reading that is only tried. */
    public static Notes unread() {
        return new Notes(Place::ofLine);
    }

    /** Adds a sentence without its full stop. */
    public void add(String note) {
        lines(note);
    }

    public void add(String note, int line) {
        lines(note).add(line);
    }

    /** Adds a note about a transmitter or a tune-up power that the document gives and the reading lacks. */
    public void addOmission(String note, int line) {
        add(note, line);
        if (omission == null) {
            omission = new Omission(note, places.apply(line));
        }
    }

    /** The first, which is enough to hold back a verdict. */
    public @Nullable Omission omission() {
        return omission;
    }

    public List<String> list() {
        List<String> notes = new ArrayList<>();
        linesByNote.forEach((note, lines) -> notes.add(note + where(lines) + "."));
        if (overflowed) {
            notes.add("There are more notes than these " + MOST + ".");
        }
        return notes;
    }

    private Set<Integer> lines(String note) {
        if (linesByNote.size() >= MOST && !linesByNote.containsKey(note)) {
            overflowed = true;
            return new HashSet<>();
        }
        return linesByNote.computeIfAbsent(note, first -> new TreeSet<>());
    }

    private String where(Set<Integer> lines) {
        if (lines.isEmpty()) {
            return "";
        }
        List<String> areas = lines.stream()
                .map(line -> places.apply(line).area())
                .distinct()
                .limit(LINES_NAMED + 1)
                .toList();
        if (!areas.getFirst().isEmpty()) {
            return " ("
                    + (lines.size() == 1
                            ? places.apply(lines.iterator().next())
                            : areas.stream().limit(LINES_NAMED).collect(Collectors.joining(", ")))
                    + (areas.size() > LINES_NAMED ? " and more)" : ")");
        }
        String named = lines.stream().limit(LINES_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
        return (lines.size() == 1 ? " (line " : " (lines ")
                + named
                + (lines.size() > LINES_NAMED ? " and " + (lines.size() - LINES_NAMED) + " more)" : ")");
    }
}
