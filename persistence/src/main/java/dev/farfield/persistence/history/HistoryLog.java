package dev.farfield.persistence.history;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.Json;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads history, newest first. For the next page, pass the id of the last entry as {@code beforeId}. */
@ApplicationScoped
@Transactional
public class HistoryLog {
    private static final int EFFECTS_LISTED = 5;
    private static final int LONGEST_PAGE = 1000;
    private static final String OF_SUBJECT =
            "(select id from history_entry where subject_kind = ? and subject_id = ? and id < ? order by id desc limit ?)";

    @Inject
    Sql sql;

    public List<HistoryEntry> lab(@Nullable Long beforeId, int limit) {
        return withEffects(null, entries("id < ?", limit, before(beforeId)));
    }

    /** Includes actions on antennas and rules that reached this device. */
    public List<HistoryEntry> ofDevice(long id, @Nullable Long beforeId, int limit) {
        String condition = "id = any(array(" + OF_SUBJECT + " union (select distinct entry_id from history_effect"
                + " where device_id = ? and entry_id < ? order by entry_id desc limit ?)))";
        long before = before(beforeId);
        return withEffects(id, entries(condition, limit, "device", id, before, page(limit), id, before, page(limit)));
    }

    /** Includes the action on a device that brought the antenna into the catalogue. */
    public List<HistoryEntry> ofAntenna(long id, @Nullable Long beforeId, int limit) {
        String condition = "id = any(array(" + OF_SUBJECT + " union select id from history_entry"
                + " where new_antennas is not null and new_antennas @> array[?::bigint] and id < ?))";
        long before = before(beforeId);
        return withEffects(null, entries(condition, limit, "antenna", id, before, page(limit), id, before));
    }

    public List<HistoryEntry> of(Subject subject, @Nullable Long beforeId, int limit) {
        Long id = subject.id();
        return id == null ? lab(beforeId, limit) : of(subject.kind(), id, beforeId, limit);
    }

    public List<HistoryEntry> of(Subject.Kind kind, long id, @Nullable Long beforeId, int limit) {
        String own = "id = any(array" + OF_SUBJECT + ")";
        return switch (kind) {
            case DEVICE -> ofDevice(id, beforeId, limit);
            case ANTENNA -> ofAntenna(id, beforeId, limit);
            default -> withEffects(null, entries(own, limit, kind.id(), id, before(beforeId), page(limit)));
        };
    }

    /** The entries on the revisions of one device that come after one of these two, up to and including the other. */
    public List<HistoryEntry> between(long revisionId, long otherRevisionId, int limit) {
        long deviceId = sql.first("select device_id from revision where id = ?", row -> row.getLong(1), revisionId)
                .orElseThrow();
        String condition = """
                id = any(array(
                    select e.entry_id from revision a, revision b, history_effect e join revision r on r.id = e.revision_id
                    where a.id = ? and b.id = ? and e.device_id = ?
                        and r.number > least(a.number, b.number) and r.number <= greatest(a.number, b.number)))""";
        return withEffects(deviceId, entries(condition, limit, revisionId, otherRevisionId, deviceId));
    }

    /** The last action that touched a revision, without its effects. */
    public Optional<HistoryEntry> latest(long deviceId, long revisionId) {
        String condition = "id = (select max(entry_id) from history_effect where device_id = ? and revision_id = ?)";
        return entries(condition, 1, deviceId, revisionId).stream().findFirst();
    }

    /** One entry, with its effects on the given device. */
    public HistoryEntry entry(long entryId, long deviceId) {
        return withEffects(deviceId, entries("id = ?", 1, entryId)).stream()
                .findFirst()
                .orElseThrow(() -> new NotFoundException("There is no history entry " + entryId + "."));
    }

    private List<HistoryEntry> entries(String condition, int limit, Object... arguments) {
        String query = """
                select id, at, username, subject_kind, subject_id, subject_name, action, reason, changes, effect_count
                from history_entry where %s order by id desc limit %s""".formatted(condition, page(limit));
        return sql.list(query, HistoryLog::entryIn, arguments);
    }

    private List<HistoryEntry> withEffects(@Nullable Long deviceId, List<HistoryEntry> entries) {
        Map<Long, List<Effect>> effects = new HashMap<>();
        long[] ids = entries.stream().mapToLong(HistoryEntry::id).toArray();
        sql.each(
                """
                select e.*, r.model, r.label
                from unnest(?::bigint[]) entry(id)
                cross join lateral (
                    select * from history_effect where entry_id = entry.id and device_id = coalesce(?::bigint, device_id)
                    order by verdict_before is distinct from verdict_after desc, revision_id desc limit ?) e
                cross join lateral (select model, label from revision where id = e.revision_id limit 1) r""",
                row -> effects.computeIfAbsent(row.getLong("entry_id"), id -> new ArrayList<>())
                        .add(effectIn(row)),
                ids,
                deviceId,
                EFFECTS_LISTED);
        return entries.stream()
                .map(entry -> entry.withEffects(List.copyOf(effects.getOrDefault(entry.id(), List.of()))))
                .toList();
    }

    private static HistoryEntry entryIn(ResultSet row) throws SQLException {
        Subject.Kind kind = Subject.Kind.valueOf(row.getString("subject_kind").toUpperCase(Locale.ROOT));
        Subject subject = new Subject(kind, row.getObject("subject_id", Long.class), row.getString("subject_name"));
        List<FieldChange> changes = List.of(Json.read(row.getString("changes"), FieldChange[].class));
        return new HistoryEntry(
                row.getLong("id"),
                Sql.instant(row, "at"),
                row.getString("username"),
                subject,
                row.getString("action"),
                row.getString("reason"),
                changes,
                List.of(),
                row.getInt("effect_count"));
    }

    private static Effect effectIn(ResultSet row) throws SQLException {
        String before = row.getString("verdict_before");
        return new Effect(
                row.getLong("device_id"),
                row.getString("model"),
                row.getString("label"),
                before == null ? null : Verdict.parse(before),
                Sql.number(row, "ratio_before"),
                Verdict.parse(row.getString("verdict_after")),
                Sql.number(row, "ratio_after"));
    }

    private static long before(@Nullable Long id) {
        return id == null ? Long.MAX_VALUE : id;
    }

    private static int page(int limit) {
        return Math.clamp(limit, 1, LONGEST_PAGE);
    }
}
