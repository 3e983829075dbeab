package dev.farfield.db.embedded;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import dev.farfield.db.Database;
import dev.farfield.db.OperationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/** The folder in which the embedded PostgreSQL keeps its files, with the password to reach it. */
public record Cluster(Path folder) {
    private static final String PASSWORD_FILE = "farfield.password";

    public Cluster {
        folder = folder.toAbsolutePath();
    }

    public boolean exists() {
        return Files.exists(folder.resolve("PG_VERSION"));
    }

    /** The database, if a PostgreSQL is serving this folder now. */
    public Optional<Database> running() throws IOException {
        List<String> lines = pidFile();
        boolean ready = lines.size() >= 8 && lines.get(7).startsWith("ready");
        return ready && server().isPresent()
                ? Optional.of(database(Integer.parseInt(lines.get(3).strip())))
                : Optional.empty();
    }

    /** The PostgreSQL process that is serving this folder. After a reboot the recorded id may be another program's. */
    public Optional<ProcessHandle> server() throws IOException {
        return pidFile().stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,18}"))
                .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
                .filter(this::serves)
                .findFirst();
    }

    Database database(int port) throws IOException {
        return new Database(
                "jdbc:postgresql://127.0.0.1:" + port + "/farfield",
                "farfield",
                Files.readString(folder.resolve(PASSWORD_FILE)).strip());
    }

    /** Makes the folder whole or not at all, with one login: the database's owner, who is not a superuser. */
    void create(PostgresBinaries binaries) throws IOException {
        Path partial = folder.resolveSibling(folder.getFileName() + ".new");
        if (Files.exists(partial)) {
            PathUtils.deleteDirectory(partial);
        }
        // The built-in locale sorts the same on every system, so an upgrade of the system cannot corrupt an index.
        binaries.run(
                "initdb",
                List.of(
                        "--pgdata=" + partial,
                        "--username=postgres",
                        "--auth=reject",
                        "--encoding=UTF8",
                        "--locale=C",
                        "--locale-provider=builtin",
                        "--builtin-locale=C.UTF-8",
                        "--data-checksums"),
                "");
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        String password = HexFormat.of().formatHex(secret);
        Path passwordFile = Files.createFile(
                partial.resolve(PASSWORD_FILE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Files.writeString(passwordFile, password, SYNC);
        Files.writeString(
                partial.resolve("pg_hba.conf"),
                "host all farfield 127.0.0.1/32 scram-sha-256\n",
                TRUNCATE_EXISTING,
                SYNC);
        binaries.run(
                "postgres",
                List.of("--single", "-D", partial.toString(), "-c", "exit_on_error=on", "postgres"),
                "CREATE ROLE farfield LOGIN CREATEDB PASSWORD '" + password + "'\n"
                        + "CREATE DATABASE farfield OWNER farfield\n");
        Files.move(partial, folder);
    }

    /** Readies the folder for a start. Call it only when no PostgreSQL serves the folder. */
    void prepare() throws IOException {
        String major = Files.readString(folder.resolve("PG_VERSION")).strip();
        if (!PostgresBinaries.VERSION.startsWith(major + ".")) {
            throw new OperationException(
                    folder + " was made by PostgreSQL " + major + ", and this Farfield has " + PostgresBinaries.VERSION
                            + ". Back it up with the Farfield that made it, and restore with this one.");
        }
        // A copied folder loses the permissions that PostgreSQL insists on.
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        // PostgreSQL would refuse to start if another program now had the id in this file. It still detects
        // the last processes of a killed server, by their shared memory.
        Files.deleteIfExists(folder.resolve("postmaster.pid"));
    }

    private boolean serves(ProcessHandle process) {
        List<String> arguments = List.of(process.info().arguments().orElse(new String[0]));
        try {
            return arguments.size() > 1
                    && arguments.getFirst().equals("-D")
                    && Files.isSameFile(Path.of(arguments.get(1)), folder);
        } catch (IOException anotherFolder) {
            return false;
        }
    }

    private List<String> pidFile() throws IOException {
        try {
            return Files.readAllLines(folder.resolve("postmaster.pid"), ISO_8859_1);
        } catch (NoSuchFileException stopped) {
            return List.of();
        }
    }
}
