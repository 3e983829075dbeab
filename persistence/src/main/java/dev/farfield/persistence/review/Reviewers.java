package dev.farfield.persistence.review;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whom a revision can be submitted to. */
@ApplicationScoped
@Transactional
public class Reviewers {
    @Inject
    Sql sql;

    /** Those who could approve it if the actor submitted it, by name. */
    public List<Reviewer> of(Actor submitter, long revisionId) {
        return sql.list("""
                select a.username, a.full_name from account a, revision r, lab_settings s
                where r.id = ? and a.enabled and a.role in ('REVIEWER', 'ADMINISTRATOR')
                    and (s.one_person_approval or a.username <> all (r.authors || ?::text))
                order by lower(coalesce(nullif(a.full_name, ''), a.username))""", row -> new Reviewer(row.getString(1), row.getString(2)), revisionId, submitter.username());
    }

    /** Notes a submission, and returns its reviewer's user name, or null if none was named. */
    @Nullable
    String request(Actor submitter, long revisionId, @Nullable String typed) {
        String reviewer = typed == null || typed.isBlank()
                ? null
                : of(submitter, revisionId).stream()
                        .map(Reviewer::username)
                        .filter(typed.strip()::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException(
                                "reviewer", "must be the user name of a reviewer who had no hand in this revision"));
        sql.update("""
                insert into review_request (revision_id, submitted_by, reviewer) values (?, ?, ?) on conflict (revision_id)
                do update set submitted_by = excluded.submitted_by, reviewer = excluded.reviewer, return_told = false""", revisionId, submitter.username(), reviewer);
        return reviewer;
    }
}
