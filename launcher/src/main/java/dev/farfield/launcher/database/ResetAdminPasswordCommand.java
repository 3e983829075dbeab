package dev.farfield.launcher.database;

import dev.farfield.db.OperationException;
import dev.farfield.db.Schema;
import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code reset-admin-password} command. */
@Command(
        name = "reset-admin-password",
        description = "Gives the user admin a new password, and ends its sessions and tokens.")
public final class ResetAdminPasswordCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DataFolder data;

    @Override
    public Integer call() throws IOException, SQLException {
        try (var installation = Installation.join(data, System.getenv())) {
            Schema.Versions versions = new Schema(installation.database()).versions();
            if (versions.installed() < versions.latest()) {
                throw new OperationException("Start this Farfield on the database once, then reset the password.");
            }
            new AdminAccount(installation.database()).reset(spec.commandLine().getOut());
        }
        return 0;
    }
}
