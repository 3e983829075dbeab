package dev.farfield.persistence.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.device.DraftWriter.Content;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes a draft. Each change names the version the user saw, and is refused if the draft has moved on. */
@ApplicationScoped
@Transactional
public class Drafts {
    @Inject
    CatalogueLock catalogue;

    @Inject
    Locks locks;

    @Inject
    InputsReader inputs;

    @Inject
    DraftWriter writer;

    @Inject
    Copies copies;

    @Inject
    Revisions revisions;

    @Inject
    Antennas antennas;

    @Inject
    PastStates pastStates;

    @Inject
    History history;

    /** A change to the inputs, and the words for it in the history. */
    record Edit(String action, UnaryOperator<Content> change) {}

    /**
     * Replaces the inputs; the label stays. An antenna given other figures becomes another catalogue antenna, so that
     * no other device changes with it. Unchanged inputs write nothing.
     */
    public Revision edit(
            Actor actor, long deviceId, String label, long expectedVersion, Device device, @Nullable String reason) {
        RevisionEntity draft = lock(actor, deviceId, label, expectedVersion);
        return change(
                actor,
                draft,
                new Edit("Edited revision " + label, was -> new Content(device, was.catalogueIds())),
                reason);
    }

    /** Copies a radio with its modes, antennas and module FCC ID. It is taken to transmit with every other radio. */
    public Revision copyRadio(
            Actor actor,
            long deviceId,
            String label,
            long expectedVersion,
            long fromDeviceId,
            @Nullable String fromLabel,
            String radioName,
            @Nullable String reason) {
        RevisionEntity draft = lock(actor, deviceId, label, expectedVersion);
        return change(actor, draft, radioFrom(draft, fromDeviceId, fromLabel, radioName), reason);
    }

    /** Adds a catalogue antenna, or with a name, puts it in the place of that antenna. */
    public Revision useAntenna(
            Actor actor,
            long deviceId,
            String label,
            long expectedVersion,
            long catalogueId,
            @Nullable String replacedName,
            @Nullable String reason) {
        RevisionEntity draft = lock(actor, deviceId, label, expectedVersion);
        return change(actor, draft, antennaFrom(draft, catalogueId, replacedName), reason);
    }

    /** Brings back the inputs as they were after a history entry, as a new change. */
    public Revision restore(
            Actor actor, long deviceId, String label, long expectedVersion, long entryId, @Nullable String reason) {
        RevisionEntity draft = lock(actor, deviceId, label, expectedVersion);
        Content past = pastStates.toRestore(deviceId, label, entryId);
        String action = "Restored revision " + label + " as it was at entry " + entryId;
        return change(actor, draft, new Edit(action, was -> past), reason);
    }

    private RevisionEntity lock(Actor actor, long deviceId, String label, long expectedVersion) {
        actor.require(Role.ENGINEER);
        return locks.revision(deviceId, label, expectedVersion, "edited", RevisionState.DRAFT);
    }

    Edit radioFrom(RevisionEntity draft, long fromDeviceId, @Nullable String fromLabel, String radioName) {
        catalogue.keepEntriesOf(fromDeviceId);
        Revision source = revisions.load(fromDeviceId, fromLabel);
        String origin = source.device().identity().model() + " revision " + source.label();
        Content copied = fromDeviceId == draft.deviceId() ? copies.of(source) : copies.forAnotherDevice(source);
        Radio radio = copied.device()
                .radio(radioName)
                .orElseThrow(() -> new InvalidInputException("radio", origin + " has no radio \"" + radioName + "\""));
        return new Edit(
                "Copied radio " + radioName + " from " + origin + " to revision " + draft.label(),
                was -> Copies.withRadio(was, copied, radio));
    }

    Edit antennaFrom(RevisionEntity draft, long catalogueId, @Nullable String replacedName) {
        CatalogueAntenna entry = antennas.loadToUse(catalogueId);

        return new Edit(
                "Used catalogue antenna " + entry.antenna().name() + " in revision " + draft.label(),
                was -> Copies.withAntenna(was, entry, replacedName));
    }

    /** Stores an edit of a draft that the caller has locked. */
    Revision change(Actor actor, RevisionEntity draft, Edit edit, @Nullable String reason) {
        RevisionInputs stored = inputs.read(draft.getId());
        Content before = new Content(stored.device(), stored.catalogueIds());
        Content after = edit.change().apply(before).replacing(before);
        if (after.equals(before)) {
            return revisions.load(draft.getId());
        }
        DraftWriter.Updated updated = writer.update(actor, draft, after);
        history.record(
                actor,
                draft.subject(),
                edit.action(),
                FieldChange.between(before.device(), after.device()),
                reason,
                updated.touched());
        return revisions.justWritten(draft, after.device(), updated.result());
    }
}
