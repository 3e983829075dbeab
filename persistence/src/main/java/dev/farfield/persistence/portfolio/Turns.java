package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds who has to act on a device. The work goes on in its newest revision, so that one decides. */
@ApplicationScoped
@Transactional
public class Turns {
    /** Its people are the named reviewer of a revision in review, or else its authors, if they can still act. */
    public record Turn(String revision, boolean inReview, boolean approved, List<String> people) {
        /** For a problem that is shown in the revision of this label. */
        public String who(String label) {
            boolean older = !label.equals(revision);
            if (older && approved) {
                return "the owner of the project that pins it";
            }
            String anyone = inReview ? "any reviewer" : "any engineer";
            return (people.isEmpty() ? anyone : String.join(" or ", people))
                    + (older ? ", on revision " + revision : "");
        }
    }

    @Inject
    Sql sql;

    /** By device, in one statement. */
    public Map<Long, Turn> of(List<Long> deviceIds) {
        Map<Long, Turn> turns = new HashMap<>();
        sql.each(
                """
                select r.device_id, r.label, r.state = 'in-review' as in_review, r.state = 'approved' as approved,
                    array(select coalesce(nullif(a.full_name, ''), a.username)::text from account a
                          where a.enabled and case when r.state = 'in-review'
                              then a.username = q.reviewer and a.role in ('REVIEWER', 'ADMINISTRATOR')
                              else a.username = any(r.authors) and a.role <> 'VIEWER' end
                          order by 1) as people
                from (select distinct on (device_id) * from revision where device_id = any(?) order by device_id, number desc) r
                left join review_request q on q.revision_id = r.id""",
                row -> turns.put(
                        row.getLong("device_id"),
                        new Turn(
                                row.getString("label"),
                                row.getBoolean("in_review"),
                                row.getBoolean("approved"),
                                Sql.texts(row, "people"))),
                Sql.ids(deviceIds));
        return turns;
    }
}
