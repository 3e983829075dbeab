package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.antenna.CatalogueParts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;

/**
 * Warns of a record that may have been entered twice. It is stored all the same: two makers can use one model name,
 * and a family of models shares an FCC ID. The sentences hold no text of users', so that they fit in a header.
 */
@ApplicationScoped
@Transactional
public class Lookalikes {
    private static final String SAME_FCC_ID = """
            other.fcc_id <> '' and fcc_key(other.fcc_id) = fcc_key(d.fcc_id)
            and fcc_key(d.fcc_id) not in ('', 'NA', 'TBD', 'NONE')""";

    @Inject
    Sql sql;

    public List<String> ofDevices(List<Long> ids) {
        List<String> warnings = new ArrayList<>(ofDevices(ids, "model", "lower(other.model) = lower(d.model)"));
        warnings.addAll(ofDevices(ids, "FCC ID", SAME_FCC_ID));
        return warnings;
    }

    public List<String> ofAntenna(long id) {
        return sql.list("""
                select other.* from antenna a join antenna other on lower(other.part_number) = lower(a.part_number)
                where a.id = ? and other.id <> a.id and other.part_number <> '' and other.device_id is null
                    and not other.archived
                order by other.id limit 1""", CatalogueAntenna::read, id).stream()
                .filter(other -> CatalogueParts.numbered(other.antenna()))
                .map(other ->
                        "Another antenna (number " + other.id() + ") has this part number. If it is the same part,"
                                + " archive this one: a change to one does not reach the devices that use the other.")
                .toList();
    }

    private List<String> ofDevices(List<Long> ids, String what, String same) {
        List<Long> others = sql.list("""
                select found.id from device d, lateral (
                    select id from device other where %s and other.id <> d.id and not other.archived limit 1) found
                where d.id = any(?)""".formatted(same), row -> row.getLong(1), Sql.ids(ids));
        if (others.isEmpty()) {
            return List.of();
        }
        String finding = ids.size() == 1
                ? "Another device (number " + others.getFirst() + ") has this " + what
                : "For " + others.size() + " of these devices, another has the same " + what;
        return List.of(finding + ". If it is the same product, add a revision to that device and archive the new one.");
    }
}
