package dev.farfield.web.startup;

import java.util.Optional;

/** The FARFIELD_* settings: a system property of that name, else the environment variable. */
public final class Configuration {
    private Configuration() {}

    public static Optional<String> get(String name) {
        return Optional.ofNullable(System.getProperty(name, System.getenv(name)))
                .filter(value -> !value.isEmpty());
    }
}
