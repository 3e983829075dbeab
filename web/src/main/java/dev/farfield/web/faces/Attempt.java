package dev.farfield.web.faces;

import dev.farfield.core.InvalidInputException;
import dev.farfield.web.error.Problem;
import dev.farfield.web.ui.Formats;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIInput;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Components;
import org.primefaces.PrimeFaces;
import org.primefaces.component.autocomplete.AutoComplete;
import org.primefaces.component.dialog.Dialog;
import org.primefaces.component.message.Message;

/**
 * Runs a use case for a form. A refusal is shown at the input that it names, or else as a message, and the form keeps
 * what was typed.
 */
public final class Attempt {
    /** What the messages inside ff:dialog are for. The page's own would be behind the dialog. */
    private static final String IN_DIALOG = "dialog";

    private Attempt() {}

    /** Returns whether the action was carried out. A fault, as opposed to a refusal, goes on to the error page. */
    public static boolean run(Runnable action) {
        try {
            action.run();
            return true;
        } catch (RuntimeException e) {
            if (!(e instanceof InvalidInputException invalid && marked(invalid))) {
                report(Problem.refusalIn(e).orElseThrow(() -> e));
            }
            return false;
        }
    }

    /** Like {@link #run(Runnable)}, and says so when it worked. */
    public static boolean run(String done, Runnable action) {
        boolean succeeded = run(action);
        if (succeeded) {
            say(null, FacesMessage.SEVERITY_INFO, done);
        }
        return succeeded;
    }

    /** Ends a form that was saved: goes to another page, which shows the message. */
    public static void leave(String done, String path) {
        say(null, FacesMessage.SEVERITY_INFO, done);
        redirect(path);
    }

    /** Adds something to think about to an action that goes ahead. */
    public static void warn(String warning) {
        say(null, FacesMessage.SEVERITY_WARN, warning);
    }

    /** Goes to another page of the application, which shows the messages added so far. */
    public static void redirect(String path) {
        ExternalContext context = FacesContext.getCurrentInstance().getExternalContext();
        context.getFlash().setKeepMessages(true);
        try {
            context.redirect(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void report(Problem problem) {
        UIForm form = postedForm();
        boolean inDialog = form != null && Components.getClosestParent(form, Dialog.class) != null;
        if (form != null && inDialog) {
            redraw(form);
        }
        // A field named in plain words starts the sentence; a path in a device file keeps its spelling.
        refuse(
                inDialog ? IN_DIALOG : null,
                problem.field().matches("[a-z][a-z -]*") ? Formats.capital(problem.detail()) : problem.detail());
    }

    /** Marks the input whose id is the refused field, if the form has one with a place for its message. */
    private static boolean marked(InvalidInputException refusal) {
        UIForm form = postedForm();
        if (form == null
                || Components.findComponentsInChildren(form, Message.class).stream()
                        .noneMatch(message -> refusal.field().equals(message.getFor()))
                || !(form.findComponent(refusal.field()) instanceof UIInput input)
                || !Components.isRendered(input)) {
            return false;
        }
        input.setValid(false);
        if (input instanceof AutoComplete picker && picker.isMultiple()) {
            // An invalid picker is drawn from what was submitted, which Faces has dropped by now.
            picker.setSubmittedValue(PageAddress.request().getParameterValues(picker.getClientId() + "_hinput"));
        }
        refuse(input.getClientId(), Formats.capital(refusal.reason()));
        redraw(form);
        return true;
    }

    private static @Nullable UIForm postedForm() {
        return FacesContext.getCurrentInstance().isPostback() ? Components.getCurrentForm() : null;
    }

    private static void redraw(UIForm form) {
        PrimeFaces.current().ajax().update(form);
    }

    private static void refuse(@Nullable String place, String text) {
        say(place, FacesMessage.SEVERITY_ERROR, text);
        FacesContext.getCurrentInstance().validationFailed();
    }

    private static void say(@Nullable String place, FacesMessage.Severity severity, String text) {
        FacesContext.getCurrentInstance().addMessage(place, new FacesMessage(severity, text, text));
    }
}
