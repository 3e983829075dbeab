package dev.farfield.documents.table.rows;

import java.io.Serializable;

/**
 * Why a part of a table cannot be read.
 *
 * @param line 0 where it concerns the whole table
 * @param place the line as people find it, such as "line 3" or "page 7, row 2"
 */
public record RowError(int line, String place, String message) implements Serializable {
    public RowError(int line, String message) {
        this(line, line == 0 ? "" : "line " + line, message);
    }

    @Override
    public String toString() {
        return line == 0 ? message : place + ": " + message;
    }
}
