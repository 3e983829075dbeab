package dev.farfield.launcher.serve;

import static java.nio.file.StandardOpenOption.APPEND;

import dev.farfield.db.Database;
import dev.farfield.db.OperationException;
import dev.farfield.db.embedded.ChildProcess;
import java.io.Closeable;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Payara Micro with the web application, in a process of its own. */
final class Payara implements Closeable {
    private static final String LISTENER =
            "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.";

    private final ChildProcess child;
    private final ListenAddress address;
    private final ServerLog log;

    private Payara(ChildProcess child, ListenAddress address, ServerLog log) {
        this.child = child;
        this.address = address;
        this.log = log;
    }

    static Payara start(Path folder, ListenAddress address, Database database, ServerLog log) throws IOException {
        // The port stays closed until the application is there to answer. Payara would serve its own 404 meanwhile.
        Files.writeString(
                folder.resolve(ServerFolder.PREBOOT),
                LISTENER + "address=" + address.host().getHostAddress() + "\n" + LISTENER + "enabled=false\n",
                APPEND);
        Files.writeString(folder.resolve(ServerFolder.POSTDEPLOY), LISTENER + "enabled=true\n");
        var builder = new ProcessBuilder(command(folder, address))
                .directory(folder.toFile())
                .redirectErrorStream(true);
        // In the environment, since any user of the machine can read a command line.
        builder.environment().put("FARFIELD_DB_URL", database.url());
        builder.environment().put("FARFIELD_DB_USER", database.user());
        builder.environment().put("FARFIELD_DB_PASSWORD", database.password());
        builder.environment().remove("FARFIELD_ADMIN_PASSWORD");
        // Otherwise glibc keeps a pool of freed memory for every few threads.
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        ChildProcess child = ChildProcess.start(builder, "KILL");
        log.follow(child.process());
        return new Payara(child, address, log);
    }

    /** Waits until the application answers. Payara calls itself ready even when the deployment has failed. */
    void awaitDeployment() {
        // Generous, because the first start of a release with new rules evaluates every revision again.
        boolean booted =
                log.booted().completeOnTimeout(false, 30, TimeUnit.MINUTES).join();
        if (!booted || !healthy()) {
            throw new OperationException(
                    ("The web application did not start. " + log.reason()).strip() + "\nSee " + log.file());
        }
    }

    int awaitExit() {
        return child.process().onExit().join().exitValue();
    }

    @Override
    public void close() {
        child.terminateAndWait(Duration.ofSeconds(20));
    }

    private boolean healthy() {
        try {
            var health = (HttpURLConnection)
                    URI.create(address.url() + "health").toURL().openConnection(Proxy.NO_PROXY);
            health.setReadTimeout(60_000);
            return health.getResponseCode() == HttpURLConnection.HTTP_OK;
        } catch (IOException e) {
            return false;
        }
    }

    private static List<String> command(Path folder, ListenAddress address) {
        List<String> command = new ArrayList<>(List.of(ServerFolder.JAVA, "-Djava.io.tmpdir=" + folder.resolve("tmp")));
        String options =
                Objects.toString(System.getenv("FARFIELD_JAVA_OPTS"), "").strip();
        command.addAll(List.of("-Xmx1g", "-XX:MetaspaceSize=256m"));
        // The heap starts small, since memory that was once touched stays resident. A lab's own heap may be smaller
        // still.
        if (!options.matches("(?s).*(-Xm[xs]|HeapSize).*")) {
            command.addAll(List.of("-Xms448m", "-Xmn160m"));
        }
        if (Runtime.version().feature() >= 25) {
            command.addAll(List.of("-XX:+UseCompactObjectHeaders", "-XX:TrimNativeHeapInterval=5000"));
        }
        // The first clean stop leaves the loaded classes in an archive, which later starts map instead of parsing them.
        command.addAll(List.of("-XX:+AutoCreateSharedArchive", "-XX:SharedArchiveFile=classes.jsa", "-Xlog:cds*=off"));
        command.addAll(List.of("-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8"));
        // Payara's services can deadlock when they start on several threads, and it then never finishes booting.
        command.add("-Dorg.glassfish.maxStartupThreads=1");
        // Payara would trust a list of its own, which lacks the authorities that a company adds to the JDK's.
        command.add("-Djavax.net.ssl.trustStore=" + Path.of(System.getProperty("java.home"), "lib/security/cacerts"));

        // G1, so set, collects old objects before it grows the heap. The other collectors would first take all of it.
        if (!options.matches("(?s).*-XX:\\+Use\\w+GC\\b.*")) {
            command.addAll(List.of("-XX:+UseG1GC", "-XX:GCTimeRatio=2"));
            command.addAll(List.of("-XX:-G1UseAdaptiveIHOP", "-XX:InitiatingHeapOccupancyPercent=55"));
        }
        if (!options.isEmpty()) {
            command.addAll(List.of(options.split("\\s+", -1)));
        }
        command.addAll(List.of("-jar", ServerFolder.LAUNCH_JAR, "--nohazelcast", "--disablephonehome"));
        command.addAll(List.of("--port", "" + address.port(), "--minhttpthreads", "8", "--maxhttpthreads", "256"));
        command.addAll(List.of("--prebootcommandfile", ServerFolder.PREBOOT, "--logproperties", ServerFolder.LOGGING));
        command.addAll(List.of("--postdeploycommandfile", ServerFolder.POSTDEPLOY));
        command.addAll(List.of("--deploy", ServerFolder.APPLICATION, "--contextroot", "/"));
        return command;
    }
}
