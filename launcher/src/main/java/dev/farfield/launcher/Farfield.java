package dev.farfield.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.farfield.db.OperationException;
import dev.farfield.launcher.check.CheckCommand;
import dev.farfield.launcher.database.BackupCommand;
import dev.farfield.launcher.database.ResetAdminPasswordCommand;
import dev.farfield.launcher.database.RestoreCommand;
import dev.farfield.launcher.evaluate.EvaluateCommand;
import dev.farfield.launcher.report.ReportCommand;
import dev.farfield.launcher.serve.ServeCommand;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code farfield} command. */
@Command(
        name = "farfield",
        description = "The system of record for RF exposure compliance. With no command, it serves.",
        mixinStandardHelpOptions = true,
        versionProvider = Farfield.Version.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            ServeCommand.class,
            EvaluateCommand.class,
            CheckCommand.class,
            ReportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ResetAdminPasswordCommand.class,
        })
public final class Farfield {
    // Not 1, which scripts read as a verdict other than pass.
    private static final int FAILED = 2;

    private Farfield() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("java.util.logging.SimpleFormatter.format", "%5$s%n");
        var out = new PrintWriter(System.out, true, UTF_8);
        var err = new PrintWriter(System.err, true, UTF_8);
        int status;
        try {
            status = new CommandLine(new Farfield())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                    .execute(withDefaultCommand(arguments));
        } catch (Error e) {
            status = report(e, err);
        }
        out.flush();
        err.flush();
        System.exit(status);
    }

    private static String[] withDefaultCommand(String[] arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        if (all.isEmpty() || all.getFirst().matches("-(?!(h|-help|V|-version)$).*")) {
            all.addFirst("serve");
        }
        return all.toArray(String[]::new);
    }

    private static int report(Throwable failure, PrintWriter err) {
        switch (failure) {
            case OperationException e -> err.println(e.getMessage());
            case AccessDeniedException e -> err.println(e.getFile() + ": permission denied.");
            case IOException e -> err.println("A file could not be read or written: " + e.getMessage());
            case SQLException e -> err.println("The database reported an error: " + e.getMessage());
            default -> failure.printStackTrace(err);
        }
        return FAILED;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Farfield " + Farfield.class.getPackage().getImplementationVersion()};
        }
    }
}
