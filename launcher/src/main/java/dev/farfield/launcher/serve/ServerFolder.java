package dev.farfield.launcher.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.stream.Collectors.joining;

import dev.farfield.db.OperationException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IORunnable;

/**
 * Payara Micro and the web application, unpacked in the layout that starts soonest. It holds no lab data, and is used
 * again only after a run of the same program that came up and was stopped in order.
 */
final class ServerFolder implements Closeable {
    static final String JAVA =
            Path.of(System.getProperty("java.home", ""), "bin", "java").toString();
    static final String LAUNCH_JAR = "payara/launch-micro.jar";
    static final String APPLICATION = "farfield";
    static final String PREBOOT = "preboot.txt";
    static final String POSTDEPLOY = "postdeploy.txt";
    static final String LOGGING = "logging.properties";

    private static final String SERVER_JAR = "payara-micro.jar";
    private static final String SERVER = "/server/" + SERVER_JAR;
    private static final String WAR = "/server/farfield-web.war";
    private static final String LIBRARIES = "libraries";
    private static final String UNPACKED_FROM = "unpacked-from.txt";
    private static final String CONFIG = "payara/config";
    private static final String UNUSED_CONFIG = "config-as-unpacked";

    // Payara reads every class of every jar in a WAR, which took a third of the start. Jars with no beans, pages or
    // entities go on its own class path instead.
    private static final Pattern PLAIN_LIBRARY = Pattern.compile("WEB-INF/lib/(?!farfield-|primefaces|omnifaces)(.+)");

    // Farfield uses none of these. Each slows the start, and two would add routes of their own: /health and /openapi.
    private static final Pattern UNUSED_FEATURE = Pattern.compile("runtime/("
            + "microprofile-(healthcheck|openapi|fault-tolerance|jwt-auth|rest-client)|jersey-mp-rest-client"
            + "|security-connector-o.*|krazo-.*|agentic-ai-core|tyrus-container-servlet)\\.jar");

    private final Path path;

    private final CompletableFuture<Void> unpacked;

    /** Read at the start, since an upgrade may replace the jar while it runs. */
    private volatile String program = "";

    private volatile boolean works;

    private ServerFolder(Path path) {
        this.path = path;
        IORunnable prepare = this::prepare;
        this.unpacked = CompletableFuture.runAsync(prepare.asRunnable());
    }

    /** Gets the folder ready in the background. */
    static ServerFolder startUnpacking(Path path) {
        return new ServerFolder(path);
    }

    Path awaitUnpacked() {
        try {
            unpacked.join();
            return path;
        } catch (CompletionException e) {
            throw new OperationException("The server could not be unpacked into " + path + ": " + e.getMessage(), e);
        }
    }

    /** Notes that the server has come up from this folder. */
    void keep() {
        works = true;
    }

    @Override
    public void close() throws IOException {
        unpacked.handle((done, failure) -> path).join();
        if (works) {
            delete("tmp");
            Files.writeString(path.resolve(UNPACKED_FROM), program);
        } else {
            delete("");
        }
    }

    private void prepare() throws IOException {
        program = checksum(WAR) + " " + checksum(SERVER) + " " + Runtime.version();
        Path origin = path.resolve(UNPACKED_FROM);
        if (Files.exists(origin) && Files.readString(origin, ISO_8859_1).equals(program)) {
            Files.delete(origin);
            Files.createDirectories(path.resolve("tmp"));
            // Payara writes a run's port and application into its configuration.
            delete(CONFIG);
            FileUtils.copyDirectory(
                    path.resolve(UNUSED_CONFIG).toFile(), path.resolve(CONFIG).toFile());
        } else {
            delete("");
            Files.createDirectories(path.resolve("tmp"));
            unpackApplication();
            unpackServer();
            dropUnusedFeatures();
            FileUtils.copyDirectory(
                    path.resolve(CONFIG).toFile(), path.resolve(UNUSED_CONFIG).toFile());
        }
        copy(PREBOOT, PREBOOT);
        copy(LOGGING, LOGGING);
    }

    private static long checksum(String name) throws IOException {
        return ((JarURLConnection) resource(name).openConnection())
                .getJarEntry()
                .getCrc();
    }

    private void delete(String folder) throws IOException {
        FileUtils.deleteDirectory(path.resolve(folder).toFile());
    }

    private void unpackApplication() throws IOException {
        try (var war = new ZipInputStream(resource(WAR).openStream())) {
            for (ZipEntry entry = war.getNextEntry(); entry != null; entry = war.getNextEntry()) {
                var library = PLAIN_LIBRARY.matcher(entry.getName());
                Path file = library.matches()
                        ? path.resolve(LIBRARIES).resolve(library.group(1))
                        : path.resolve(APPLICATION).resolve(entry.getName());
                if (!entry.isDirectory()) {
                    FileUtils.copyToFile(war, file.toFile());
                }
            }
        }
    }

    private void unpackServer() throws IOException {
        copy(SERVER, SERVER_JAR);
        Process unpacker = new ProcessBuilder(
                        JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=tmp",
                        "-jar",
                        SERVER_JAR,
                        "--rootdir",
                        "payara",
                        "--addlibs",
                        LIBRARIES,
                        "--outputlauncher")
                .directory(path.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(unpacker.getInputStream().readAllBytes(), UTF_8);
        if (unpacker.onExit().join().exitValue() != 0 || !Files.exists(path.resolve(LAUNCH_JAR))) {
            throw new IOException(output);
        }
        Files.delete(path.resolve(SERVER_JAR));
    }

    private void dropUnusedFeatures() throws IOException {
        try (var jar = FileSystems.newFileSystem(path.resolve(LAUNCH_JAR))) {
            Path file = jar.getPath(JarFile.MANIFEST_NAME);
            var manifest = new Manifest();
            try (InputStream in = Files.newInputStream(file)) {
                manifest.read(in);
            }
            Attributes attributes = manifest.getMainAttributes();
            String classPath = Stream.of(
                            attributes.getValue(Attributes.Name.CLASS_PATH).split(" ", -1))
                    .filter(UNUSED_FEATURE.asMatchPredicate().negate())
                    .collect(joining(" "));
            attributes.put(Attributes.Name.CLASS_PATH, classPath);
            try (var out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
    }

    private void copy(String resource, String name) throws IOException {
        try (InputStream in = resource(resource).openStream()) {
            Files.copy(in, path.resolve(name), REPLACE_EXISTING);
        }
    }

    private static URL resource(String name) {
        URL found = ServerFolder.class.getResource(name);
        if (found == null) {
            throw new OperationException("This program lacks " + name + ". Run it from farfield.jar.");
        }
        return found;
    }
}
