package dev.farfield.web.portfolio;

import dev.farfield.core.InvalidInputException;
import dev.farfield.web.faces.Attempt;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIInput;
import jakarta.faces.context.FacesContext;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the project and antenna forms share. Their inputs are named after the fields that refusals name. */
public final class Forms {
    private Forms() {}

    /** Like {@link Attempt#run(Runnable)}, but a refused value is marked at its input in the form with the id "form". */
    public static boolean attempt(Runnable action) {
        FacesContext context = FacesContext.getCurrentInstance();
        return Attempt.run(() -> {
                    try {
                        action.run();
                    } catch (InvalidInputException e) {
                        mark(context, e);
                    }
                })
                && !context.isValidationFailed();
    }

    /** Ends a form that was saved. */
    public static void leave(String message, String path) {
        FacesContext.getCurrentInstance().addMessage(null, new FacesMessage(message));
        Attempt.redirect(path);
    }

    public static @Nullable String reason(String typed) {
        return typed.isBlank() ? null : typed;
    }

    public static @Nullable LocalDate date(String field, String typed) {
        try {
            return typed.isBlank() ? null : LocalDate.parse(typed.strip());
        } catch (DateTimeParseException e) {
            throw new InvalidInputException(field, "must be a date such as 2027-03-31");
        }
    }

    private static void mark(FacesContext context, InvalidInputException refusal) {
        if (!refusal.field().matches("[A-Za-z]+")
                || !(context.getViewRoot().findComponent("form:" + refusal.field()) instanceof UIInput input)) {
            throw refusal;
        }
        String reason = refusal.reason().substring(0, 1).toUpperCase(Locale.ROOT)
                + refusal.reason().substring(1);
        input.setValid(false);
        context.addMessage(input.getClientId(context), new FacesMessage(FacesMessage.SEVERITY_ERROR, reason, reason));
        context.validationFailed();
    }
}
