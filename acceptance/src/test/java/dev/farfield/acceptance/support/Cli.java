package dev.farfield.acceptance.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;

/** One run of the packaged jar, or of a script, with what it has printed. */
public final class Cli {
    /** The repository's top folder. Tests run in the acceptance module's. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    public static final Path JAR = ROOT.resolve("launcher/target/farfield.jar");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final List<Cli> STARTED = new ArrayList<>();
    private static final Path SCRATCH = scratch();

    private final Process process;
    private final Path out;
    private final Path err;

    private Cli(ProcessBuilder builder) throws IOException {
        out = Files.createTempFile(SCRATCH, "out", ".txt");
        err = Files.createTempFile(SCRATCH, "err", ".txt");
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    /** Runs {@code farfield.jar} to its end, in the repository's top folder. */
    public static Cli run(Object... arguments) {
        return run(Map.of(), arguments);
    }

    public static Cli run(Map<String, String> settings, Object... arguments) {
        Cli run = start(jar(JAR, arguments), settings);
        run.status();
        return run;
    }

    /** The command that runs a copy of the jar. */
    public static ProcessBuilder jar(Path jar, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-jar", jar.toString()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        return new ProcessBuilder(command).directory(ROOT.toFile());
    }

    /** Starts a command with these settings alone, so that no test can reach a developer's own database. */
    public static synchronized Cli start(ProcessBuilder builder, Map<String, String> settings) {
        builder.environment().keySet().removeIf(name -> name.startsWith("FARFIELD_"));
        builder.environment().putAll(settings);
        try {
            var run = new Cli(builder);
            STARTED.add(run);
            return run;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A new folder that is deleted when the tests end. Its name has a space, as users' folders do. */
    public static Path newFolder() {
        try {
            return Files.createTempDirectory(SCRATCH, "lab data ");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public Process process() {
        return process;
    }

    /** Waits for the end, and gives the exit status. */
    public int status() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    public String out() {
        return read(out);
    }

    public String err() {
        return read(err);
    }

    @Override
    public String toString() {
        return out() + err();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path scratch() {
        try {
            Path folder = Files.createTempDirectory("farfield-acceptance");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                STARTED.forEach(run -> run.process.destroy());
                STARTED.forEach(Cli::status);
                FileUtils.deleteQuietly(folder.toFile());
            }));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
