package dev.farfield.persistence.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.evaluation.Coverage;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.device.DraftWriter.Content;
import dev.farfield.persistence.device.DraftWriter.NewDraft;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.history.Touched;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Creates devices and revisions, and archives devices. */
@ApplicationScoped
@Transactional
public class Devices {
    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    Locks locks;

    @Inject
    CatalogueLock catalogue;

    @Inject
    DraftWriter writer;

    @Inject
    Copies copies;

    @Inject
    Revisions revisions;

    @Inject
    History history;

    /** Creates a device whose first revision is a draft with these inputs and their label. */
    public Revision create(Actor actor, Device device, @Nullable String reason) {
        return revisions.load(createAll(actor, List.of(device), reason).getFirst(), null);
    }

    /** Creates them all or none, as one entry in history, and returns their ids in the order given. */
    public List<Long> createAll(Actor actor, List<Device> devices, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        if (devices.isEmpty()) {
            throw new InvalidInputException("devices", "there is nothing to create");
        }
        catalogue.share();
        if (devices.size() > 1) {
            // Foreign keys and triggers planned while the tables were small would scan them for every new row.
            sql.update("discard plans");
        }
        String action = devices.size() == 1 ? "Created the device" : "Created " + devices.size() + " devices";
        return store(actor, devices.stream().map(Content::of).toList(), action, reason);
    }

    /** Starts another device from a revision of this one. The FCC ID, IC number and outside results stay with the original. */
    public Revision copy(Actor actor, long deviceId, @Nullable String label, String newModel, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        catalogue.share();
        catalogue.keepEntriesOf(deviceId);
        Revision source = revisions.load(deviceId, label);
        Content content = copies.forAnotherDevice(source)
                .withIdentity(was -> new Identity(newModel, was.manufacturer(), "", "", "A"));
        String action = "Created the device from " + source.device().identity().model() + " revision " + source.label();
        return revisions.load(store(actor, List.of(content), action, reason).getFirst(), null);
    }

    /** Starts a draft, under the next label, as a copy of an earlier revision. */
    public Revision newRevision(Actor actor, long deviceId, String fromLabel, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        DeviceEntity owner = locks.deviceInUse(deviceId);
        Revision source = revisions.load(deviceId, fromLabel);
        return addRevision(actor, owner, source, copies.of(source), " from " + source.label(), reason);
    }

    /** Starts a draft, with these inputs, under their label if it is free and else under the next. */
    public Revision newRevision(Actor actor, long deviceId, Device inputs, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        DeviceEntity owner = locks.deviceInUse(deviceId);
        Revision current = revisions.load(deviceId, null);
        return addRevision(
                actor,
                owner,
                current,
                new Content(inputs, current.catalogueIds()).following(Coverage.settled(current.device(), null)),
                "",
                reason);
    }

    /** An archived device leaves the lists and cannot be changed; nothing is deleted. */
    public void archive(Actor actor, long deviceId, boolean archived, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        DeviceEntity device = locks.device(deviceId);
        if (device.isArchived() != archived) {
            device.setArchived(archived);
            String model = sql.first("select model from device where id = ?", row -> row.getString(1), deviceId)
                    .orElseThrow();
            history.record(
                    actor,
                    Subject.device(deviceId, model),
                    archived ? "Archived the device" : "Unarchived the device",
                    List.of(),
                    reason);
        }
    }

    List<Long> store(Actor actor, List<Content> contents, String action, @Nullable String reason) {
        List<NewDraft> drafts = new ArrayList<>();
        for (Content content : contents) {
            DeviceEntity owner = new DeviceEntity();
            em.persist(owner);
            drafts.add(new NewDraft(owner, 1, content));
        }
        Touched touched = writer.insert(actor, drafts);
        List<Long> ids = drafts.stream().map(draft -> draft.owner().getId()).toList();
        Subject subject = ids.size() == 1
                ? Subject.device(
                        ids.getFirst(), contents.getFirst().device().identity().model())
                : Subject.lab("Devices");
        history.record(actor, subject, action, List.of(), reason, touched);
        return ids;
    }

    private Revision addRevision(
            Actor actor, DeviceEntity owner, Revision source, Content content, String origin, @Nullable String reason) {
        List<String> labels = revisions.labels(owner.getId());
        String label = RevisionLabels.free(content.device().identity().revision(), labels);
        Content labelled = content.withIdentity(identity -> identity.withRevision(label));
        // History sets the new revision's result against that of the one it follows.
        Touched.Before was = em.find(RevisionEntity.class, source.id()).before();
        Touched touched = writer.insert(actor, List.of(new NewDraft(owner, labels.size() + 1, labelled)))
                .from(was);
        // It starts with the files of the one it follows, but for those that came from antennas and modules.
        sql.update("""
                insert into attachment (revision_id, sha256, name, note, outside_result, added_by, added_at)
                select ?, sha256, name, note, outside_result, added_by, added_at from attachment
                where revision_id = ? and copied_from is null order by id""", touched.revisions().getFirst().revisionId(), source.id());
        history.record(
                actor,
                Subject.device(owner.getId(), labelled.device().identity().model()),
                "Started revision " + label + origin,
                FieldChange.between(source.device(), labelled.device()),
                reason,
                touched);
        return revisions.load(owner.getId(), label);
    }
}
