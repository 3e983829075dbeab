package dev.farfield.web.faces;

import dev.farfield.web.error.Problem;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Runs a use case for a page: a refusal becomes a message, and the form keeps what was typed. */
public final class Attempt {
    private Attempt() {}

    /** Returns whether the action was carried out. A fault, as opposed to a refusal, goes on to the error page. */
    public static boolean run(Runnable action) {
        try {
            action.run();
            return true;
        } catch (RuntimeException e) {
            report(Problem.refusalIn(e).orElseThrow(() -> e));
            return false;
        }
    }

    /** Like {@link #run(Runnable)}, and says so when it worked. */
    public static boolean run(String done, Runnable action) {
        boolean succeeded = run(action);
        if (succeeded) {
            FacesContext.getCurrentInstance().addMessage(null, new FacesMessage(FacesMessage.SEVERITY_INFO, done, ""));
        }
        return succeeded;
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
        FacesContext context = FacesContext.getCurrentInstance();
        context.addMessage(null, new FacesMessage(FacesMessage.SEVERITY_ERROR, sentence(problem), ""));
        context.validationFailed();
    }

    /** A field named in plain words starts the sentence; a path in a device file keeps its spelling. */
    private static String sentence(Problem problem) {
        String detail = problem.detail();
        return problem.field().matches("[a-z][a-z -]*")
                ? detail.substring(0, 1).toUpperCase(Locale.ROOT) + detail.substring(1)
                : detail;
    }
}
