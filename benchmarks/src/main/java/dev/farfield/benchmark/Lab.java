package dev.farfield.benchmark;

import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.PackagedServer;
import dev.farfield.acceptance.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The packaged application with its default settings, on a portfolio.
 *
 * @param deviceIds by the devices' numbers in the portfolio
 */
record Lab(PackagedServer server, Http api, List<Long> deviceIds) implements AutoCloseable {
    /** Data folders are kept here, since entering a portfolio takes minutes. Each run works on a copy. */
    private static final Path KEPT = Path.of(System.getProperty("farfield.portfolios", "target/portfolios"))
            .toAbsolutePath();

    static Lab open(int size) throws IOException {
        Path kept = KEPT.resolve(String.valueOf(size));
        Path ids = KEPT.resolve(size + ".ids");
        if (!Files.exists(ids)) {
            Path data = Cli.newFolder();
            List<Long> entered;
            try (PackagedServer server = start(data, "an empty installation")) {
                entered = new Loader(server).load(size);
            }
            copy(data, kept);
            Files.write(ids, entered.stream().map(String::valueOf).toList());
        }
        Path data = Cli.newFolder();
        copy(kept, data);
        PackagedServer server = start(data, size + " devices");
        Http api = server.http().with("Authorization", "Bearer " + server.http().newToken("engineer", Server.PASSWORD));
        return new Lab(
                server, api, Files.readAllLines(ids).stream().map(Long::valueOf).toList());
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
        PackagedServer server = new PackagedServer(
                        Cli.JAR, data, Map.of("FARFIELD_JAVA_OPTS", System.getProperty("farfield.java.opts", "")))
                .launch()
                .awaitReady();
        Measurements.add("First start, " + contents, "%.1f s", (System.nanoTime() - start) / 1e9);
        return server;
    }

    // PostgreSQL insists on its folder's permissions, which cp keeps.
    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        Cli copy = Cli.start(new ProcessBuilder("cp", "-a", from + "/.", to.toString()), Map.of());
        if (copy.status() != 0) {
            throw new IOException(copy.toString());
        }
    }
}
