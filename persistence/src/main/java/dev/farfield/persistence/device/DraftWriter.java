package dev.farfield.persistence.device;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.antenna.CatalogueMatcher;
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
import java.util.function.UnaryOperator;

/** The one way in which inputs are stored: entities, summaries and device rows together. The caller holds the locks. */
@ApplicationScoped
public class DraftWriter {
    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    Rules rules;

    @Inject
    PartsWriter parts;

    @Inject
    Summaries summaries;

    /** Inputs, and the catalogue entries that their antennas should keep if the figures agree. */
    record Content(Device device, Map<String, Long> catalogueIds) {
        static Content of(Device device) {
            return new Content(device, Map.of());
        }

        Content withIdentity(UnaryOperator<Identity> change) {
            return new Content(device.withIdentity(change.apply(device.identity())), catalogueIds);
        }
    }

    record NewDraft(DeviceEntity owner, int number, Content content) {}

    Touched insert(Actor actor, List<NewDraft> drafts) {
        Evaluator evaluator = new Evaluator(rules.current());
        CatalogueMatcher catalogue = new CatalogueMatcher(em, sql);
        List<RevisionEntity> revisions = new ArrayList<>();
        Map<Long, List<Summary>> results = new HashMap<>();
        for (NewDraft draft : drafts) {
            Device device = draft.content().device();
            RevisionLabels.check(device.identity().revision());
            List<Summary> result = evaluator.summarize(device);
            RevisionEntity revision = RevisionEntity.draft(draft.owner(), draft.number(), actor, device, result);
            em.persist(revision);
            parts.insert(revision, device, draft.content().catalogueIds(), catalogue);
            revisions.add(revision);
            results.put(revision.getId(), result);
        }
        summaries.write(results);
        summaries.copyToDevices(revisions);
        return new Touched(
                revisions.stream()
                        .map(each -> new Touched.Before(each.getId(), null, null))
                        .toList(),
                catalogue.added());
    }

    Touched update(Actor actor, RevisionEntity revision, Content content) {
        Touched.Before before = revision.standing();
        List<Summary> result = new Evaluator(rules.current()).summarize(content.device());
        CatalogueMatcher catalogue = new CatalogueMatcher(em, sql);
        parts.update(revision, content.device(), content.catalogueIds(), catalogue);
        revision.edit(actor, content.device(), result);
        summaries.write(Map.of(revision.getId(), result));
        summaries.copyToDevices(List.of(revision));
        return new Touched(List.of(before), catalogue.added());
    }
}
