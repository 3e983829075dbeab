package dev.farfield.persistence.project;

import dev.farfield.persistence.device.Standing;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A revision in use, to show beside the one that a row is about: the approved one, or one that a project has pinned. */
public record OtherRevision(String revision, Standing standing, MarketStatus worst) {
    /**
     * A query with one row or none, whose columns {@link #read} takes.
     *
     * @param id SQL for the revision's id
     * @param markets SQL for an array of the rule sets that count, or for null if all do
     */
    public static String query(String id, String markets) {
        return """
                select o.label as other_label, o.state as other_state, o.causes as other_causes,
                    o.incomplete as other_incomplete, m.rule_set as other_rule_set, m.verdict as other_status,
                    first_value(m.recorded) over (order by severity(m.recorded) desc) as other_recorded,
                    first_value(m.verdict_today) over (order by severity(m.verdict_today) desc) as other_verdict_today,
                    m.total_ratio as other_total_ratio, m.min_distance_cm as other_min_distance_cm,
                    m.cause_radio as other_cause_radio, m.cause_mode as other_cause_mode
                from revision_standing o, lateral (select * from market_result where revision_id = o.id offset 0) m
                where o.id = %s and coalesce(m.rule_set = any(%s), true)
                order by severity(m.verdict) desc, m.total_ratio desc nulls last, m.rule_set limit 1""".formatted(id, markets);
    }

    public static @Nullable OtherRevision read(ResultSet row) throws SQLException {
        String label = row.getString("other_label");
        return label == null
                ? null
                : new OtherRevision(label, Standing.read(row, "other_"), MarketStatus.read(row, "other_"));
    }

    /** Such as "Revision A: Approved as failing". */
    public String headline() {
        return "Revision " + revision + ": " + standing.headline();
    }
}
