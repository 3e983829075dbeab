package dev.farfield.persistence;

import java.util.Objects;

/** The installed version. */
public final class Release {
    private Release() {}

    public static String version() {
        return Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "1.0.0");
    }
}
