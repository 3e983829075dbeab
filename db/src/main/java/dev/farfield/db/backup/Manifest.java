package dev.farfield.db.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** What a backup holds. The file is a ZIP archive of this and, for each table, its rows in COPY's text format. */
public record Manifest(
        int format, int schemaVersion, Instant takenAt, List<Table> tables, Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "farfield-backup.properties";
    private static final String SEQUENCE = "sequence.";

    /** A table's name and columns as SQL writes them, with the count and the SHA-256 of its rows. */
    public record Table(String name, String columns, long rows, String sha256) {}

    public long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }

    static String entryOf(String table) {
        return "tables/" + table + ".copy";
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    void write(OutputStream out) throws IOException {
        var values = new Properties();
        values.setProperty("format", "" + format);
        values.setProperty("schemaVersion", "" + schemaVersion);
        values.setProperty("takenAt", takenAt.toString());
        values.setProperty("tables", "" + tables.size());
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            values.setProperty("table." + i + ".name", table.name());
            values.setProperty("table." + i + ".columns", table.columns());
            values.setProperty("table." + i + ".rows", "" + table.rows());
            values.setProperty("table." + i + ".sha256", table.sha256());
        }
        sequences.forEach((name, value) -> values.setProperty(SEQUENCE + name, value.toString()));
        values.store(out, "Farfield backup");
    }

    /** Reads a manifest. Of a later format, only the number is read. */
    static Manifest read(InputStream in) throws IOException {
        var values = new Properties();
        values.load(in);
        int format = Integer.parseInt(required(values, "format"));
        if (format > FORMAT) {
            return new Manifest(format, 0, Instant.EPOCH, List.of(), Map.of());
        }
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < Integer.parseInt(required(values, "tables")); i++) {
            String prefix = "table." + i;
            tables.add(new Table(
                    required(values, prefix + ".name"),
                    required(values, prefix + ".columns"),
                    Long.parseLong(required(values, prefix + ".rows")),
                    required(values, prefix + ".sha256")));
        }
        Map<String, Long> sequences = new TreeMap<>();
        for (String key : values.stringPropertyNames()) {
            if (key.startsWith(SEQUENCE)) {
                sequences.put(key.substring(SEQUENCE.length()), Long.valueOf(required(values, key)));
            }
        }
        return new Manifest(
                format,
                Integer.parseInt(required(values, "schemaVersion")),
                Instant.parse(required(values, "takenAt")),
                List.copyOf(tables),
                sequences);
    }

    private static String required(Properties values, String key) throws IOException {
        String value = values.getProperty(key);
        if (value == null) {
            throw new IOException("its manifest lacks " + key);
        }
        return value;
    }
}
