package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.project.Status;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.Map;

/** The projects, each with the status of its worst cell. */
@ApplicationScoped
@Transactional
public class ProjectList {
    private static final String SEVERITY =
            "coalesce((select max(severity(status)) from project_cell where project_id = project.id), severity('not-assessed'))";

    static final Map<String, String> SORTS = Map.of(
            "name", "lower(name)",
            "customer", "lower(nullif(customer, ''))",
            "owner", "lower(nullif(owner, ''))",
            "due", "due_date",
            "status", SEVERITY);

    @Inject
    Sql sql;

    /** Filters by text and a {@link Status}. Sorts by due date unless told otherwise. */
    public Page<ProjectRow> page(ListQuery query) {
        Selection projects = Selection.matching("project", query);
        if (!query.status().isEmpty()) {
            projects.where(
                    SEVERITY + " = severity(?)", Status.parse(query.status()).id());
        }
        return projects.sortedBy(query.sortOr("due"), SORTS).page(sql, ProjectRow.ROWS, query);
    }

    /** The names of a device's projects that are not archived, by id and in order of name, to choose from. */
    public Map<Long, String> namesWith(long deviceId) {
        Map<Long, String> names = new LinkedHashMap<>();
        sql.each("""
                select id, name from project
                where not archived and id in (select project_id from project_device where device_id = ?)
                order by lower(name), id""", row -> names.put(row.getLong("id"), row.getString("name")), deviceId);
        return names;
    }
}
