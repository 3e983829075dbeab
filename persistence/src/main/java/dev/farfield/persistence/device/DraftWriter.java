package dev.farfield.persistence.device;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Coverage;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.antenna.CatalogueMatcher;
import dev.farfield.persistence.history.Touched;
import dev.farfield.persistence.rules.Rules;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one way in which inputs are stored: entities, summaries and device rows together. The caller holds the locks. */
@ApplicationScoped
public class DraftWriter {
    @PersistenceContext
    EntityManager em;

    @Inject
    CatalogueLock lock;

    @Inject
    Sql sql;

    @Inject
    Rules rules;

    @Inject
    PartsWriter parts;

    @Inject
    Summaries summaries;

    @Inject
    DeviceRows deviceRows;

    /** Inputs, and the catalogue entries that their antennas should keep if the figures agree. */
    record Content(Device device, Map<String, Long> catalogueIds) {
        static Content of(Device device) {
            return new Content(device, Map.of());
        }

        /** These inputs as they are stored in the place of others, whose label they keep. */
        Content replacing(Content stored) {
            return following(stored.device)
                    .withIdentity(identity ->
                            identity.withRevision(stored.device.identity().revision()));
        }

        /** Each outside result that does not say what it covers gets what it covered before, or else its mode as it is. */
        Content following(@Nullable Device earlier) {
            return new Content(Coverage.settled(device, earlier), catalogueIds);
        }

        Content withIdentity(UnaryOperator<Identity> change) {
            return new Content(device.withIdentity(change.apply(device.identity())), catalogueIds);
        }
    }

    record NewDraft(DeviceEntity owner, int number, Content content) {}

    /** What an update touched, and the result that it stored the summaries of. */
    record Updated(Touched touched, Result result) {}

    Touched insert(Actor actor, List<NewDraft> drafts) {
        Evaluator evaluator = new Evaluator(rules.current());
        CatalogueMatcher catalogue = new CatalogueMatcher(em, sql);
        List<RevisionEntity> revisions = new ArrayList<>();
        Map<Long, List<Summary>> results = new HashMap<>();
        Map<RadioEntity, List<Mode>> modes = new LinkedHashMap<>();
        lock.keepModules(drafts.stream()
                .flatMap(draft -> draft.content().device().radios().stream())
                .map(Radio::moduleFccId)
                .toList());
        for (NewDraft draft : drafts) {
            Device device = draft.content().following(null).device();
            RevisionLabels.check(device.identity().revision());
            List<Summary> result = evaluator.summarize(device);
            RevisionEntity revision = RevisionEntity.draft(draft.owner(), draft.number(), actor, device, result);
            em.persist(revision);
            modes.putAll(parts.insert(revision, device, draft.content().catalogueIds(), catalogue));
            revisions.add(revision);
            results.put(revision.getId(), result);
        }
        em.flush();
        BulkModes.insert(sql, modes);
        summaries.write(results);
        deviceRows.refreshFor(revisions);
        return new Touched(
                revisions.stream()
                        .map(each -> new Touched.Before(each.getId(), null, null))
                        .toList(),
                catalogue.added());
    }

    Updated update(Actor actor, RevisionEntity revision, Content content) {
        Touched.Before before = revision.before();
        Result evaluated = new Evaluator(rules.current()).evaluate(content.device());
        List<Summary> result =
                evaluated.assessments().stream().map(Assessment::summary).toList();
        CatalogueMatcher catalogue = new CatalogueMatcher(em, sql);
        parts.update(revision, content.device(), content.catalogueIds(), catalogue);
        revision.edit(actor, content.device(), result);
        summaries.write(Map.of(revision.getId(), result));
        deviceRows.refreshFor(List.of(revision));
        return new Updated(new Touched(List.of(before), catalogue.added()), evaluated);
    }
}
