package dev.farfield.persistence.portfolio;

import java.util.List;

/**
 * Part of a list.
 *
 * @param total the rows on all pages together
 * @param number counts from 1
 */
public record Page<T>(List<T> rows, long total, int number, int size) {

    public boolean more() {
        return (long) number * size < total;
    }
}
