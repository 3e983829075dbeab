package dev.farfield.web.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.device.DraftEdits;
import dev.farfield.persistence.device.Saved;
import dev.farfield.persistence.device.Seen;
import dev.farfield.web.device.edit.AntennaEdits;
import dev.farfield.web.device.edit.Conditions;
import dev.farfield.web.device.edit.Modes;
import dev.farfield.web.device.edit.NamedBands;
import dev.farfield.web.device.edit.OutsideResults;
import dev.farfield.web.device.edit.Paste;
import dev.farfield.web.device.edit.Radios;
import dev.farfield.web.device.edit.Ranges;
import dev.farfield.web.device.edit.Typed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** Every change that the device page can make to a draft. Each is one history entry, and one step of undo. */
@ApplicationScoped
public class Commands {
    @Inject
    DraftEdits drafts;

    Saved run(Actor actor, Seen seen, Typed typed, @Nullable String reason) {
        return switch (typed.text("command")) {
            case "undo" -> drafts.undo(actor, seen, typed.whole("step"), reason);
            case "redo" -> drafts.redo(actor, seen, typed.whole("step"), reason);
            case "copy-radio" ->
                drafts.copyRadio(
                        actor, seen, typed.whole("source"), typed.text("sourceRevision"), typed.text("radio"), reason);
            case "use-antenna" ->
                drafts.useAntenna(
                        actor,
                        seen,
                        typed.whole("source"),
                        typed.text("antenna").isEmpty() ? null : typed.text("antenna"),
                        reason);
            case "confirm-outside-result" ->
                drafts.edit(
                        actor,
                        seen,
                        "Confirmed that an outside result covers the new figures of " + typed.text("radio") + " "
                                + typed.text("mode") + " in",
                        device -> OutsideResults.confirm(device, typed),
                        reason);
            default -> drafts.edit(actor, seen, "Edited", device -> edited(device, typed), reason);
        };
    }

    private static Device edited(Device device, Typed typed) {
        return switch (typed.text("command")) {
            case "mode" -> Modes.change(device, typed);
            case "add-mode" -> Modes.add(device, typed);
            case "duplicate-mode" -> Modes.duplicate(device, typed);
            case "move-mode" -> Modes.move(device, typed);
            case "remove-mode" -> Modes.remove(device, typed);
            case "mode-market" -> Modes.useIn(device, typed);
            case "add-bands" -> NamedBands.add(device, typed);
            case "paste" -> Paste.into(device, typed);
            case "fill" -> Ranges.fill(device, typed);
            case "remove-modes" -> Ranges.remove(device, typed);
            case "add-outside-result" -> OutsideResults.add(device, typed);
            case "remove-outside-result" -> OutsideResults.remove(device, typed);
            case "radio" -> Radios.change(device, typed);
            case "add-radio" -> Radios.add(device, typed);
            case "remove-radio" -> Radios.remove(device, typed);
            case "all-together" -> Radios.allTogether(device, typed);
            case "group" -> Radios.changeGroup(device, typed);
            case "add-group" -> Radios.addGroup(device);
            case "remove-group" -> Radios.removeGroup(device, typed);
            case "antenna" -> AntennaEdits.change(device, typed);
            case "add-antenna" -> AntennaEdits.add(device, typed);
            case "remove-antenna" -> AntennaEdits.remove(device, typed);
            case "conditions" -> Conditions.change(device, typed);
            case "market" -> Conditions.market(device, typed);
            default -> throw new InvalidInputException("", "this page is out of date: reload it");
        };
    }
}
