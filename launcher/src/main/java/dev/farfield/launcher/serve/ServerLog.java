package dev.farfield.launcher.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** Keeps the server's output in a file of bounded size, and reads from it how the start went. */
final class ServerLog {
    private static final long MAX_BYTES = 10_000_000;

    private final Path file;
    private final PrintWriter err;
    private final boolean verbose;
    private final CompletableFuture<Boolean> booted = new CompletableFuture<>();
    private volatile String firstError = "";
    private volatile String lastCause = "";

    ServerLog(Path folder, String name, PrintWriter err, boolean verbose) {
        this.file = folder.resolve(name + ".log");
        this.err = err;
        this.verbose = verbose;
    }

    Path file() {
        return file;
    }

    /** Completes when Payara has tried the deployment, or with false when it ends before that. */
    CompletableFuture<Boolean> booted() {
        return booted;
    }

    /** The root cause of the last failure logged, else the first error, else an empty text. */
    String reason() {
        return lastCause.isEmpty() ? firstError : lastCause;
    }

    void follow(Process server) {
        Thread.ofPlatform().name("server-log").daemon().start(() -> {
            try (var lines = server.inputReader(UTF_8).lines()) {
                lines.forEach(this::accept);
            } finally {
                booted.complete(false);
            }
        });
    }

    private void accept(String line) {
        if (verbose) {
            err.println(line);
        }
        try {
            if (file.toFile().length() > MAX_BYTES) {
                Files.move(file, file.resolveSibling(file.getFileName() + ".1"), REPLACE_EXISTING);
            }
            Files.writeString(file, line + "\n", CREATE, APPEND);
        } catch (IOException diskFull) {
            // The server must still be read from, or it would block, and what it says now matters most.
            if (!verbose) {
                err.println(line);
            }
        }
        if (firstError.isEmpty() && line.matches("\\S+ SEVERE .*|Error.*|Unrecognized .*|Invalid .*")) {
            firstError = line.replaceFirst("\\S+ SEVERE \\S* ", "");
        }
        if (line.startsWith("Caused by: ")) {
            lastCause = line.replaceFirst("Caused by: (\\S+: )?", "");
        }
        if (line.matches(".*Payara Micro .* ready in .*")) {
            booted.complete(true);
        }
    }
}
