package dev.farfield.db.backup;

import dev.farfield.db.Database;
import dev.farfield.db.OperationException;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;

/** Writes every table as it stood at one moment, while others go on changing them. */
public final class Backup {
    private Backup() {}

    /** Writes the file, readable only by its owner. An earlier backup there is replaced once the new one is whole. */
    public static Manifest write(Database database, Path file) throws IOException, SQLException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new OperationException(file + ": the folder " + folder + " does not exist.");
        }
        if (Files.exists(file) && !replaceable(file)) {
            throw new OperationException(file + " exists and is not a Farfield backup. Choose another name.");
        }
        Path partial = Files.createTempFile(folder, ".farfield-backup", ".partial");
        partial.toFile().deleteOnExit();
        try {
            Manifest manifest;
            try (Connection connection = database.connect();
                    var out = new FileOutputStream(partial.toFile());
                    var zip = new ZipOutputStream(new BufferedOutputStream(out))) {
                manifest = copy(connection, zip);
                zip.finish();
                zip.flush();
                out.getFD().sync();
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return manifest;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static Manifest copy(Connection connection, ZipOutputStream zip) throws IOException, SQLException {
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        connection.setReadOnly(true);
        connection.setAutoCommit(false);
        try (var statement = connection.createStatement()) {
            // Whatever the server's own settings: every digit of every number, and as long as it takes.
            statement.execute("SET extra_float_digits = 3; SET statement_timeout = 0");
        }
        Instant takenAt = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        var catalogue = new Catalogue(connection);
        int version = catalogue.schemaVersion();
        if (version == 0) {
            throw new OperationException("The database holds no Farfield data, so there is nothing to back up.");
        }
        List<Manifest.Table> tables = new ArrayList<>();
        for (var table : catalogue.tables().entrySet()) {
            tables.add(copyTable(connection, table.getKey(), table.getValue(), zip));
        }
        // Sequences ignore snapshots. Read last, they are at or past every id in the rows.
        Map<String, Long> sequences = new TreeMap<>();
        catalogue.sequences().forEach((name, value) -> sequences.put(name, Long.valueOf(value)));
        var manifest = new Manifest(Manifest.FORMAT, version, takenAt, List.copyOf(tables), sequences);
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        manifest.write(zip);
        return manifest;
    }

    private static Manifest.Table copyTable(Connection connection, String name, String columns, ZipOutputStream zip)
            throws IOException, SQLException {
        // Files of evidence are large, and mostly compressed already.
        zip.setLevel(name.equals("stored_chunk") ? Deflater.BEST_SPEED : Deflater.DEFAULT_COMPRESSION);
        zip.putNextEntry(new ZipEntry(Manifest.entryOf(name)));
        var digest = Manifest.sha256();
        var out = new BufferedOutputStream(new DigestOutputStream(zip, digest), 1 << 16);
        long rows = connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("COPY " + name + " (" + columns + ") TO STDOUT", out);
        out.flush();
        return new Manifest.Table(name, columns, rows, HexFormat.of().formatHex(digest.digest()));
    }

    private static boolean replaceable(Path file) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) == 0) {
            return true;
        }
        try (var zip = new ZipFile(file.toFile())) {
            return zip.getEntry(Manifest.ENTRY) != null;
        } catch (IOException anotherKindOfFile) {
            return false;
        }
    }
}
