package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.OtherRevision;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A device's current revision, with its worst market. Missing text is empty.
 *
 * @param outOfDate whether any of its revisions in use is
 * @param standing the current revision's
 * @param other the worst of its other revisions in use, which may be why the device is in a list
 * @param projects those it is in that are not archived, by name
 */
public record DeviceRow(
        long id,
        String model,
        String manufacturer,
        String fccId,
        String icNumber,
        String revision,
        RevisionState state,
        boolean outOfDate,
        boolean archived,
        Instant changedAt,
        MarketStatus worst,
        Standing standing,
        @Nullable OtherRevision other,
        List<ProjectName> projects) {
    static final Selection.Rows<DeviceRow> ROWS = new Selection.Rows<>(
            """
            select picked.id, model, manufacturer, fcc_id, ic_number, label, state, out_of_date, archived, changed_at,
                s.*, m.*, other.*, projects.*
            from picked
            cross join lateral (
                select recorded, verdict_today, causes, incomplete
                from revision_standing where id = picked.current_revision_id limit 1) s
            cross join lateral (
                select rule_set, status_of(picked.state, verdict) as status, total_ratio, min_distance_cm, cause_radio, cause_mode
                from market_result where revision_id = picked.current_revision_id and rule_set = picked.rule_set limit 1) m
            left join lateral (%s) other on true
            cross join lateral (
                select coalesce(array_agg(p.id order by lower(p.name), p.id), '{}') as project_ids,
                    coalesce(array_agg(p.name order by lower(p.name), p.id), '{}') as project_names
                from project_device pd join project p on p.id = pd.project_id
                where pd.device_id = picked.id and not p.archived) projects""".formatted(OtherRevision.query("picked.other_revision_id", "null::text[]")), DeviceRow::read);

    /** A project to link to. */
    public record ProjectName(long id, String name) {}

    private static DeviceRow read(ResultSet row) throws SQLException {
        Long[] projectIds = (Long[]) row.getArray("project_ids").getArray();
        List<String> projectNames = Sql.texts(row, "project_names");
        return new DeviceRow(
                row.getLong("id"),
                row.getString("model"),
                row.getString("manufacturer"),
                row.getString("fcc_id"),
                row.getString("ic_number"),
                row.getString("label"),
                RevisionState.parse(row.getString("state")),
                row.getBoolean("out_of_date"),
                row.getBoolean("archived"),
                Sql.instant(row, "changed_at"),
                MarketStatus.read(row),
                Standing.read(row),
                OtherRevision.read(row),
                IntStream.range(0, projectIds.length)
                        .mapToObj(i -> new ProjectName(projectIds[i], projectNames.get(i)))
                        .toList());
    }
}
