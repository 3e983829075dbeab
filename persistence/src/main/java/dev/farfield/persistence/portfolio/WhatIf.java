package dev.farfield.persistence.portfolio;

import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.persistence.device.InputsReader;
import dev.farfield.persistence.device.Proposal;
import dev.farfield.persistence.device.RevisionInputs;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.device.TodaysCatalogue;
import dev.farfield.persistence.device.TodaysInputs;
import dev.farfield.persistence.portfolio.Candidates.Candidate;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.Status;
import dev.farfield.persistence.rules.Rules;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Evaluates stored revisions under other rules, with today's antennas. It stores nothing. Each read is a transaction of its own, so that no
 * connection is held while waiting for another.
 */
@ApplicationScoped
public class WhatIf {
    @Inject
    Candidates candidates;

    @Inject
    InputsReader inputs;

    @Inject
    TodaysCatalogue catalogue;

    @Inject
    Rules rules;

    @Resource(lookup = "java:comp/DefaultManagedExecutorService")
    Executor executor;

    /**
     * Part of the answer.
     *
     * @param lastDeviceId where the next step goes on from
     */
    public record Step(Findings findings, long lastDeviceId, boolean last) {}

    /** The whole answer, with every device's outcome. */
    public Findings run(Scenario scenario) {
        return step(scenario, 0, Integer.MAX_VALUE).findings();
    }

    /** The number of devices that the scenario is about. */
    public int size(Scenario scenario) {
        return candidates.count(scenario);
    }

    /** Works through the next devices after the given id, so that a page can show progress between steps. */
    public Step step(Scenario scenario, long afterDeviceId, int limit) {
        List<Candidate> next = candidates.after(scenario, afterDeviceId, limit);
        Evaluator evaluator = new Evaluator(rules.current());
        // In two halves at once: one can be evaluated while the other waits for the database.
        int half = next.size() / 2;
        CompletableFuture<List<Outcome>> firstHalf =
                CompletableFuture.supplyAsync(() -> evaluate(next.subList(0, half), evaluator, scenario), executor);
        List<Outcome> outcomes = evaluate(next.subList(half, next.size()), evaluator, scenario);
        outcomes.addAll(firstHalf.join());
        long lastDeviceId = next.isEmpty() ? afterDeviceId : next.getLast().deviceId();
        return new Step(Findings.of(outcomes), lastDeviceId, next.size() < limit);
    }

    private List<Outcome> evaluate(List<Candidate> revisions, Evaluator evaluator, Scenario scenario) {
        Map<Long, Candidate> byId = revisions.stream().collect(Collectors.toMap(Candidate::revisionId, each -> each));
        List<Outcome> outcomes = new ArrayList<>();
        for (List<Long> batch : InputsReader.batches(
                revisions.stream().map(Candidate::revisionId).toList())) {
            List<RevisionInputs> stored = inputs.read(batch);
            Function<RevisionInputs, TodaysInputs> today = catalogue.serving(stored, Proposal.NONE);
            for (RevisionInputs revision : stored) {
                Candidate candidate = Objects.requireNonNull(byId.get(revision.revisionId()));
                outcomes.add(outcome(candidate, today.apply(revision), evaluator, scenario));
            }
        }
        return outcomes;
    }

    private static Outcome outcome(Candidate candidate, TodaysInputs today, Evaluator evaluator, Scenario scenario) {
        Standing standing = candidate.standing();
        MarketStatus before = candidate.now();
        // Lists keep a record that is worse than today, which here would pass for an effect of the scenario.
        if (standing.outOfDate() && before.status() != Status.NOT_ASSESSED) {
            List<String> markets = scenario.from() != null
                    ? List.of(scenario.from())
                    : Objects.requireNonNullElse(
                            candidate.markets(), today.device().ruleSets());
            before = worst(today.summarize(evaluator, markets), standing);
        }
        MarketStatus after = worst(today.summarize(evaluator, scenario.to()), standing);
        return new Outcome(candidate.deviceId(), candidate.model(), candidate.label(), before, after, standing);
    }

    private static MarketStatus worst(List<Summary> summaries, Standing standing) {
        MarketStatus worst = summaries.stream()
                .map(MarketStatus::of)
                .max(MarketStatus.BY_SEVERITY)
                .orElseThrow();
        return standing.state() == RevisionState.WITHDRAWN && worst.status() == Status.PASS
                ? new MarketStatus(worst.ruleSet(), Status.NOT_ASSESSED, null, null, null, null)
                : worst;
    }
}
