package dev.farfield.documents.table.pages;

import dev.farfield.documents.table.source.Box;
import java.util.List;

/**
 * A table, or one line or paragraph outside any.
 *
 * @param page from 1; 0 where the file has no pages
 */
record Passage(int page, boolean table, List<Strip> strips) {
    static Passage text(int page, Strip line) {
        return new Passage(page, false, List.of(line));
    }

    Box box() {
        return strips.stream().map(Strip::box).reduce(Box::with).orElse(Box.NONE);
    }
}
