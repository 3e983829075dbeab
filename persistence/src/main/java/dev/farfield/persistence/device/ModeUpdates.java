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
import org.jspecify.annotations.Nullable;

/**
 * Gives many stored modes new values in one statement, with the audit rows that Envers would write: loading and auditing
 * them one by one takes several times as long. The columns are read off {@link ModeEntity}, so a new one cannot be missed.
 */
final class ModeUpdates {
    private static final Map<String, Field> COLUMNS = columns();

    // Its audit revision precedes the one that Envers takes at commit, and so is part of the same past state.
    private static final String UPDATE =
            """
            with moment as (insert into audit_revision values (nextval('audit_revision_seq'), now()) returning id),
            changed as (
                update mode m set (%1$s) = (%2$s)
                from unnest(?::bigint[], ?::bigint[]) wanted (id, value)
                join json_populate_recordset(null::mode, ?::json) given on given.id = wanted.value
                where m.id = wanted.id returning m.*)
            insert into mode_audit (id, revision_id, radio_id, position, %1$s, rev, revtype)
            select id, revision_id, radio_id, position, %1$s, (select id from moment), 1 from changed""".formatted(String.join(", ", COLUMNS.keySet()), "given." + String.join(", given.", COLUMNS.keySet()));

    private ModeUpdates() {}

    /** For a transaction that has not loaded these rows, and that also changes their revisions' own. */
    static void write(Sql sql, Map<Long, Mode> byId) {
        if (byId.isEmpty()) {
            return;
        }
        // Hosts of one module share most of their values.
        Map<Mode, Long> numbers = new HashMap<>();
        List<Long> values = new ArrayList<>();
        byId.values().forEach(mode -> values.add(numbers.computeIfAbsent(mode, added -> (long) numbers.size())));
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        numbers.forEach((mode, number) -> rows.add(row(number, mode)));
        sql.update(UPDATE, Sql.ids(byId.keySet()), Sql.ids(values), Json.write(rows));
    }

    private static Map<String, @Nullable Object> row(long number, Mode mode) {
        ModeEntity entity = new ModeEntity();
        entity.set(new RadioEntity(), mode);
        Map<String, @Nullable Object> row = new HashMap<>();
        row.put("id", number);
        try {
            for (Map.Entry<String, Field> column : COLUMNS.entrySet()) {
                row.put(column.getKey(), column.getValue().get(entity));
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
