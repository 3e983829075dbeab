package dev.farfield.persistence.portfolio;

import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.module.LibraryModule;

/**
 * A module in a list.
 *
 * @param devices how many that are not archived have a revision built on it
 */
public record ModuleRow(long id, RadioModule module, boolean archived, int devices) {
    static final Selection.Rows<ModuleRow> ROWS = new Selection.Rows<>("""
            select picked.*, (
                select count(distinct r.device_id) from radio a join revision r on r.id = a.revision_id join device d on d.id = r.device_id
                where a.module_fcc_id <> '' and fcc_key(a.module_fcc_id) = fcc_key(picked.fcc_id) and not d.archived) as devices
            from picked""", row -> {
        LibraryModule entry = LibraryModule.read(row);
        return new ModuleRow(entry.id(), entry.module(), entry.archived(), row.getInt("devices"));
    });
}
