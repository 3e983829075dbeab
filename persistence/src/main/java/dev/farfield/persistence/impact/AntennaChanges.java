package dev.farfield.persistence.impact;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.AntennaEntity;
import dev.farfield.persistence.antenna.AntennaFields;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changes a catalogue antenna, and with it every revision that follows the catalogue. */
@ApplicationScoped
@Transactional
public class AntennaChanges {
    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    CatalogueLock catalogue;

    @Inject
    Antennas antennas;

    @Inject
    InputsReader inputs;

    @Inject
    Rules rules;

    @Inject
    Summaries summaries;

    @Inject
    History history;

    /** The drafts, revisions in review and approved revisions that saving would touch, by model. Stores nothing. */
    public List<AntennaImpact> preview(long id, Antenna changed) {
        if (CatalogueAntenna.samePart(antennas.load(id).antenna(), changed)) {
            return List.of();
        }
        List<Long> users = sql.list("""
                select r.id from revision r
                where r.id in (select revision_id from antenna_use where antenna_id = ?)
                    and r.state in ('draft', 'in-review', 'approved')
                order by r.model, r.device_id, r.number""", row -> row.getLong(1), id);
        Evaluator evaluator = new Evaluator(rules.current());
        List<AntennaImpact> impacts = new ArrayList<>();
        for (List<Long> batch : InputsReader.batches(users)) {
            Map<Long, List<Summary>> stored = summaries.read(batch);
            for (RevisionInputs each : inputs.read(batch)) {
                Identity identity = each.device().identity();
                impacts.add(new AntennaImpact(
                        each.revisionId(),
                        each.deviceId(),
                        identity.model(),
                        identity.revision(),
                        each.state(),
                        stored.getOrDefault(each.revisionId(), List.of()),
                        evaluator.summarize(withAntenna(each, id, changed))));
            }
        }
        return impacts;
    }

    /** Recomputes drafts, sends revisions in review back to draft and flags approved ones, all or nothing. */
    public CatalogueAntenna save(Actor actor, long id, long expectedVersion, Antenna changed, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        catalogue.takeAlone();
        CatalogueAntenna before = antennas.load(id);
        if (before.version() != expectedVersion) {
            throw new StaleEditException(
                    "Someone else changed antenna " + before.antenna().name()
                            + " while you were working on it. Your change was not saved: look at theirs, then make yours again.");
        }
        if (before.antenna().equals(changed.withCableLossDb(0))) {
            return before;
        }
        List<AntennaImpact> impacts = preview(id, changed);
        AntennaEntity entity = em.find(AntennaEntity.class, id);
        entity.set(changed);
        em.flush();
        Touched touched = apply(actor, id, changed.name(), impacts);
        history.record(
                actor,
                Subject.antenna(id, changed.name()),
                "Changed the antenna",
                AntennaFields.changes(before.antenna(), changed),
                reason,
                touched);
        return entity.value();
    }

    private Touched apply(Actor actor, long id, String name, List<AntennaImpact> impacts) {
        Map<Long, List<Summary>> after =
                impacts.stream().collect(Collectors.toMap(AntennaImpact::revisionId, AntennaImpact::after));
        Set<Long> outOfDate = approvedWithOtherFigures(id);
        List<RevisionEntity> revisions = RevisionEntity.findAll(em, after.keySet());
        Touched touched =
                Touched.of(revisions.stream().map(RevisionEntity::standing).toList());
        for (RevisionEntity revision : revisions) {
            if (revision.state().frozen()) {
                revision.flagAntennaChanged(outOfDate.contains(revision.getId()));
                after.remove(revision.getId());
            } else {
                revision.reassess(
                        Objects.requireNonNull(after.get(revision.getId())),
                        actor,
                        "Antenna " + name + " changed in the catalogue.");
            }
        }
        summaries.write(after);
        summaries.copyToDevices(revisions);
        return touched;
    }

    // Looks at all of each revision's antennas, so that undoing a change lifts the flag only if no other holds it.
    private Set<Long> approvedWithOtherFigures(long id) {
        return Set.copyOf(sql.list("""
                select u.revision_id from antenna_use u join antenna a on a.id = u.antenna_id
                where u.revision_id in (select revision_id from antenna_use where antenna_id = ? and frozen_gain_dbi is not null)
                    and (a.maker, a.part_number, a.type, a.size_cm, a.gain_from_mhz, a.gain_to_mhz, a.gain_dbi)
                    is distinct from (u.frozen_maker, u.frozen_part_number, u.frozen_type, u.frozen_size_cm,
                        u.frozen_gain_from_mhz, u.frozen_gain_to_mhz, u.frozen_gain_dbi)""", row -> row.getLong(1), id));
    }

    private static Device withAntenna(RevisionInputs revision, long id, Antenna changed) {
        Device device = revision.device();
        List<Antenna> replaced = device.antennas().stream()
                .map(use -> Objects.equals(revision.catalogueIds().get(use.name()), id)
                        ? CatalogueAntenna.inPlaceOf(changed, use)
                        : use)
                .toList();
        try {
            return device.withAntennas(replaced);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "gains",
                    "in %s revision %s, %s"
                            .formatted(
                                    device.identity().model(), device.identity().revision(), e.reason()));
        }
    }
}
