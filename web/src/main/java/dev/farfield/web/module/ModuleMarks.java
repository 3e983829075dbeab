package dev.farfield.web.module;

import dev.farfield.persistence.module.Modules;
import dev.farfield.web.picker.Suggestion;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a page which module a radio follows. */
@Named
@RequestScoped
public class ModuleMarks {
    @Inject
    Modules modules;

    private final Map<String, Optional<Suggestion>> known = new HashMap<>();

    /** Null where the library has no module with that FCC ID. */
    public @Nullable Suggestion of(String fccId) {
        return known.computeIfAbsent(
                        fccId,
                        id -> modules.withFccId(id)
                                .map(entry -> new Suggestion(
                                        entry.id(), entry.module().name(), id)))
                .orElse(null);
    }
}
