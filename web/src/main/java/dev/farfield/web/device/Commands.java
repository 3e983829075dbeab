package dev.farfield.web.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.web.device.edit.AntennaUses;
import dev.farfield.web.device.edit.Conditions;
import dev.farfield.web.device.edit.Modes;
import dev.farfield.web.device.edit.Paste;
import dev.farfield.web.device.edit.Radios;
import dev.farfield.web.device.edit.Typed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Everything that the device page can ask for. Each command is one use case, and so one history entry. */
@ApplicationScoped
public class Commands {
    @Inject
    Drafts drafts;

    @Inject
    Devices devices;

    @Inject
    Revisions revisions;

    Revision run(Actor actor, Revision revision, Typed typed) {
        long id = revision.deviceId();
        String label = revision.label();
        long version = revision.version();
        String reason = typed.text("reason").isEmpty() ? null : typed.text("reason");
        return switch (typed.text("command")) {
            case "new-draft" -> devices.newRevision(actor, id, label, reason);
            case "archive", "unarchive" -> {
                devices.archive(actor, id, typed.text("command").equals("archive"), reason);
                yield revisions.load(revision.id());
            }
            case "copy-radio" ->
                drafts.copyRadio(
                        actor,
                        id,
                        label,
                        version,
                        typed.whole("source"),
                        typed.text("sourceRevision"),
                        typed.text("radio"),
                        reason);
            case "use-antenna" ->
                drafts.useAntenna(
                        actor,
                        id,
                        label,
                        version,
                        typed.whole("source"),
                        typed.has("antenna") ? typed.text("antenna") : null,
                        reason);
            default -> drafts.edit(actor, id, label, version, edited(revision.device(), typed), reason);
        };
    }

    static Device edited(Device device, Typed typed) {
        return switch (typed.text("command")) {
            case "mode" -> Modes.change(device, typed);
            case "add-mode" -> Modes.add(device, typed);
            case "duplicate-mode" -> Modes.duplicate(device, typed);
            case "move-mode" -> Modes.move(device, typed);
            case "remove-mode" -> Modes.remove(device, typed);
            case "paste" -> Paste.into(device, typed);
            case "add-outside-result" -> Modes.addOutsideResult(device, typed);
            case "remove-outside-result" -> Modes.removeOutsideResult(device, typed);
            case "radio" -> Radios.change(device, typed);
            case "add-radio" -> Radios.add(device, typed);
            case "remove-radio" -> Radios.remove(device, typed);
            case "all-together" -> Radios.allTogether(device, typed);
            case "group" -> Radios.changeGroup(device, typed);
            case "add-group" -> Radios.addGroup(device);
            case "remove-group" -> Radios.removeGroup(device, typed);
            case "antenna" -> AntennaUses.change(device, typed);
            case "add-antenna" -> AntennaUses.add(device, typed);
            case "remove-antenna" -> AntennaUses.remove(device, typed);
            case "conditions" -> Conditions.change(device, typed);
            case "market" -> Conditions.market(device, typed);
            default -> throw new InvalidInputException("", "this page is out of date: reload it");
        };
    }
}
