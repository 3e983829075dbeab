package dev.farfield.persistence.frozen;

import dev.farfield.core.device.Device;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Checks that a frozen revision is still what was approved, should the database's own guards ever have been lifted. */
@ApplicationScoped
public class FrozenCheck {
    @Inject
    Sql sql;

    /** Refuses unless the frozen content matches its hash, and the inputs that the tables give are those in it. */
    public void require(long revisionId, Device inputs) {
        boolean whole = sql.first(
                        "select content, content_hash = encode(sha256(convert_to(content, 'UTF8')), 'hex') from frozen_revision where revision_id = ?",
                        row -> row.getBoolean(2)
                                && FrozenContent.read(row.getString(1)).inputs().equals(inputs),
                        revisionId)
                .orElse(false);
        if (!whole) {
            throw new RefusedException(
                    "Revision " + inputs.identity().revision()
                            + " no longer matches the hash under which it was approved: it was changed outside Farfield. Restore it from a backup.");
        }
    }
}
