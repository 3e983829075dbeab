package dev.farfield.persistence.frozen;

import dev.farfield.core.device.Device;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/** Checks that a frozen revision is still what was approved, should the database's own guards ever have been lifted. */
@ApplicationScoped
public class FrozenCheck {
    @Inject
    Sql sql;

    /** A line for each of a revision's own files: its hash, its name and what it is evidence of. */
    public List<String> evidence(long revisionId) {
        return sql.list(
                "select concat_ws('  ', sha256, name, outside_result, copied_from) from attachment where revision_id = ? order by id",
                row -> row.getString(1),
                revisionId);
    }

    /** Refuses unless the frozen content matches its hash, and the inputs and files that the tables give are those in it. */
    public void require(long revisionId, Device inputs) {
        List<String> evidence = evidence(revisionId);
        boolean whole = sql.first(
                        "select content, content_hash = encode(sha256(convert_to(content, 'UTF8')), 'hex') from frozen_revision where revision_id = ?",
                        row -> row.getBoolean(2) && holds(FrozenContent.read(row.getString(1)), inputs, evidence),
                        revisionId)
                .orElse(false);
        if (!whole) {
            throw new RefusedException(
                    "Revision " + inputs.identity().revision()
                            + " no longer matches the hash under which it was approved: it was changed outside Farfield. Restore it from a backup.");
        }
    }

    private static boolean holds(FrozenContent content, Device inputs, List<String> evidence) {
        return content.inputs().equals(inputs) && content.evidence().equals(evidence);
    }
}
