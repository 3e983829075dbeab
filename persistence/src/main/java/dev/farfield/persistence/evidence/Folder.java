package dev.farfield.persistence.evidence;

import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.history.Subject;
import java.util.Collections;
import java.util.List;

/**
 * A holder of files, as it was found.
 *
 * @param title such as "Gateway, revision B"
 * @param subject whose history tells of its files
 * @param closed why its files cannot be changed; empty if they can
 * @param id that of the revision, antenna, module or project
 */
public record Folder(Holder holder, String title, Subject subject, String closed, long id) {
    /** The columns of {@code attachment} that {@link #key} gives the values of. */
    String columns() {
        return switch (holder) {
            case Holder.OfRevision revision -> "revision_id";
            case Holder.OfAntenna antenna -> "antenna_id";
            case Holder.OfModule module -> "module_id";
            case Holder.OfCertification certification -> "project_id, device_id, rule_set";
        };
    }

    List<Object> key() {
        return holder instanceof Holder.OfCertification cell
                ? List.of(id, cell.deviceId(), cell.ruleSet())
                : List.of(id);
    }

    String placeholders() {
        return String.join(", ", Collections.nCopies(key().size(), "?"));
    }

    void requireOpen() {
        if (!closed.isEmpty()) {
            throw new RefusedException(closed);
        }
    }
}
