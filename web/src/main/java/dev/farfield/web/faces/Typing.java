package dev.farfield.web.faces;

import java.util.HashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What was typed into a form, by the ids of its inputs. A page binds them as typed['name']. */
public final class Typing extends HashMap<String, String> {
    private static final long serialVersionUID = 1L;

    public Typing with(String field, String text) {
        put(field, text);
        return this;
    }

    /** Empty where nothing was typed. */
    public String text(String field) {
        return Objects.requireNonNullElse(get(field), "");
    }

    /** The optional reason for a change. */
    public @Nullable String reason() {
        return text("reason").isBlank() ? null : text("reason");
    }
}
