package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Map;

/** The antenna catalogue, and where each antenna is used. */
@ApplicationScoped
@Transactional
public class AntennaList {
    static final Map<String, String> SORTS = Map.of(
            "name", "lower(name)",
            "maker", "lower(nullif(maker, ''))",
            "type", "lower(nullif(type, ''))",
            "gain", "(select max(gain) from unnest(gain_dbi) gain)");

    @Inject
    Sql sql;

    /** Filters by text. Sorts by name unless told otherwise. */
    public Page<AntennaRow> page(ListQuery query) {
        return Selection.matching("antenna", query)
                .sortedBy(query.sortOr("name"), SORTS)
                .page(sql, AntennaRow.ROWS, query);
    }

    /** The revisions that use an antenna: approved ones that its changes have left behind first, then by model. */
    public Page<UseRow> uses(long antennaId, ListQuery query) {
        return new Selection("revision")
                .where("id in (select revision_id from antenna_use where antenna_id = ?)", antennaId)
                .orderBy("(antenna_changed and state = 'approved') desc, lower(model), device_id, number desc")
                .page(sql, UseRow.ROWS, query);
    }
}
