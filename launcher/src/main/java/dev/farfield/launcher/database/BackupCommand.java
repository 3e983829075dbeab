package dev.farfield.launcher.database;

import dev.farfield.db.backup.Backup;
import dev.farfield.db.backup.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code backup} command. */
@Command(name = "backup", description = "Writes the whole database to one file. The server may be running.")
public final class BackupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DataFolder data;

    @Parameters(paramLabel = "FILE", description = "The file to write.")
    private Path file;

    @Override
    public Integer call() throws IOException, SQLException {
        try (var installation = Installation.join(data, System.getenv())) {
            Manifest manifest = Backup.write(installation.database(), file);
            spec.commandLine()
                    .getOut()
                    .println("Backed up " + manifest.rows() + " rows of "
                            + manifest.tables().size() + " tables to " + file);
        }
        return 0;
    }
}
