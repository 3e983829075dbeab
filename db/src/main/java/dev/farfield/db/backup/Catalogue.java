package dev.farfield.db.backup;

import dev.farfield.db.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the schema holds, asked of PostgreSQL so that no new table can be left out of a backup. Names come quoted. */
final class Catalogue {
    private static final String OURS = """
            c.relnamespace = quote_ident(current_schema())::regnamespace
            AND NOT EXISTS (SELECT FROM pg_depend d
                WHERE d.classid = 'pg_class'::regclass AND d.objid = c.oid AND d.deptype = 'e')
            """;

    private final Connection connection;

    Catalogue(Connection connection) {
        this.connection = connection;
    }

    /** Each table with its column list, less the columns that PostgreSQL computes. */
    Map<String, String> tables() throws SQLException {
        return pairs("""
                SELECT quote_ident(c.relname), string_agg(quote_ident(a.attname), ', ' ORDER BY a.attname)
                FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid
                WHERE c.relkind = 'r' AND c.relname <> '%s' AND %s
                    AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
                GROUP BY c.relname ORDER BY c.relname
                """.formatted(Schema.HISTORY_TABLE, OURS));
    }

    /** Each sequence that has been used, with its last value. */
    Map<String, String> sequences() throws SQLException {
        return pairs("""
                SELECT quote_ident(sequencename), last_value FROM pg_sequences
                WHERE schemaname = current_schema() AND last_value IS NOT NULL ORDER BY sequencename
                """);
    }

    /** The statement that drops each foreign key, with the statement that adds it again. */
    Map<String, String> foreignKeys() throws SQLException {
        return pairs("""
                SELECT format('ALTER TABLE %I DROP CONSTRAINT %I', c.relname, k.conname),
                    format('ALTER TABLE %I ADD CONSTRAINT %I %s', c.relname, k.conname, pg_get_constraintdef(k.oid))
                FROM pg_constraint k JOIN pg_class c ON c.oid = k.conrelid
                WHERE k.contype = 'f' AND
                """ + OURS + " ORDER BY k.oid");
    }

    /** The statement that disables each trigger, with the statement that enables it again. */
    Map<String, String> triggers() throws SQLException {
        return pairs("""
                SELECT format('ALTER TABLE %I DISABLE TRIGGER %I', c.relname, t.tgname),
                    format('ALTER TABLE %I ENABLE %s TRIGGER %I', c.relname,
                        CASE t.tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END, t.tgname)
                FROM pg_trigger t JOIN pg_class c ON c.oid = t.tgrelid
                WHERE NOT t.tgisinternal AND t.tgenabled <> 'D' AND
                """ + OURS);
    }

    /** Every table, view and sequence. */
    List<String> relations() throws SQLException {
        return new ArrayList<>(pairs("SELECT c.relname, c.relkind FROM pg_class c WHERE " + OURS)
                .keySet());
    }

    int schemaVersion() throws SQLException {
        if (!relations().contains(Schema.HISTORY_TABLE)) {
            return 0;
        }
        return pairs("SELECT version, script FROM " + Schema.HISTORY_TABLE + " WHERE success AND version IS NOT NULL")
                .keySet()
                .stream()
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }

    private Map<String, String> pairs(String sql) throws SQLException {
        Map<String, String> pairs = new LinkedHashMap<>();
        try (var statement = connection.createStatement();
                var rows = statement.executeQuery(sql)) {
            while (rows.next()) {
                pairs.put(rows.getString(1), rows.getString(2));
            }
        }
        return pairs;
    }
}
