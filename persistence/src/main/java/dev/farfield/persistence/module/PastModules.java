package dev.farfield.persistence.module;

import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Modules as they were, from the rows that Envers keeps. A change to a module takes the catalogue's lock alone, so the order
 * of audit revisions tells which came first. Before a module was in the library, it was as it was first entered.
 */
@ApplicationScoped
@Transactional
public class PastModules {
    private static final String THEN = """
            select distinct on (moment.id, a.id) moment.id as moment, a.id, a.version
            from moment, module_audit a where a.id = any(?)
            order by moment.id, a.id, case when a.rev <= moment.rev then a.rev end desc nulls last, a.rev""";

    @Inject
    Sql sql;

    /** By revision, those of the modules that have changed since it was frozen, as they were then. */
    public Map<Long, List<LibraryModule>> whenFrozen(List<Long> revisionIds, List<LibraryModule> today) {
        return at(
                "select id, min(rev) as rev from revision_audit where id = any(?) and is_frozen(state) group by id",
                revisionIds,
                today);
    }

    /** Those of the modules that have changed since an audit revision, as they were then. */
    public List<LibraryModule> asOf(long auditRevision, List<LibraryModule> today) {
        return at("select id, id as rev from unnest(?::bigint[]) id", List.of(auditRevision), today)
                .getOrDefault(auditRevision, List.of());
    }

    private Map<Long, List<LibraryModule>> at(String moments, List<Long> ids, List<LibraryModule> today) {
        List<Long> changed = today.stream()
                .filter(each -> each.version() > 0)
                .map(LibraryModule::id)
                .toList();
        Map<Long, List<LibraryModule>> found = new HashMap<>();
        if (ids.isEmpty() || changed.isEmpty()) {
            return found;
        }
        sql.each(
                """
                with moment as (%s), chosen as (%s)
                select a.*, moments
                from (select id, version, array_agg(moment) as moments from chosen group by id, version) c
                join module_audit a using (id, version) join module m using (id) where a.content <> m.content""".formatted(moments, THEN),
                row -> {
                    LibraryModule then = LibraryModule.read(row);
                    for (Long moment : (Long[]) row.getArray("moments").getArray()) {
                        found.computeIfAbsent(moment, id -> new ArrayList<>()).add(then);
                    }
                },
                Sql.ids(ids),
                Sql.ids(changed));
        return found;
    }
}
