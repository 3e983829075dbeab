package dev.farfield.launcher.database;

import dev.farfield.db.Schema;
import dev.farfield.db.backup.BackupFile;
import dev.farfield.db.backup.Restore;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code restore} command. */
@Command(name = "restore", description = "Fills a new data folder or an empty database from a backup.")
public final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DataFolder data;

    @Parameters(paramLabel = "FILE", description = "The backup to read.")
    private Path file;

    @Override
    public Integer call() throws IOException, SQLException {
        BackupFile backup = BackupFile.verified(file);
        try (var installation = Installation.open(data, System.getenv())) {
            Restore.into(new Schema(installation.database()), backup);
        }
        spec.commandLine()
                .getOut()
                .println("Restored " + backup.manifest().rows() + " rows, as they were at "
                        + backup.manifest().takenAt());
        return 0;
    }
}
