package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.project.MarketStatus;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the revisions that a what-if question is about, and how each stands now. */
@ApplicationScoped
@Transactional
class Candidates {
    private static final String OF_PORTFOLIO = """
            select d.id as device_id, s.revision_id, d.model, d.label, s.rule_set, s.verdict as status, s.total_ratio,
                   s.min_distance_cm, s.cause_radio, s.cause_mode
            from device d join revision_summary s on s.revision_id = d.current_revision_id
            where not d.archived and d.state <> 'withdrawn' and s.rule_set = coalesce(?, d.rule_set)""";

    private static final String OF_PROJECT = """
            select distinct on (device_id) * from project_cell
            where rule_set = coalesce(?, rule_set) and project_id = ?
            order by device_id, status = 'not-assessed', severity(status) desc, total_ratio desc nulls last""";

    @Inject
    Sql sql;

    record Candidate(long deviceId, long revisionId, String model, String label, MarketStatus now) {}

    int count(Scenario scenario) {
        return sql.list(
                        "select count(*) from (" + scope(scenario) + ") scope",
                        row -> row.getInt(1),
                        arguments(scenario))
                .getFirst();
    }

    /** In order of device id. */
    List<Candidate> after(Scenario scenario, long deviceId, int limit) {
        return sql.list(
                "select * from (" + scope(scenario) + ") scope where device_id > " + deviceId
                        + " order by device_id limit " + limit,
                row -> new Candidate(
                        row.getLong("device_id"),
                        row.getLong("revision_id"),
                        row.getString("model"),
                        row.getString("label"),
                        MarketStatus.read(row)),
                arguments(scenario));
    }

    private String scope(Scenario scenario) {
        Long projectId = scenario.projectId();
        if (projectId == null) {
            return OF_PORTFOLIO;
        }
        if (sql.first("select from project where id = ?", row -> true, projectId)
                .isEmpty()) {
            throw new NotFoundException("There is no project " + projectId + ".");
        }
        return OF_PROJECT;
    }

    private static @Nullable Object[] arguments(Scenario scenario) {
        return scenario.projectId() == null
                ? new @Nullable Object[] {scenario.from()}
                : new @Nullable Object[] {scenario.from(), scenario.projectId()};
    }
}
