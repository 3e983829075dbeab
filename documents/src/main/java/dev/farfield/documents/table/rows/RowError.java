package dev.farfield.documents.table.rows;

import java.io.Serializable;

/**
 * Why a part of a table cannot be read.
 *
 * @param line 0 where it concerns the whole table
 */
public record RowError(int line, String message) implements Serializable {
    @Override
    public String toString() {
        return line == 0 ? message : "line " + line + ": " + message;
    }
}
