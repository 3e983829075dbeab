package dev.farfield.persistence.device;

import jakarta.persistence.EntityManager;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Brings one stored list of a revision's parts into line with new values, touching as few rows as it can. */
final class PartList<E extends RevisionPart> {
    /** Leaves room to insert a row without moving those after it. */
    static final int GAP = 64;

    private final EntityManager em;
    private final RevisionEntity revision;
    private final List<E> stored;
    private final Supplier<E> blank;
    private final Deque<E> spare = new ArrayDeque<>();

    PartList(EntityManager em, RevisionEntity revision, List<E> stored, Supplier<E> blank) {
        this.em = em;
        this.revision = revision;
        this.stored = stored;
        this.blank = blank;
    }

    /** Gives each value the row with its key, else one whose key is gone (a rename), else a new one. */
    <V> List<E> match(List<V> values, Function<V, String> key, BiConsumer<E, V> set) {
        Set<String> wanted = values.stream().map(key).collect(Collectors.toSet());
        Map<String, E> kept = new HashMap<>();
        for (E row : stored) {
            if (!wanted.contains(row.key()) || kept.putIfAbsent(row.key(), row) != null) {
                spare.add(row);
            }
        }
        List<E> rows = new ArrayList<>();
        int last = 0;
        for (V value : values) {
            E row = kept.remove(key.apply(value));
            if (row == null) {
                row = spare.poll();
            }
            boolean added = row == null;
            if (row == null) {
                row = blank.get();
                row.revision = revision;
            }
            if (row.position <= last) {
                row.position = last + (kept.isEmpty() ? GAP : 1);
            }
            last = row.position;
            set.accept(row, value);
            if (added) {
                em.persist(row);
            }
            rows.add(row);
        }
        return rows;
    }

    /** The rows that no value took. The caller removes them, since some have rows of their own to remove first. */
    Collection<E> unused() {
        return spare;
    }
}
