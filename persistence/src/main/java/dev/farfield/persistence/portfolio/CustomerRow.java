package dev.farfield.persistence.portfolio;

import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * A customer in a list.
 *
 * @param projects how many it has that are not archived
 * @param devices how many are in those projects
 */
public record CustomerRow(
        long id, String name, String contact, String email, String phone, boolean archived, int projects, int devices) {
    static final Selection.Rows<CustomerRow> ROWS = new Selection.Rows<>("""
            select picked.id, name, contact, email, phone, archived, counts.* from picked cross join lateral (
                select count(distinct p.id) as projects, count(distinct pd.device_id) as devices
                from project p left join project_device pd on pd.project_id = p.id
                where p.customer_id = picked.id and not p.archived) counts""", CustomerRow::read);

    private static CustomerRow read(ResultSet row) throws SQLException {
        return new CustomerRow(
                row.getLong("id"),
                row.getString("name"),
                row.getString("contact"),
                row.getString("email"),
                row.getString("phone"),
                row.getBoolean("archived"),
                row.getInt("projects"),
                row.getInt("devices"));
    }
}
