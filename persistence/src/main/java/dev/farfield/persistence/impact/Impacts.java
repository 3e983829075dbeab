package dev.farfield.persistence.impact;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.device.DeviceRows;
import dev.farfield.persistence.device.FollowedModes;
import dev.farfield.persistence.device.InputsReader;
import dev.farfield.persistence.device.Proposal;
import dev.farfield.persistence.device.RevisionEntity;
import dev.farfield.persistence.device.RevisionInputs;
import dev.farfield.persistence.device.Summaries;
import dev.farfield.persistence.device.TodaysCatalogue;
import dev.farfield.persistence.device.TodaysInputs;
import dev.farfield.persistence.history.Touched;
import dev.farfield.persistence.rules.Rules;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one place that works out what a change to the catalogue or the rules does to revisions, and stores it. A draft
 * takes the new result. A frozen revision keeps its record, and gets today's result beside it.
 */
@ApplicationScoped
class Impacts {
    /** Below this, two results differ only in the order of their arithmetic. */
    private static final double SAME = 1e-9;

    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    Rules rules;

    @Inject
    InputsReader inputs;

    @Inject
    TodaysCatalogue catalogue;

    @Inject
    Summaries summaries;

    @Inject
    DeviceRows deviceRows;

    @Inject
    FollowedModes followedModes;

    private record Flagged(boolean outOfDate, List<String> causes) {}

    /** Evaluates the revisions, in the order given, as if the catalogue had what is proposed. Stores nothing. */
    List<Impact> on(List<Long> revisionIds, Proposal proposed) {
        Evaluator evaluator = new Evaluator(rules.current());
        List<Impact> impacts = new ArrayList<>();
        for (List<Long> batch : InputsReader.batches(revisionIds)) {
            Map<Long, List<Summary>> recorded = summaries.read(batch);
            Map<Long, List<Summary>> lastToday = summaries.readToday(batch);
            Map<Long, Flagged> flagged = flagged(batch);
            List<RevisionInputs> revisions = inputs.read(batch);
            Function<RevisionInputs, TodaysInputs> today = catalogue.serving(revisions, proposed);
            for (RevisionInputs each : revisions) {
                long id = each.revisionId();
                List<Summary> stored = recorded.getOrDefault(id, List.of());
                impacts.add(impact(
                        evaluator,
                        each,
                        today.apply(each),
                        stored,
                        lastToday.getOrDefault(id, stored),
                        Objects.requireNonNull(flagged.get(id))));
            }
        }
        return impacts;
    }

    /** What users are shown before they save: drafts, and revisions that are in review, approved or pinned. */
    List<RevisionImpact> preview(List<Impact> impacts) {
        Set<Long> pinned = Set.copyOf(sql.list(
                "select pinned_revision_id from project_device where pinned_revision_id = any(?)",
                row -> row.getLong(1),
                impacts.stream().mapToLong(Impact::revisionId).toArray()));
        return impacts.stream()
                .filter(each -> each.alive() || pinned.contains(each.revisionId()))
                .map(each -> new RevisionImpact(
                        each.revisionId(),
                        each.deviceId(),
                        each.identity().model(),
                        each.identity().revision(),
                        each.state(),
                        each.before(),
                        each.after(),
                        each.touches(),
                        each.catalogueChanges()))
                .toList();
    }

    /**
     * Stores the impacts, for a caller that has taken what changed through the catalogue's lock.
     *
     * @param why is told to the engineer of a revision that goes back from review
     */
    Touched store(Actor actor, List<Impact> impacts, String why) {
        Map<Long, Impact> byId = impacts.stream().collect(Collectors.toMap(Impact::revisionId, each -> each));
        List<RevisionEntity> revisions = RevisionEntity.findAll(em, byId.keySet());
        Touched touched =
                Touched.of(revisions.stream().map(RevisionEntity::before).toList());
        Map<Long, List<Summary>> drafts = new HashMap<>();
        Map<Long, List<Summary>> frozen = new HashMap<>();
        for (RevisionEntity revision : revisions) {
            Impact impact = Objects.requireNonNull(byId.get(revision.getId()));
            boolean catalogueChanged = !impact.catalogueChanges().isEmpty();
            if (revision.state().frozen()) {
                List<String> causes = Impact.causes(impact.catalogueChanges(), impact.rulesChanged());
                revision.standAt(impact.after(), causes, catalogueChanged, impact.rulesChanged());
                frozen.put(revision.getId(), causes.isEmpty() ? List.of() : impact.after());
            } else {
                if (catalogueChanged) {
                    revision.editedBy(actor);
                }
                revision.reassess(impact.after(), actor, why);
                drafts.put(revision.getId(), impact.after());
            }
        }
        followedModes.write(
                impacts.stream().map(Impact::followed).filter(Objects::nonNull).toList());
        summaries.write(drafts);
        summaries.writeToday(frozen);
        deviceRows.refreshFor(revisions);
        return touched;
    }

    private static Impact impact(
            Evaluator evaluator,
            RevisionInputs revision,
            TodaysInputs today,
            List<Summary> recorded,
            List<Summary> before,
            Flagged flagged) {
        Device device = revision.device();
        List<Summary> after = today.summarize(evaluator, device.ruleSets());
        boolean frozen = revision.state().frozen();
        boolean rulesChanged =
                frozen && !same(recorded, today.changes().isEmpty() ? after : evaluator.summarize(device));
        List<String> causes = Impact.causes(today.changes(), rulesChanged);
        return new Impact(
                revision.revisionId(),
                revision.deviceId(),
                device.identity(),
                revision.state(),
                before,
                after,
                today.changes(),
                today.gap(),
                rulesChanged,
                !same(before, after) || !flagged.equals(new Flagged(!causes.isEmpty(), causes)),
                frozen || today.device().radios().equals(device.radios())
                        ? null
                        : new FollowedModes.Rewrite(revision.revisionId(), device, today.device()));
    }

    private Map<Long, Flagged> flagged(List<Long> revisionIds) {
        Map<Long, Flagged> flagged = new HashMap<>();
        sql.each(
                "select id, out_of_date, causes from revision where id = any(?)",
                row -> flagged.put(
                        row.getLong("id"), new Flagged(row.getBoolean("out_of_date"), Sql.texts(row, "causes"))),
                Sql.ids(revisionIds));
        return flagged;
    }

    private static boolean same(List<Summary> stored, List<Summary> fresh) {
        return stored.size() == fresh.size()
                && IntStream.range(0, fresh.size()).allMatch(i -> same(stored.get(i), fresh.get(i)));
    }

    private static boolean same(Summary stored, Summary fresh) {
        return stored.verdict() == fresh.verdict()
                && stored.basis() == fresh.basis()
                && same(stored.totalRatio(), fresh.totalRatio())
                && same(stored.minDistanceCm(), fresh.minDistanceCm());
    }

    private static boolean same(@Nullable Double stored, @Nullable Double fresh) {
        return (stored == null || fresh == null)
                ? Objects.equals(stored, fresh)
                : Math.abs(stored - fresh) <= SAME * stored;
    }
}
