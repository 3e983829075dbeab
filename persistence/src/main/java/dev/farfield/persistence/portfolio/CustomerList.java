package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Map;

/** The customers, and the lab's work for each. */
@ApplicationScoped
@Transactional
public class CustomerList {
    static final Map<String, String> SORTS = Map.of("name", "lower(name)", "contact", "lower(nullif(contact, ''))");

    @Inject
    Sql sql;

    /** Filters by text. Sorts by name unless told otherwise. */
    public Page<CustomerRow> page(ListQuery query) {
        return Selection.matching("customer", query)
                .sortedBy(query.sortOr("name"), SORTS)
                .page(sql, CustomerRow.ROWS, query);
    }

    /** By due date, and the archived ones last. */
    public Page<ProjectRow> projects(long customerId, ListQuery query) {
        return new Selection("project")
                .where("customer_id = ?", customerId)
                .orderBy("archived, due_date, id")
                .page(sql, ProjectRow.ROWS, query);
    }

    /** The devices in any of its projects. Sorts by model unless told otherwise. */
    public Page<DeviceRow> devices(long customerId, ListQuery query) {
        return new Selection("device")
                .where(
                        "id in (select device_id from project_device join project p on p.id = project_id where customer_id = ?)",
                        customerId)
                .containing(query.text())
                .sortedBy(query.sortOr("model"), DeviceList.SORTS)
                .page(sql, DeviceRow.ROWS, query);
    }
}
