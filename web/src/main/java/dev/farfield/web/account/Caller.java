package dev.farfield.web.account;

import dev.farfield.persistence.access.Actor;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;

/** Who sent a request, as {@link LoginMechanism} found out. */
record Caller(Actor actor, boolean readOnly) {
    private static final String ATTRIBUTE = Caller.class.getName();

    /** Returns the caller if there is one, and throws what was thrown while looking for them. */
    static Optional<Caller> of(HttpServletRequest request) {
        Object found = request.getAttribute(ATTRIBUTE);
        if (found instanceof RuntimeException failure) {
            throw failure;
        }
        return Optional.ofNullable((Caller) found);
    }

    static void failed(HttpServletRequest request, RuntimeException failure) {
        request.setAttribute(ATTRIBUTE, failure);
    }

    void attachTo(HttpServletRequest request) {
        request.setAttribute(ATTRIBUTE, this);
    }
}
