package dev.farfield.web.review;

import dev.farfield.persistence.device.Revision;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.http.Parameters;
import dev.farfield.web.ui.Formats;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The query and the posted fields of a page that keeps no state. Its forms are plain HTML, so that a button still
 * reaches its use case, and gets that use case's refusal, when the revision has moved on since the page was drawn.
 */
@RequestScoped
public class PostedForm {
    @Inject
    HttpServletRequest request;

    public boolean posted() {
        return request.getMethod().equals("POST");
    }

    /** Empty where it is absent. */
    public String text(String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "");
    }

    public Set<String> ticked(String name) {
        String[] values = request.getParameterValues(name);
        return values == null ? Set.of() : Set.copyOf(Arrays.asList(values));
    }

    public long id(String name) {
        return Parameters.id(request, name);
    }

    public @Nullable Long optionalId(String name) {
        return text(name).isEmpty() ? null : id(name);
    }

    /** Carries out a change, then opens that page of the revision it returns. A refusal stays on this page. */
    public void change(String done, String page, Supplier<Revision> change) {
        List<Revision> changed = new ArrayList<>();
        if (Attempt.run(done, () -> changed.add(change.get()))) {
            Revision revision = changed.getFirst();
            Attempt.redirect(page + "?id=" + revision.deviceId() + "&revision=" + Formats.url(revision.label()));
        }
    }
}
