package dev.farfield.web.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.device.Revision;
import dev.farfield.web.device.edit.FieldNames;
import dev.farfield.web.ui.Formats;

/**
 * What became of a command, for the page's script.
 *
 * @param status shown, saved, invalid, stale or refused
 * @param field the input at fault, where there is one
 * @param location the page to go to, where the command made another revision
 */
public record Outcome(String status, String field, String message, String location) {
    static final Outcome SHOWN = new Outcome("shown", "", "", "");
    static final Outcome SAVED = new Outcome("saved", "", "", "");

    static Outcome invalid(InvalidInputException refusal) {
        return new Outcome("invalid", FieldNames.onPage(refusal), refusal.reason(), "");
    }

    static Outcome stale(String message) {
        return new Outcome("stale", "", message, "");
    }

    static Outcome refused(String message) {
        return new Outcome("refused", "", message, "");
    }

    static Outcome movedTo(Revision revision) {
        return new Outcome("saved", "", "", address(revision));
    }

    static String address(Revision revision) {
        return "/device?id=" + revision.deviceId() + "&revision=" + Formats.url(revision.label());
    }
}
