package dev.farfield.persistence.impact;

import dev.farfield.core.Release;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.device.InputsReader;
import dev.farfield.persistence.device.RevisionEntity;
import dev.farfield.persistence.device.RevisionInputs;
import dev.farfield.persistence.device.Summaries;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.history.Touched;
import dev.farfield.persistence.rules.Rules;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Brings stored results into line with a new release. Of nodes that start together, the first does the work. */
@ApplicationScoped
@Transactional
public class Reevaluation {
    /** Below this, two results differ only in the order of their arithmetic. */
    private static final double SAME = 1e-9;

    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    CatalogueLock catalogue;

    @Inject
    Rules rules;

    @Inject
    InputsReader inputs;

    @Inject
    Summaries summaries;

    @Inject
    History history;

    /** Recomputes drafts and flags approved revisions that would now differ. Returns how many revisions it changed. */
    public int run() {
        RuleBook book = rules.current();
        // The version stands for the formulas, which the rule book's fingerprint cannot see.
        String fingerprint = Release.version() + " " + book.fingerprint();
        if (isBaseline(fingerprint)) {
            return 0;
        }
        catalogue.takeAlone();
        if (isBaseline(fingerprint)) {
            return 0;
        }
        List<Long> alive = sql.list(
                "select id from revision where state in ('draft', 'in-review', 'approved') order by id",
                row -> row.getLong(1));
        Set<Long> flagged = Set.copyOf(sql.list("select id from revision where rules_changed", row -> row.getLong(1)));
        List<Touched.Before> touched = new ArrayList<>();
        for (List<Long> batch : InputsReader.batches(alive)) {
            touched.addAll(reevaluate(batch, new Evaluator(book), flagged));
        }
        sql.update(
                "insert into evaluation_baseline values (1, ?) on conflict (id) do update set fingerprint = excluded.fingerprint",
                fingerprint);
        if (!touched.isEmpty()) {
            history.record(
                    Actor.SYSTEM,
                    Subject.lab("Rules"),
                    "Re-evaluated under the rules of Farfield " + Release.version(),
                    List.of(),
                    null,
                    Touched.of(touched));
        }
        return touched.size();
    }

    private List<Touched.Before> reevaluate(List<Long> batch, Evaluator evaluator, Set<Long> flagged) {
        Map<Long, List<Summary>> stored = summaries.read(batch);
        Map<Long, List<Summary>> recomputed = new HashMap<>();
        List<Long> changed = new ArrayList<>();
        for (RevisionInputs each : inputs.read(batch)) {
            long id = each.revisionId();
            List<Summary> fresh = evaluator.summarize(each.device());
            boolean differs = !same(stored.getOrDefault(id, List.of()), fresh);
            if (differs != flagged.contains(id)) {
                changed.add(id);
            }
            if (differs && !each.state().frozen()) {
                recomputed.put(id, fresh);
            }
        }
        List<RevisionEntity> revisions = RevisionEntity.findAll(em, changed);
        List<Touched.Before> before =
                revisions.stream().map(RevisionEntity::standing).toList();
        for (RevisionEntity revision : revisions) {
            List<Summary> fresh = recomputed.get(revision.getId());
            if (fresh == null) {
                revision.flagRulesChanged(!flagged.contains(revision.getId()));
            } else {
                revision.reassess(fresh, Actor.SYSTEM, "A new release of Farfield changed its result.");
            }
        }
        summaries.write(recomputed);
        summaries.copyToDevices(revisions);
        return before;
    }

    private boolean isBaseline(String fingerprint) {
        return sql.first("select 1 from evaluation_baseline where fingerprint = ?", row -> true, fingerprint)
                .isPresent();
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
