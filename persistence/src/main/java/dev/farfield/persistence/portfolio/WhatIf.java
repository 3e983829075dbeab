package dev.farfield.persistence.portfolio;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.stream.Collectors;
import dev.farfield.core.evaluation.Evaluator;
import jakarta.inject.Inject;
import dev.farfield.persistence.device.InputsReader;
import java.util.List;
import java.util.Map;
import dev.farfield.persistence.NotFoundException;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import dev.farfield.persistence.device.RevisionInputs;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.project.Standing;
import jakarta.transaction.Transactional;

/** Evaluates stored revisions under other rules. It stores nothing. */
@ApplicationScoped
@Transactional
public class WhatIf {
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

    @Inject
    InputsReader inputs;

    @Inject
    Rules rules;

    /**
     * Part of the answer.
     *
     * @param lastDeviceId where the next step goes on from
     */
    public record Step(Findings findings, long lastDeviceId, boolean last) {}

    private record Candidate(long deviceId, long revisionId, String model, String label, Standing now) {}

    /** The whole answer, with every device's outcome. */
    public Findings run(Scenario scenario) {
        return step(scenario, 0, Integer.MAX_VALUE).findings();
    }

    /** The number of devices that the scenario is about. */
    public int size(Scenario scenario) {
        return sql.list("select count(*) from (" + scope(scenario) + ") scope", row -> row.getInt(1), arguments(scenario))
                .getFirst();
    }

    /** Works through the next devices after the given id, so that a page can show progress between steps. */
    public Step step(Scenario scenario, long afterDeviceId, int limit) {
        List<Candidate> candidates = sql.list(
                "select * from (" + scope(scenario) + ") scope where device_id > " + afterDeviceId + " order by device_id limit " + limit,
                row -> new Candidate(
                        row.getLong("device_id"),
                        row.getLong("revision_id"),
                        row.getString("model"),
                        row.getString("label"),
                        Standing.read(row)),
                arguments(scenario));
        Evaluator evaluator = new Evaluator(rules.current());
        List<Outcome> outcomes = new ArrayList<>();
        Map<Long, Candidate> byRevision = candidates.stream().collect(Collectors.toMap(Candidate::revisionId, each -> each));
        for (List<Long> batch : InputsReader.batches(candidates.stream().map(Candidate::revisionId).toList())) {
            for (RevisionInputs revision : inputs.read(batch)) {
                Candidate candidate = Objects.requireNonNull(byRevision.get(revision.revisionId()));
                Standing after = evaluator.summarize(revision.device(), scenario.to()).stream()
                        .map(Standing::of)
                        .max(Standing.BY_SEVERITY)
                        .orElseThrow();
                outcomes.add(new Outcome(candidate.deviceId(), candidate.model(), candidate.label(), candidate.now(), after));
            }
        }
        long lastDeviceId = candidates.isEmpty() ? afterDeviceId : candidates.getLast().deviceId();
        return new Step(Findings.of(outcomes), lastDeviceId, candidates.size() < limit);
    }

    private String scope(Scenario scenario) {
        Long projectId = scenario.projectId();
        if (projectId == null) {
            return OF_PORTFOLIO;
        }
        if (sql.first("select from project where id = ?", row -> true, projectId).isEmpty()) {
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
