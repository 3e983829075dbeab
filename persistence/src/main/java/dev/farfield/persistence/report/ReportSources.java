package dev.farfield.persistence.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.frozen.FrozenCheck;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;

/** What a report states that is in neither the revision's inputs nor its result. */
@ApplicationScoped
@Transactional
public class ReportSources {

    /** A grant that a project records. */
    public record Grant(String ruleSet, String reference, LocalDate date, String revision) {}

    @Inject
    Sql sql;

    @Inject
    Revisions revisions;

    @Inject
    FrozenCheck frozen;

    /** Returns the users who entered a revision's inputs, which the one who submitted it need not have done. */
    public List<String> authors(Revision revision) {
        List<String> authors = sql.first(
                        "select authors from revision where id = ?", row -> Sql.texts(row, "authors"), revision.id())
                .orElse(List.of());
        return authors.isEmpty() ? List.of(revision.signOff().createdBy()) : authors;
    }

    /** Returns the labels of the revisions that a change report can start from, the latest first. */
    public List<String> approvedBefore(Revision revision) {
        return sql.list(
                """
                select earlier.label from revision earlier join revision later using (device_id)
                where later.id = ? and earlier.number < later.number and earlier.state in (?, ?)
                order by earlier.number desc""",
                row -> row.getString(1),
                revision.id(),
                RevisionState.APPROVED.id(),
                RevisionState.SUPERSEDED.id());
    }

    /** Loads the revision that a change report starts from, checked against its hash. */
    public Revision earlier(Revision revision, String label) {
        if (!approvedBefore(revision).contains(label)) {
            throw new InvalidInputException(
                    "changeFrom",
                    "must be a revision that was approved before revision " + revision.label()
                            + " and has not been withdrawn, which \"" + label + "\" is not");
        }
        Revision earlier = revisions.load(revision.deviceId(), label);
        frozen.require(earlier.id(), earlier.device());
        return earlier;
    }

    /**
     * Returns the grants for a revision or for one before it. A certification that has gone on to a later filing no
     * longer shows its grant, so its audit trail gives that.
     */
    public List<Grant> grants(Revision revision) {
        return sql.list(
                """
                select distinct g.rule_set, g.reference, g.date, filed.label
                from revision upto
                join certification c on c.device_id = upto.device_id
                cross join lateral (
                    select * from (
                        select c.rule_set, c.stage, c.reference, c.date, c.revision_id, null::bigint as rev
                        union all
                        select a.rule_set, a.stage, a.reference, a.date, a.revision_id, a.rev
                        from certification_audit a
                        where a.id = c.id and a.revision_id is distinct from c.revision_id) every
                    where stage = 'granted' and revision_id in
                        (select id from revision where device_id = upto.device_id and number <= upto.number)
                    order by rev desc nulls first limit 1) g
                join revision filed on filed.id = g.revision_id
                where upto.id = ?
                order by g.date, g.reference""",
                row -> new Grant(
                        row.getString(1), row.getString(2), row.getObject(3, LocalDate.class), row.getString(4)),
                revision.id());
    }
}
