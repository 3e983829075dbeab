package dev.farfield.launcher.serve;

import dev.farfield.db.OperationException;
import dev.farfield.db.Schema;
import dev.farfield.launcher.database.AdminAccount;
import dev.farfield.launcher.database.DataFolder;
import dev.farfield.launcher.database.Installation;
import dev.farfield.launcher.database.ScheduledBackups;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code serve} command. */
@Command(name = "serve", description = "Runs the web application until Ctrl-C.")
public final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DataFolder data;

    @Option(names = "--port", paramLabel = "N", description = "Port to listen on (default: ${DEFAULT-VALUE}).")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Address to listen on; 0.0.0.0 is all of them (default: ${DEFAULT-VALUE}).")
    private String host = "127.0.0.1";

    @Option(names = "--verbose", description = "Copies the server's log to standard error.")
    private boolean verbose;

    private final Deque<Closeable> started = new ConcurrentLinkedDeque<>();
    private volatile boolean stopping;

    @Override
    public Integer call() throws IOException, SQLException {
        // Runs at Ctrl-C, and at the exit that follows a failure.
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        try {
            serve(spec.commandLine().getOut(), spec.commandLine().getErr());
        } catch (IOException | SQLException | RuntimeException e) {
            if (!stopping) {
                throw e;
            }
        }
        return 0;
    }

    private void serve(PrintWriter out, PrintWriter err) throws IOException, SQLException {
        ListenAddress address = ListenAddress.free(host, port);
        Installation installation = Installation.open(data, System.getenv());
        started.push(installation);
        err.println("Starting Farfield on " + (installation.embedded() ? data.path() : installation.database()));

        // Nodes on an external database may share a data folder.
        String name = installation.embedded() ? "server" : "server-" + address.port();
        var folder = ServerFolder.startUnpacking(data.subfolder("runtime").resolve(name));
        started.push(folder);
        installation.migrate(new Schema(installation.database()), err);

        started.push(ScheduledBackups.start(installation, data, System.getenv(), err));
        var log = new ServerLog(data.subfolder("logs"), name, err, verbose);
        Payara payara = Payara.start(folder.awaitUnpacked(), address, installation.database(), log);
        started.push(payara);
        new AdminAccount(installation.database()).createIfFirst(out);
        payara.awaitDeployment();
        // A folder named after a port that was chosen by chance would never be used again.
        if (installation.embedded() || port != 0) {
            folder.keep();
        }
        out.println("Farfield is ready at " + address.url());

        int status = payara.awaitExit();
        throw new OperationException("The server stopped unexpectedly, with status " + status + ". See " + log.file());
    }

    private void stop() {
        stopping = true;
        for (Closeable part : started) {
            try {
                part.close();
            } catch (IOException e) {
                spec.commandLine().getErr().println("Could not clean up: " + e.getMessage());
            }
        }
    }
}
