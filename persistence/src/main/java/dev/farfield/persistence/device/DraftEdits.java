package dev.farfield.persistence.device;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.device.DraftWriter.Content;
import dev.farfield.persistence.device.Drafts.Edit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Edits of a draft that several people may have open. Each is applied, under the device's lock, to the version that its
 * user saw. Where the draft has moved on it is merged with what was done since, and refused only if the two collide.
 */
@ApplicationScoped
@Transactional
public class DraftEdits {
    @Inject
    CatalogueLock catalogue;

    @Inject
    Locks locks;

    @Inject
    Drafts drafts;

    @Inject
    Versions versions;

    @Inject
    Antennas antennas;

    /** The action is worded for the history, where " revision A" completes it. */
    public Saved edit(Actor actor, Seen seen, String action, UnaryOperator<Device> change, @Nullable String reason) {
        Edit edit = new Edit(
                action + " revision " + seen.label(),
                was -> new Content(change.apply(was.device()), was.catalogueIds()));
        return onSeen(actor, lock(actor, seen), seen, edit, reason);
    }

    public Saved copyRadio(
            Actor actor, Seen seen, long fromDeviceId, String fromLabel, String radioName, @Nullable String reason) {
        RevisionEntity draft = lock(actor, seen);
        return onSeen(actor, draft, seen, drafts.radioFrom(draft, fromDeviceId, fromLabel, radioName), reason);
    }

    public Saved useAntenna(
            Actor actor, Seen seen, long catalogueId, @Nullable String replacedName, @Nullable String reason) {
        RevisionEntity draft = lock(actor, seen);
        return onSeen(actor, draft, seen, drafts.antennaFrom(draft, catalogueId, replacedName), reason);
    }

    /** Takes back the user's own change that made a version, as a new change. What was done after it stays. */
    public Saved undo(Actor actor, Seen seen, long version, @Nullable String reason) {
        return takeBack(actor, seen, version, "Undid", reason);
    }

    /** Takes back the undoing that made a version. */
    public Saved redo(Actor actor, Seen seen, long version, @Nullable String reason) {
        return takeBack(actor, seen, version, "Redid", reason);
    }

    private Saved takeBack(Actor actor, Seen seen, long version, String verb, @Nullable String reason) {
        RevisionEntity draft = lock(actor, seen);
        if (!versions.madeBy(actor, draft, version)) {
            throw new RefusedException("That change is not one of yours.");
        }
        Edit edit = new Edit(
                verb + " a change to revision " + draft.label(),
                now -> merged(versions.toRestore(draft, version), versions.toRestore(draft, version - 1), now));
        return save(actor, draft, seen, edit, reason);
    }

    private RevisionEntity lock(Actor actor, Seen seen) {
        actor.require(Role.ENGINEER);
        return locks.revision(seen.deviceId(), seen.label(), "edited", RevisionState.DRAFT);
    }

    private Saved onSeen(Actor actor, RevisionEntity draft, Seen seen, Edit edit, @Nullable String reason) {
        if (draft.version() == seen.version()) {
            return save(actor, draft, seen, edit, reason);
        }
        Content base = versions.at(draft, seen.version());
        Content mine = edit.change().apply(base);
        return save(actor, draft, seen, new Edit(edit.action(), theirs -> merged(base, mine, theirs)), reason);
    }

    private Saved save(Actor actor, RevisionEntity draft, Seen seen, Edit edit, @Nullable String reason) {
        long found = draft.version();
        Revision revision = drafts.change(actor, draft, edit, reason);
        return new Saved(revision, revision.version() != found, found != seen.version());
    }

    /** An antenna that comes back from an earlier version comes with the catalogue's figures of today. */
    private Content merged(Content base, Content mine, Content theirs) {
        Device device = Merge.of(base.device(), mine.device(), theirs.device());
        Map<String, Long> ids = new HashMap<>(theirs.catalogueIds());
        mine.catalogueIds().forEach((name, id) -> {
            if (!id.equals(base.catalogueIds().get(name))) {
                ids.put(name, id);
            }
        });
        ids.keySet().retainAll(device.antennas().stream().map(Antenna::name).toList());
        catalogue.keepAntennas(ids.values());
        Map<Long, CatalogueAntenna> today = antennas.loadAll(ids.values());
        return new Content(
                device.withAntennas(device.antennas().stream()
                        .map(use -> {
                            CatalogueAntenna entry = today.get(ids.getOrDefault(use.name(), 0L));
                            return entry == null ? use : entry.antenna().inPlaceOf(use);
                        })
                        .toList()),
                ids);
    }
}
