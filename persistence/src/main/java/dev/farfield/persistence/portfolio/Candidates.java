package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.Standing;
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
            select d.id as device_id, m.revision_id, d.model, d.label, m.rule_set, m.verdict as status, m.total_ratio,
                   m.min_distance_cm, m.cause_radio, m.cause_mode, null::text[] as markets
            from device d join market_result m on m.revision_id = d.current_revision_id
            where not d.archived and d.state <> 'withdrawn' and m.rule_set = coalesce(?, d.rule_set)""";

    private static final String OF_PROJECT = """
            select distinct on (device_id) device_id, revision_id, model, label, rule_set, status, total_ratio,
                min_distance_cm, cause_radio, cause_mode,
                array_agg(rule_set) filter (where status <> 'not-assessed') over (partition by device_id) as markets
            from project_cell
            where rule_set = coalesce(?, rule_set) and project_id = ?
            order by device_id, status = 'not-assessed', severity(status) desc, total_ratio desc nulls last""";

    @Inject
    Sql sql;

    /** The markets are those that its project needs and it was assessed in; null outside a project. */
    record Candidate(
            long deviceId,
            long revisionId,
            String model,
            String label,
            MarketStatus now,
            Standing standing,
            @Nullable List<String> markets) {}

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
                """
                select next.*, s.state, s.recorded, s.verdict_today, s.causes, s.incomplete
                from (select * from (%s) scope where device_id > %s order by device_id limit %s) next,
                    lateral (select * from revision_standing where id = next.revision_id limit 1) s
                order by next.device_id""".formatted(scope(scenario), deviceId, limit),
                row -> new Candidate(
                        row.getLong("device_id"),
                        row.getLong("revision_id"),
                        row.getString("model"),
                        row.getString("label"),
                        MarketStatus.read(row),
                        Standing.read(row),
                        row.getArray("markets") == null ? null : Sql.texts(row, "markets")),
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
