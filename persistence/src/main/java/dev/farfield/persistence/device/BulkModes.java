package dev.farfield.persistence.device;

import dev.farfield.core.device.Mode;
import dev.farfield.persistence.Json;
import dev.farfield.persistence.Sql;
import jakarta.persistence.Column;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes many modes in one statement, with the audit rows that Envers would write: one by one, as entities, they take
 * several times as long. The columns are read off {@link ModeEntity}, so a new one cannot be missed. It is for a
 * transaction that has not loaded these rows, and that also changes their revisions' own.
 */
final class BulkModes {
    private static final int BATCH = 5000;
    private static final Map<String, Field> COLUMNS = columns();
    private static final String NAMES = String.join(", ", COLUMNS.keySet());

    private static final String INSERT = audited(0, """
            insert into mode (id, revision_id, radio_id, position, %1$s)
            select nextval('revision_part_seq'), revision_id, radio_id, position, %1$s
            from json_populate_recordset(null::mode, ?::json)
            returning *""".formatted(NAMES));
    private static final String UPDATE = audited(1, """
            update mode m set (%s) = (given.%s)
            from unnest(?::bigint[], ?::bigint[]) wanted (id, value)
            join json_populate_recordset(null::mode, ?::json) given on given.id = wanted.value
            where m.id = wanted.id
            returning m.*""".formatted(NAMES, String.join(", given.", COLUMNS.keySet())));

    private BulkModes() {}

    /** Stores the modes of radios that are in the database and have none yet. */
    static void insert(Sql sql, Map<RadioEntity, List<Mode>> byRadio) {
        List<Map<String, Object>> rows = new ArrayList<>();
        byRadio.forEach((radio, modes) -> {
            for (int i = 0; i < modes.size(); i++) {
                Map<String, Object> row = row(modes.get(i));
                row.put("revision_id", radio.revision.getId());
                row.put("radio_id", radio.id);
                row.put("position", (i + 1) * PartList.GAP);
                rows.add(row);
            }
            if (rows.size() >= BATCH) {
                sql.update(INSERT, Json.write(rows));
                rows.clear();
            }
        });
        if (!rows.isEmpty()) {
            sql.update(INSERT, Json.write(rows));
        }
    }

    /** Gives stored modes new values. */
    static void update(Sql sql, Map<Long, Mode> byId) {
        if (byId.isEmpty()) {
            return;
        }
        // Hosts of one module share most of their values.
        Map<Mode, Long> numbers = new HashMap<>();
        List<Long> values = new ArrayList<>();
        byId.values().forEach(mode -> values.add(numbers.computeIfAbsent(mode, added -> (long) numbers.size())));
        List<Map<String, Object>> rows = new ArrayList<>();
        numbers.forEach((mode, number) -> {
            Map<String, Object> row = row(mode);
            row.put("id", number);
            rows.add(row);
        });
        sql.update(UPDATE, Sql.ids(byId.keySet()), Sql.ids(values), Json.write(rows));
    }

    /**
     * Its audit revision precedes the one that Envers takes at commit, and so is part of the same past state.
     *
     * @param kind as Envers numbers them: 0 for a new row, 1 for a changed one
     */
    private static String audited(int kind, String change) {
        return """
                with moment as (insert into audit_revision values (nextval('audit_revision_seq'), now()) returning id),
                changed as (%1$s)
                insert into mode_audit (id, revision_id, radio_id, position, %2$s, rev, revtype)
                select id, revision_id, radio_id, position, %2$s, (select id from moment), %3$s from changed""".formatted(change, NAMES, kind);
    }

    /** A column that is left out is null. */
    private static Map<String, Object> row(Mode mode) {
        ModeEntity entity = new ModeEntity();
        entity.set(new RadioEntity(), mode);
        Map<String, Object> row = new HashMap<>();
        try {
            for (Map.Entry<String, Field> column : COLUMNS.entrySet()) {
                Object value = column.getValue().get(entity);
                if (value != null) {
                    row.put(column.getKey(), value);
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return row;
    }

    private static Map<String, Field> columns() {
        Map<String, Field> columns = new TreeMap<>();
        for (Field field : ModeEntity.class.getDeclaredFields()) {
            // Static and transient fields, such as a persistence provider may add, are no columns.
            if (field.getModifiers() == Modifier.PRIVATE && field.getType() != RadioEntity.class) {
                Column named = field.getAnnotation(Column.class);
                field.setAccessible(true);
                columns.put(
                        named == null
                                ? field.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT)
                                : named.name(),
                        field);
            }
        }
        return columns;
    }
}
