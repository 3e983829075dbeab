package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.ProjectStanding;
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
 * @param granted how many grants are for what it shows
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
        @Nullable WorstCell worst,
        ProjectStanding standing) {

    static final Selection.Rows<ProjectRow> ROWS = new Selection.Rows<>("""
            select picked.id, name, customer, owner, due_date, picked.rule_sets, archived, cells.*,
                (select incomplete from revision_standing where id = cells.revision_id),
                (select count(*) from project_device pd
                    cross join lateral (select id from revision where device_id = pd.device_id and state = 'approved' limit 1) a
                    where pd.project_id = picked.id and cells.drafts > 0
                        and not is_frozen(coalesce((select state from revision where id = pd.pinned_revision_id),
                            (select state from device where id = pd.device_id)))
                        and exists (select from market_result where revision_id = a.id and verdict <> 'pass'
                            and rule_set = any(coalesce(pd.rule_sets, picked.rule_sets)) offset 0)) as approved_not_passing
            from picked left join lateral (
                select c.device_id, model, label, c.rule_set, status, total_ratio, min_distance_cm, cause_radio, cause_mode,
                       revision_id, state, recorded, verdict_today, causes,
                       count(*) filter (where position = 1) over () as devices,
                       count(*) filter (where position = 1 and state = 'approved') over () as approved,
                       count(*) filter (where position = 1 and not is_frozen(state)) over () as drafts,
                       count(*) filter (where position = 1 and out_of_date) over () as out_of_date,
                       count(*) over () as certifications,
                       count(*) filter (where status = 'needs-testing' and cause_mode is not null) over () as to_test,
                       count(*) filter (where stage = 'granted' and holds) over () as granted,
                       count(*) filter (where not holds or granted_in_future) over () as needing_a_look
                from certified_cell c
                where c.project_id = picked.id
                order by severity(status) desc, total_ratio desc nulls last, c.device_id, position limit 1) cells on true""", ProjectRow::read);

    /** The device and market that decide a project's status. There is no standing in a market not assessed. */
    public record WorstCell(
            long deviceId,
            String model,
            String revision,
            MarketStatus market,
            @Nullable Standing standing) {}

    public Status status() {
        return standing.status();
    }

    public boolean restsOnDraft() {
        return standing.restsOnDraft();
    }

    private static ProjectRow read(ResultSet row) throws SQLException {
        WorstCell worst = row.getInt("devices") == 0
                ? null
                : new WorstCell(
                        row.getLong("device_id"),
                        row.getString("model"),
                        row.getString("label"),
                        MarketStatus.read(row),
                        row.getString("recorded") == null ? null : Standing.read(row));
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
                worst,
                new ProjectStanding(
                        worst == null ? Status.NOT_ASSESSED : worst.market().status(),
                        worst != null && worst.market().incomplete() && row.getInt("to_test") == 0,
                        row.getInt("drafts"),
                        row.getInt("out_of_date"),
                        row.getInt("approved_not_passing"),
                        row.getInt("needing_a_look")));
    }
}
