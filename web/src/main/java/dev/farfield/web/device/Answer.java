package dev.farfield.web.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.web.device.edit.FieldNames;
import dev.farfield.web.error.Problem;
import jakarta.servlet.http.HttpServletResponse;

/**
 * What became of one action, for the page's script.
 *
 * @param status saved, invalid, refused, or busy where it may work a moment later
 * @param field the input at fault, where there is one
 * @param radio what the action's radio is now called, as is mode for its row
 * @param step the version that it made, by which it can be undone; empty where it changed nothing
 */
public record Answer(String status, String field, String message, String radio, String mode, String step) {
    static Answer saved(String radio, String mode, String step) {
        return new Answer("saved", "", "", radio, mode, step);
    }

    static Answer invalid(InvalidInputException refusal) {
        return new Answer("invalid", FieldNames.onPage(refusal), refusal.reason(), "", "", "");
    }

    static Answer refused(Problem refusal) {
        return new Answer(
                refusal.status() == HttpServletResponse.SC_SERVICE_UNAVAILABLE ? "busy" : "refused",
                "",
                refusal.detail(),
                "",
                "",
                "");
    }
}
