package dev.farfield.persistence.evidence;

import org.jspecify.annotations.Nullable;

/** What files are attached to. */
public sealed interface Holder {
    /** A revision; with no label, the device's current one. */
    record OfRevision(long deviceId, @Nullable String label) implements Holder {}

    record OfAntenna(long id) implements Holder {}

    record OfModule(long id) implements Holder {}

    /** A device's certification in one of a project's markets. */
    record OfCertification(long projectId, long deviceId, String ruleSet) implements Holder {}
}
