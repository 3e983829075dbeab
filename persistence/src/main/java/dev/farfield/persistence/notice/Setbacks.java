package dev.farfield.persistence.notice;

import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Notes when a device gets worse in a project, and tells the project's owner. It is a setback until the device
 * recovers or someone marks it as seen.
 */
@ApplicationScoped
public class Setbacks {
    /** A slip of the keyboard that is mended within this time sends no mail. */
    private static final Duration GRACE = Duration.ofMinutes(2);

    private static final int MOST_LISTED = 20;

    @Inject
    Sql sql;

    @Inject
    Outbox outbox;

    private record Move(
            long projectId, long deviceId, String project, List<String> owners, boolean worse, String words) {}

    public void afterProjectChange(Actor actor, String cause, long projectId) {
        tell(actor, cause, follow(actor, cause, "pd.project_id = ?", projectId), false);
    }

    /** A change from outside is one to an antenna, a module or the rules. Any other is to one device. */
    public void afterRevisionChange(Actor actor, String cause, List<Long> revisionIds, boolean fromOutside) {
        // The inner select hides the number of ids, which would otherwise have every edit plan this anew.
        String condition =
                "pd.device_id = any(array(select device_id from revision where id = any((select ?::bigint[])::bigint[])))";
        tell(actor, cause, follow(actor, cause, condition, Sql.ids(revisionIds)), !fromOutside);
    }

    private List<Move> follow(Actor actor, String cause, String condition, Object argument) {
        return sql.list(
                following(condition),
                row -> new Move(
                        row.getLong("project_id"),
                        row.getLong("device_id"),
                        row.getString("name"),
                        Sql.texts(row, "owners"),
                        row.getBoolean("worse"),
                        inWords(row)),
                argument,
                cause,
                actor.username());
    }

    // A device that joins a project is a setback only if it fails.
    private static String following(String condition) {
        return """
            with moved as (
                select pd.project_id, pd.device_id, now.*, coalesce(w.accepted, first.level) as accepted,
                       now.level > coalesce(w.level, first.level) as worse
                from project_device pd
                cross join worst_in_project(pd.project_id, pd.device_id) now
                cross join lateral (select case when now.status = 'fail' then 0 else now.level end as level) first
                left join project_watch w on (w.project_id, w.device_id) = (pd.project_id, pd.device_id)
                where %s and w.level is distinct from now.level
            ), written as (
                insert into project_watch as w (project_id, device_id, level, accepted, cause, caused_by)
                select project_id, device_id, level, least(level, accepted), ?, ? from moved order by project_id, device_id
                on conflict (project_id, device_id) do update set level = excluded.level, accepted = least(w.accepted, excluded.level),
                    version = w.version + (excluded.level > w.level)::integer,
                    cause = case when excluded.level > w.level then excluded.cause else w.cause end,
                    caused_by = case when excluded.level > w.level then excluded.caused_by else w.caused_by end,
                    caused_at = case when excluded.level > w.level then excluded.caused_at else w.caused_at end)
            select moved.*, r.model, r.label, r.state, r.causes, p.name, %s
            from moved, lateral (select * from revision where id = moved.revision_id limit 1) r,
                lateral (select * from project where id = moved.project_id and not archived limit 1) p
            where worse or level <= accepted order by project_id, level desc, r.model""".formatted(condition, Ownership.OWNERS);
    }

    /** One mail for each project, however many of its devices got worse. */
    private void tell(Actor actor, String cause, List<Move> moves, boolean withGrace) {
        if (withGrace) {
            moves.forEach(move -> outbox.recall(topic(move, true)));
        }
        moves.stream()
                .filter(Move::worse)
                .collect(Collectors.groupingBy(Move::projectId))
                .values()
                .forEach(worse -> {
                    Move first = worse.getFirst();
                    String body = worse.stream()
                                    .limit(MOST_LISTED)
                                    .map(move -> "- " + move.words() + "\n")
                                    .collect(Collectors.joining())
                            + (worse.size() > MOST_LISTED ? "- and " + (worse.size() - MOST_LISTED) + " more\n" : "");
                    outbox.add(
                            actor,
                            first.owners(),
                            new Letter(
                                    topic(first, withGrace),
                                    "Your project " + first.project() + " got worse",
                                    body + "\nThe change, by " + actor.username() + ":\n" + cause,
                                    "/project?id=" + first.projectId()),
                            withGrace ? GRACE : Duration.ZERO);
                });
    }

    private static String topic(Move move, boolean ofOneDevice) {
        return "worse " + move.projectId() + (ofOneDevice ? " " + move.deviceId() : "");
    }

    private static String inWords(ResultSet row) throws SQLException {
        String market =
                RuleBook.standard().get(row.getString("rule_set")).edition().name();
        String stands = switch (row.getString("status")) {
            case "fail" -> "fails under " + market;
            case "needs-testing" -> "needs testing under " + market;
            case "pass" -> "passes, but is out of date";
            default -> "has no result to rely on under " + market;
        };
        return "%s revision %s (%s) %s. %s"
                .formatted(
                        row.getString("model"),
                        row.getString("label"),
                        row.getString("state").replace('-', ' '),
                        stands,
                        String.join(" ", Sql.texts(row, "causes")))
                .strip();
    }
}
