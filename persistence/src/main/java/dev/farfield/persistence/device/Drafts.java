package dev.farfield.persistence.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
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

    /**
     * Replaces the inputs; the label stays. An antenna given other figures becomes another catalogue antenna, so that
     * no other device changes with it. Unchanged inputs write nothing.
     */
    public Revision edit(
            Actor actor, long deviceId, String label, long expectedVersion, Device device, @Nullable String reason) {
        RevisionEntity draft = lock(actor, deviceId, label, expectedVersion);
        return change(actor, draft, was -> new Content(device, was.catalogueIds()), "Edited revision " + label, reason);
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
        Revision source = revisions.load(fromDeviceId, fromLabel);
        String origin = source.device().identity().model() + " revision " + source.label();
        Content copied = fromDeviceId == deviceId ? copies.of(source) : copies.forAnotherDevice(source);
        Radio radio = copied.device()
                .radio(radioName)
                .orElseThrow(() -> new InvalidInputException("radio", origin + " has no radio \"" + radioName + "\""));
        String action = "Copied radio " + radioName + " from " + origin + " to revision " + label;
        return change(actor, draft, was -> Copies.withRadio(was, copied, radio), action, reason);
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
        CatalogueAntenna entry = antennas.load(catalogueId);
        if (entry.archived()) {
            throw new RefusedException("Antenna " + entry.antenna().name() + " is archived. Unarchive it to use it.");
        }
        String action = "Used catalogue antenna " + entry.antenna().name() + " in revision " + label;
        return change(actor, draft, was -> Copies.withAntenna(was, entry, replacedName), action, reason);
    }

    /** Brings back the inputs as they were after a history entry, as a new change. */
    public Revision restore(
            Actor actor, long deviceId, String label, long expectedVersion, long entryId, @Nullable String reason) {
        RevisionEntity draft = lock(actor, deviceId, label, expectedVersion);
        RevisionInputs past = pastStates.inputsAt(deviceId, label, entryId);
        String action = "Restored revision " + label + " as it was at entry " + entryId;
        return change(actor, draft, was -> new Content(past.device(), past.catalogueIds()), action, reason);
    }

    private RevisionEntity lock(Actor actor, long deviceId, String label, long expectedVersion) {
        actor.require(Role.ENGINEER);
        return locks.revision(deviceId, label, expectedVersion, "edited", RevisionState.DRAFT);
    }

    private Revision change(
            Actor actor, RevisionEntity draft, UnaryOperator<Content> change, String action, @Nullable String reason) {
        RevisionInputs stored = inputs.read(draft.getId());
        Content before = new Content(stored.device(), stored.catalogueIds());
        Content after = change.apply(before).replacing(before);
        if (after.equals(before)) {
            return revisions.load(draft.getId());
        }
        DraftWriter.Updated updated = writer.update(actor, draft, after);
        history.record(
                actor,
                draft.subject(),
                action,
                FieldChange.between(before.device(), after.device()),
                reason,
                updated.touched());
        return revisions.justWritten(draft, after.device(), updated.result());
    }
}
