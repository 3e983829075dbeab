package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.Status;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A project in a list, with how far its work has come.
 *
 * @param approved how many of its devices have an approved revision in it
 * @param certifications how many it needs: one for each device and market
 * @param worst its worst cell, or null while it has no devices
 */
public record ProjectRow(
        long id,
        String name,
        String customer,
        String owner,
        @Nullable LocalDate dueDate,
        List<String> ruleSets,
        boolean archived,
        int devices,
        int approved,
        int outOfDate,
        int certifications,
        int granted,
        @Nullable WorstCell worst) {

    static final Selection.Rows<ProjectRow> ROWS = new Selection.Rows<>("""
            select picked.id, name, customer, owner, due_date, picked.rule_sets, archived, cells.*
            from picked left join lateral (
                select c.device_id, model, label, c.rule_set, status, total_ratio, min_distance_cm, cause_radio, cause_mode,
                       count(*) filter (where position = 1) over () as devices,
                       count(*) filter (where position = 1 and state = 'approved') over () as approved,
                       count(*) filter (where position = 1 and out_of_date) over () as out_of_date,
                       count(*) over () as certifications,
                       count(*) filter (where stage = 'granted') over () as granted
                from project_cell c left join certification t using (project_id, device_id, rule_set)
                where c.project_id = picked.id
                order by severity(status) desc, total_ratio desc nulls last, c.device_id, position limit 1) cells on true""", ProjectRow::read);

    /** The device and market that decide a project's status. */
    public record WorstCell(long deviceId, String model, String revision, MarketStatus standing) {}

    public Status status() {
        return worst == null ? Status.NOT_ASSESSED : worst.standing().status();
    }

    private static ProjectRow read(ResultSet row) throws SQLException {
        WorstCell worst = row.getInt("devices") == 0
                ? null
                : new WorstCell(
                        row.getLong("device_id"),
                        row.getString("model"),
                        row.getString("label"),
                        MarketStatus.read(row));
        return new ProjectRow(
                row.getLong("id"),
                row.getString("name"),
                row.getString("customer"),
                row.getString("owner"),
                row.getObject("due_date", LocalDate.class),
                Sql.texts(row, "rule_sets"),
                row.getBoolean("archived"),
                row.getInt("devices"),
                row.getInt("approved"),
                row.getInt("out_of_date"),
                row.getInt("certifications"),
                row.getInt("granted"),
                worst);
    }
}
