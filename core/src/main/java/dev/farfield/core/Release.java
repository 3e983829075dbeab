package dev.farfield.core;

import dev.farfield.core.internal.Resources;

/** The release of Farfield that is running. */
public final class Release {
    private static final String VERSION =
            Resources.text(Release.class, "version.txt").strip();

    private Release() {}

    public static String version() {
        return VERSION;
    }
}
