package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.notice.Ownership;
import dev.farfield.persistence.project.MarketStatus;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Reads what waits for a user, from indexes and with the same statements whatever the size of the lab. */
@ApplicationScoped
@Transactional
public class YourWork {
    private static final String REVIEWS = """
            select first.*, r.model, s.* from (
                select w.revision_id, w.named, r.submitted_by, r.submitted_at, count(*) over () as total
                from reviews_waiting() w join revision r on r.id = w.revision_id and r.state = 'in-review'
                where w.username = ? order by w.named desc, r.submitted_at, r.id limit MOST) first,
                lateral (select * from revision_standing where id = first.revision_id limit 1) s,
                lateral (select model from revision where id = first.revision_id limit 1) r
            order by named desc, submitted_at, revision_id""";

    // One that a later approved revision has overtaken can no longer be submitted.
    private static final String RETURNED = """
            select r.device_id, r.model, r.label, r.returned_by, r.return_comment, count(*) over () as total,
                   (select count(*) from review_comment where revision_id = r.id and resolved_by is null) as open_comments
            from revision r
            where r.state = 'draft' and r.returned_by is not null
                and (select submitted_by from review_request where revision_id = r.id) = ?
                and not (select archived from device where id = r.device_id)
                and not exists (select from revision where device_id = r.device_id and state = 'approved' and number > r.number offset 0)
            order by r.changed_at desc limit MOST""";

    private static final String SETBACKS = """
            select first.*, (select name from project where id = first.project_id), r.model, s.label, s.state, s.recorded, s.verdict_today, s.causes, s.incomplete, worst.rule_set, worst.status,
                   m.total_ratio, m.min_distance_cm, m.cause_radio, m.cause_mode
            from (select w.*, count(*) over () as total from project_watch w
                  where w.level > w.accepted
                      and w.project_id = any(array(select p.id from account a, project p where a.username = ? and not p.archived and %s))
                      and not (select archived from device where id = w.device_id)
                  order by w.level desc, w.caused_at desc, w.project_id, w.device_id limit MOST) first
            cross join worst_in_project(first.project_id, first.device_id) worst
            cross join lateral (select * from revision_standing where id = worst.revision_id limit 1) s
            cross join lateral (select model from revision where id = worst.revision_id limit 1) r
            left join lateral (select * from market_result
                               where revision_id = worst.revision_id and rule_set = worst.rule_set and worst.status <> 'not-assessed' limit 1) m on true
            order by first.level desc, caused_at desc, project_id, first.device_id""".formatted(Ownership.OWNS);

    @Inject
    Sql sql;

    /** Gives up to so many of each kind. */
    public Yours of(Actor actor, LocalDate today, int most) {
        String user = actor.username();
        return new Yours(
                first(REVIEWS, YourWork::review, user, most),
                first(RETURNED, YourWork::returned, user, most),
                first(SETBACKS, YourWork::setback, user, most),
                new Selection("project p")
                        .where(
                                "id in (select p.id from account a, project p where a.username = ? and not p.archived and p.due_date <= ? and "
                                        + Ownership.OWNS + ")",
                                user,
                                today.plusDays(Ownership.DUE_DAYS))
                        .where(Ownership.UNFINISHED)
                        .sortedBy("due", ProjectList.SORTS)
                        .page(sql, ProjectRow.ROWS, new ListQuery("", "", "", null, false, "", 1, most)));
    }

    /** The limit is written out because PostgreSQL plans for a tenth of the table when it is an argument. */
    private <T> Page<T> first(String query, Sql.Mapper<T> mapper, String user, int most) {
        List<Map.Entry<T, Long>> rows = sql.list(
                query.replace("limit MOST", "limit " + most),
                row -> Map.entry(mapper.map(row), row.getLong("total")),
                user);
        return new Page<>(
                rows.stream().map(Map.Entry::getKey).toList(),
                rows.isEmpty() ? 0 : rows.getFirst().getValue(),
                1,
                most);
    }

    private static Yours.WaitingReview review(ResultSet row) throws SQLException {
        return new Yours.WaitingReview(
                row.getLong("device_id"),
                row.getString("model"),
                row.getString("label"),
                Standing.read(row),
                row.getString("submitted_by"),
                Sql.instant(row, "submitted_at"),
                row.getBoolean("named"));
    }

    private static Yours.ReturnedDraft returned(ResultSet row) throws SQLException {
        return new Yours.ReturnedDraft(
                row.getLong("device_id"),
                row.getString("model"),
                row.getString("label"),
                row.getString("returned_by"),
                row.getString("return_comment"),
                row.getInt("open_comments"));
    }

    private static Yours.Setback setback(ResultSet row) throws SQLException {
        return new Yours.Setback(
                row.getLong("project_id"),
                row.getString("name"),
                row.getLong("device_id"),
                row.getString("model"),
                row.getString("label"),
                row.getLong("version"),
                Standing.read(row),
                MarketStatus.read(row),
                row.getString("cause"),
                row.getString("caused_by"),
                Sql.instant(row, "caused_at"));
    }
}
