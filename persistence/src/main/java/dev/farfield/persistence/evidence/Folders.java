package dev.farfield.persistence.evidence;

import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.RevisionMarks;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.history.Touched;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;

/** Finds what files are attached to, and takes the locks for a change to them. */
@ApplicationScoped
public class Folders {
    @Inject
    Sql sql;

    @Inject
    RevisionMarks marks;

    Folder find(Holder holder) {
        return switch (holder) {
            case Holder.OfRevision revision -> revision(revision);
            case Holder.OfAntenna antenna -> part(holder, "Antenna", Subject.Kind.ANTENNA, antenna.id());
            case Holder.OfModule module -> part(holder, "Module", Subject.Kind.MODULE, module.id());
            case Holder.OfCertification cell -> certification(cell);
        };
    }

    /** Locks an open folder, and moves the version of each revision that nobody may now approve unseen. */
    Touched change(Folder folder) {
        folder.requireOpen();
        return switch (folder.holder()) {
            case Holder.OfRevision revision ->
                marks.mark(
                        revision.deviceId(),
                        Objects.requireNonNull(revision.label()),
                        "given other files",
                        RevisionState.DRAFT);
            case Holder.OfAntenna antenna -> marks.markInReview(sql.list("""
                        select r.id from antenna_use u join revision r on r.id = u.revision_id
                        where u.antenna_id = ? and r.state = 'in-review'""", row -> row.getLong(1), antenna.id()));
            case Holder.OfModule module -> marks.markInReview(sql.list("""
                        select r.id from module m join radio h on h.module_fcc_id <> '' and fcc_key(h.module_fcc_id) = fcc_key(m.fcc_id)
                        join revision r on r.id = h.revision_id where m.id = ? and r.state = 'in-review'""", row -> row.getLong(1), module.id()));
            case Holder.OfCertification cell -> Touched.of(List.of());
        };
    }

    Holder holderOf(long attachmentId) {
        return sql.first("""
                        select a.*, r.device_id as revision_device_id, r.label
                        from attachment a left join revision r on r.id = a.revision_id where a.id = ?""", Folders::holderIn, attachmentId).orElseThrow(() -> noFile(attachmentId));
    }

    static NotFoundException noFile(long attachmentId) {
        return new NotFoundException("There is no file " + attachmentId + ". It may have been removed.");
    }

    private static Holder holderIn(ResultSet row) throws SQLException {
        if (row.getString("label") != null) {
            return new Holder.OfRevision(row.getLong("revision_device_id"), row.getString("label"));
        } else if (row.getObject("antenna_id") != null) {
            return new Holder.OfAntenna(row.getLong("antenna_id"));
        } else if (row.getObject("module_id") != null) {
            return new Holder.OfModule(row.getLong("module_id"));
        }
        return new Holder.OfCertification(
                row.getLong("project_id"), row.getLong("device_id"), row.getString("rule_set"));
    }

    private Folder revision(Holder.OfRevision wanted) {
        long deviceId = wanted.deviceId();
        return sql.first(
                        """
                        select r.id, r.label, r.model, r.state, d.archived from device d join revision r on r.device_id = d.id
                        where d.id = ? and r.label = coalesce(?, d.label)""",
                        row -> {
                            String label = row.getString("label");
                            String closed = switch (RevisionState.parse(row.getString("state"))) {
                                case DRAFT -> closedIf(row.getBoolean("archived"), "device");
                                case IN_REVIEW -> "Revision " + label + " is in review. Recall it to change its files.";
                                default ->
                                    "Revision " + label + " is " + row.getString("state")
                                            + ", so its files are frozen. A new revision starts with them.";
                            };
                            return new Folder(
                                    new Holder.OfRevision(deviceId, label),
                                    row.getString("model") + ", revision " + label,
                                    Subject.device(deviceId, row.getString("model")),
                                    closed,
                                    row.getLong("id"));
                        },
                        deviceId,
                        wanted.label())
                .orElseThrow(() -> new NotFoundException(
                        wanted.label() == null
                                ? "There is no device " + deviceId + "."
                                : "There is no revision " + wanted.label() + " of device " + deviceId + "."));
    }

    /** An antenna or a module, each of which has a table of its kind's name. */
    private Folder part(Holder holder, String noun, Subject.Kind kind, long id) {
        return sql.first(
                        "select name, archived from " + kind.id() + " where id = ?",
                        row -> new Folder(
                                holder,
                                noun + " " + row.getString(1),
                                new Subject(kind, id, row.getString(1)),
                                closedIf(row.getBoolean(2), kind.id()),
                                id),
                        id)
                .orElseThrow(() -> new NotFoundException("There is no " + kind.id() + " " + id + "."));
    }

    private Folder certification(Holder.OfCertification cell) {
        return sql.first(
                        """
                        select p.name, p.archived, d.model from project p, device d
                        where p.id = ? and d.id = ? and ? in (
                            select rule_set from project_cell where project_id = p.id and device_id = d.id
                            union all select rule_set from attachment where project_id = p.id and device_id = d.id)""",
                        row -> new Folder(
                                cell,
                                "Certification of " + row.getString("model") + ", "
                                        + RuleBook.standard()
                                                .get(cell.ruleSet())
                                                .edition()
                                                .name(),
                                Subject.project(cell.projectId(), row.getString("name")),
                                closedIf(row.getBoolean("archived"), "project"),
                                cell.projectId()),
                        cell.projectId(),
                        cell.deviceId(),
                        cell.ruleSet())
                .orElseThrow(() -> new NotFoundException("Project %s does not need device %s in the market \"%s\"."
                        .formatted(cell.projectId(), cell.deviceId(), cell.ruleSet())));
    }

    private static String closedIf(boolean archived, String noun) {
        return archived ? "This " + noun + " is archived. Unarchive it to change its files." : "";
    }
}
