package dev.farfield.persistence.module;

import dev.farfield.core.file.ModuleTree;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;

/** A module in the library. An archived one is no longer offered, and its hosts go on following it. */
public record LibraryModule(long id, long version, RadioModule module, boolean archived) {
    /** Reads a row of the table {@code module}. */
    public static LibraryModule read(ResultSet row) throws SQLException {
        return new LibraryModule(
                row.getLong("id"), row.getLong("version"), parse(row.getString("content")), row.getBoolean("archived"));
    }

    static RadioModule parse(String content) {
        return ModuleTree.readStored(Json.read(content, Map.class));
    }
}
