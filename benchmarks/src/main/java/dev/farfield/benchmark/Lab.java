package dev.farfield.benchmark;

import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.nio.file.Path;

import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.PackagedServer;
import dev.farfield.acceptance.support.Server;

/**
 * The packaged application with its default settings, on a portfolio.
 *
 * @param deviceIds by the devices' numbers in the portfolio
 */
record Lab(PackagedServer server, Http api, List<Long> deviceIds) implements AutoCloseable {
    /** Portfolios are kept here as backups, since entering one takes minutes. */
    private static final Path KEPT = Path.of(System.getProperty("farfield.portfolios", "target/portfolios")).toAbsolutePath();

    static Lab open(int size) throws IOException {
        Path backup = KEPT.resolve(size + ".backup");
        Path ids = KEPT.resolve(size + ".ids");
        if (!Files.exists(ids)) {
            Files.createDirectories(KEPT);
            Files.deleteIfExists(backup);
            try (PackagedServer server = start(Cli.newFolder(), "an empty installation")) {
                List<Long> entered = new Loader(server).load(size);
                run("backup", backup, server.data(), size);
                Files.write(ids, entered.stream().map(String::valueOf).toList());
            }
        }
        Path data = Cli.newFolder();
        run("restore", backup, data, size);
        PackagedServer server = start(data, size + " devices");
        Http api = server.http().with("Authorization", "Bearer " + server.http().newToken("engineer", Server.PASSWORD));
        return new Lab(server, api, Files.readAllLines(ids).stream().map(Long::valueOf).toList());
    }

    int size() {
        return deviceIds.size();
    }

    @Override
    public void close() {
        server.close();
    }

    private static PackagedServer start(Path data, String contents) {
        long start = System.nanoTime();
        PackagedServer server = new PackagedServer(Cli.JAR, data, Map.of("FARFIELD_JAVA_OPTS", System.getProperty("farfield.java.opts", ""))).launch().awaitReady();
        Figures.add("Start-up, " + contents, "%.1f s", (System.nanoTime() - start) / 1e9);
        return server;
    }

    private static void run(String command, Path backup, Path data, int size) throws IOException {
        long start = System.nanoTime();
        Cli run = Cli.run(command, backup, "--data", data);
        if (run.status() != 0) {
            throw new IllegalStateException(run.toString());
        }
        Figures.add("`" + command + "`, " + size + " devices", "%.0f s, %d MB", (System.nanoTime() - start) / 1e9, Files.size(backup) >> 20);
    }
}
