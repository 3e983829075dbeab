package dev.farfield.persistence.device;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Coverage;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.antenna.CatalogueMatcher;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.history.Touched;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;

/** Release 1.0 stored outside results without what they cover. In a draft, each then covers its mode as that stands. */
@ApplicationScoped
public class OutsideResultsUpgrade {
    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    InputsReader inputs;

    @Inject
    PartsWriter parts;

    @Inject
    History history;

    /** For a caller that has taken the catalogue's lock alone. No result changes by this. */
    public void run() {
        List<Long> drafts = sql.list("""
                select id from revision
                where not is_frozen(state) and id in (select revision_id from mode where evaluations is not null)""", row -> row.getLong(1));
        List<Touched.Before> touched = new ArrayList<>();
        for (List<Long> batch : InputsReader.batches(drafts)) {
            for (RevisionInputs draft : inputs.read(batch)) {
                Device settled = Coverage.settled(draft.device(), null);
                if (!settled.equals(draft.device())) {
                    RevisionEntity revision = em.find(RevisionEntity.class, draft.revisionId());
                    parts.update(revision, settled, draft.catalogueIds(), new CatalogueMatcher(em, sql));
                    revision.touch();
                    touched.add(revision.before());
                }
            }
        }
        if (!touched.isEmpty()) {
            history.record(
                    Actor.SYSTEM,
                    Subject.lab("Outside results"),
                    "Recorded that each outside result in a draft covers its mode as it stands",
                    List.of(),
                    null,
                    Touched.of(touched));
        }
    }
}
