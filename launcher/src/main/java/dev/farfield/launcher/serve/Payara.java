package dev.farfield.launcher.serve;

import static java.nio.file.StandardOpenOption.APPEND;

import dev.farfield.db.Database;
import dev.farfield.db.OperationException;
import dev.farfield.db.embedded.ChildProcess;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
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
import org.apache.commons.io.FileUtils;

/** Payara Micro with the web application, in a process of its own and a scratch folder that holds no lab data. */
final class Payara implements Closeable {
    private static final String SERVER = "payara-micro.jar";
    private static final String APPLICATION = "farfield-web.war";
    private static final String PREBOOT = "preboot.txt";
    private static final String POSTBOOT = "postboot.txt";
    private static final String LOGGING = "logging.properties";

    private final ChildProcess child;
    private final Path folder;
    private final Address address;
    private final ServerLog log;

    private Payara(ChildProcess child, Path folder, Address address, ServerLog log) {
        this.child = child;
        this.folder = folder;
        this.address = address;
        this.log = log;
    }

    static Payara start(Path folder, Address address, Database database, ServerLog log) throws IOException {
        unpack(folder);
        Files.writeString(
                folder.resolve(PREBOOT),
                "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.address="
                        + address.host().getHostAddress() + "\n",
                APPEND);
        var builder = new ProcessBuilder(command(folder, address))
                .directory(folder.toFile())
                .redirectErrorStream(true);
        // In the environment, since any user of the machine can read a command line.
        builder.environment().put("FARFIELD_DB_URL", database.url());
        builder.environment().put("FARFIELD_DB_USER", database.user());
        builder.environment().put("FARFIELD_DB_PASSWORD", database.password());
        builder.environment().remove("FARFIELD_ADMIN_PASSWORD");
        ChildProcess child = ChildProcess.start(builder, "KILL");
        log.follow(child.process());
        return new Payara(child, folder, address, log);
    }

    /** Waits until the application answers. Payara calls itself ready even when the deployment has failed. */
    void awaitDeployment() {
        // Generous, because the first start of a release with new rules evaluates every revision again.
        boolean booted = log.booted().completeOnTimeout(false, 30, TimeUnit.MINUTES).join();
        if (!booted || !healthy()) {
            throw new OperationException(
                    ("The web application did not start. " + log.firstError()).strip() + "\nSee " + log.file());
        }
    }

    int awaitExit() {
        return child.process().onExit().join().exitValue();
    }

    @Override
    public void close() throws IOException {
        child.terminateAndWait(Duration.ofSeconds(20));
        FileUtils.deleteDirectory(folder.toFile());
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

    private static List<String> command(Path folder, Address address) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home", ""), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:InitialRAMPercentage=10",
                "-Djava.io.tmpdir=" + folder.resolve("tmp"),
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8"));
        String options = Objects.toString(System.getenv("FARFIELD_JAVA_OPTS"), "").strip();
        if (!options.isEmpty()) {
            command.addAll(List.of(options.split("\\s+", -1)));
        }
        command.addAll(List.of("-jar", SERVER, "--nohazelcast", "--disablephonehome"));
        command.addAll(List.of("--port", "" + address.port(), "--minhttpthreads", "8", "--maxhttpthreads", "64"));
        command.addAll(List.of("--prebootcommandfile", PREBOOT, "--postbootcommandfile", POSTBOOT));
        command.addAll(List.of("--logproperties", LOGGING, "--deploy", APPLICATION, "--contextroot", "/"));
        return command;
    }

    private static void unpack(Path folder) throws IOException {
        FileUtils.deleteDirectory(folder.toFile());
        Files.createDirectories(folder.resolve("tmp"));
        for (String resource : List.of("/server/" + SERVER, "/server/" + APPLICATION, PREBOOT, POSTBOOT, LOGGING)) {
            try (InputStream in = Payara.class.getResourceAsStream(resource)) {
                if (in == null) {
                    throw new OperationException("This program lacks " + resource + ". Run it from farfield.jar.");
                }
                Files.copy(in, folder.resolve(resource.substring(resource.lastIndexOf('/') + 1)));
            }
        }
    }
}
