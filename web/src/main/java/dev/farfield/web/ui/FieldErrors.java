package dev.farfield.web.ui;

import dev.farfield.core.InvalidInputException;
import dev.farfield.web.faces.Attempt;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIInput;
import jakarta.faces.context.FacesContext;

/** Shows a refusal at the input it names. */
public final class FieldErrors {
    private FieldErrors() {}

    /** Runs a form's action. A refused field marks the input with that id; other refusals become page messages. */
    public static boolean attempt(String formId, Runnable action) {
        FacesContext faces = FacesContext.getCurrentInstance();
        Attempt.run(() -> {
            try {
                action.run();
            } catch (InvalidInputException e) {
                if (!e.field().matches("\\w+")
                        || !(faces.getViewRoot().findComponent(formId + ":" + e.field()) instanceof UIInput input)) {
                    throw e;
                }
                String reason =
                        Character.toUpperCase(e.reason().charAt(0)) + e.reason().substring(1) + ".";
                input.setValid(false);
                faces.addMessage(
                        input.getClientId(faces), new FacesMessage(FacesMessage.SEVERITY_ERROR, reason, reason));
                faces.validationFailed();
            }
        });
        return !faces.isValidationFailed();
    }
}
