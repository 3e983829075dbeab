package dev.farfield.persistence.device;

import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads revisions' inputs with a fixed number of statements, however many there are, and without locks. */
@ApplicationScoped
@Transactional
public class InputsReader {
    private static final int BATCH = 500;

    @Inject
    Sql sql;

    /** Splits ids into lists of a size that {@link #read(List)} handles well. */
    public static List<List<Long>> batches(List<Long> ids) {
        return IntStream.iterate(0, from -> from < ids.size(), from -> from + BATCH)
                .mapToObj(from -> ids.subList(from, Math.min(ids.size(), from + BATCH)))
                .toList();
    }

    /** In the order given, leaving out ids that do not exist. */
    public List<RevisionInputs> read(List<Long> revisionIds) {
        Map<Long, RevisionInputs> found = new HashMap<>();
        List<Long> pending = revisionIds;
        while (!pending.isEmpty()) {
            long[] ids = Sql.ids(pending);
            InputRows rows = rows("", ids);
            // An edit may have committed between those statements. Every edit moves the version: read such ones again.
            List<Long> moved = new ArrayList<>();
            sql.each(
                    "select id, version from revision where id = any(?)",
                    row -> {
                        long id = row.getLong(1);
                        if (rows.hasVersion(id, row.getLong(2))) {
                            found.put(id, rows.assemble(id));
                        } else {
                            moved.add(id);
                        }
                    },
                    ids);
            pending = moved;
        }
        return revisionIds.stream().filter(found::containsKey).map(found::get).toList();
    }

    public RevisionInputs read(long revisionId) {
        return read(List.of(revisionId)).getFirst();
    }

    /** Runs the same queries, with each table's name standing for its audit rows as of that Envers revision. */
    public RevisionInputs readAt(long revisionId, long auditRevision) {
        String parts = "revision_id = " + revisionId;
        String tables = Stream.of(
                        asOf("revision", "id = " + revisionId, auditRevision),
                        asOf("antenna_use", parts, auditRevision),
                        asOf("antenna", "id in (select antenna_id from antenna_use)", auditRevision),
                        asOf("radio", parts, auditRevision),
                        asOf("mode", parts, auditRevision),
                        asOf("simultaneous_group", parts, auditRevision))
                .collect(Collectors.joining(", ", "with ", " "));
        return rows(tables, new long[] {revisionId}).assemble(revisionId);
    }

    // Envers marks a deletion with revtype 2.
    private static String asOf(String table, String condition, long auditRevision) {
        return """
                %1$s as (select * from (
                    select distinct on (id) * from %1$s_audit where %2$s and rev <= %3$s order by id, rev desc) latest
                where revtype <> 2)""".formatted(table, condition, auditRevision);
    }

    private InputRows rows(String tables, long[] ids) {
        InputRows rows = new InputRows();
        sql.each(tables + InputRows.REVISIONS, rows::addRevision, ids);
        sql.each(tables + InputRows.ANTENNAS, rows::addAntenna, ids);
        sql.each(tables + InputRows.RADIOS, rows::addRadio, ids);
        sql.each(tables + InputRows.MODES, rows::addMode, ids);
        sql.each(tables + InputRows.GROUPS, rows::addGroup, ids);
        return rows;
    }
}
