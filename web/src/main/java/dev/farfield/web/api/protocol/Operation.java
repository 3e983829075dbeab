package dev.farfield.web.api.protocol;

import dev.farfield.persistence.access.Role;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a route for the OpenAPI document, and says which role it needs. Every route has one. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Operation {
    String summary();

    Role role() default Role.VIEWER;
}
