package dev.farfield.launcher.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.farfield.db.OperationException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IORunnable;

/** Payara Micro and the web application, unpacked for one run in the layout that starts soonest. It holds no lab data. */
final class ServerFolder implements Closeable {
    static final String JAVA =
            Path.of(System.getProperty("java.home", ""), "bin", "java").toString();
    static final String LAUNCH_JAR = "payara/launch-micro.jar";
    static final String APPLICATION = "farfield";
    static final String PREBOOT = "preboot.txt";
    static final String POSTDEPLOY = "postdeploy.txt";
    static final String LOGGING = "logging.properties";

    private static final String SERVER_JAR = "payara-micro.jar";
    private static final String LIBRARIES = "libraries";

    // Payara reads every class of every jar in a WAR, which took a third of the start. Jars with no beans, pages or
    // entities go on its own class path instead.
    private static final Pattern PLAIN_LIBRARY = Pattern.compile("WEB-INF/lib/(?!farfield-|primefaces|omnifaces)(.+)");

    // Farfield uses none of these. Each slows the start, and two would add routes of their own: /health and /openapi.
    private static final Pattern UNUSED_FEATURE = Pattern.compile("runtime/("
            + "microprofile-(healthcheck|openapi|fault-tolerance|jwt-auth|rest-client)|jersey-mp-rest-client"
            + "|security-connector-o.*|krazo-.*|agentic-ai-core|tyrus-container-servlet)\\.jar");

    private final Path path;
    private final CRC32 checksum = new CRC32();
    private final CompletableFuture<Void> unpacked;

    private ServerFolder(Path path) {
        this.path = path;
        IORunnable unpack = this::unpack;
        this.unpacked = CompletableFuture.runAsync(unpack.asRunnable());
    }

    /** Replaces whatever the folder holds, in the background. */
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

    @Override
    public void close() throws IOException {
        unpacked.handle((done, failure) -> path).join();
        FileUtils.deleteDirectory(path.toFile());
    }

    private void unpack() throws IOException {
        FileUtils.deleteDirectory(path.toFile());
        Files.createDirectories(path.resolve("tmp"));
        copy(PREBOOT, PREBOOT);
        copy(LOGGING, LOGGING);
        unpackApplication();
        unpackServer();
        dropUnusedFeatures();
        dateJarsByContent();
    }

    /** The JVM keeps its class archive for as long as the jars keep their sizes and dates, so their content sets the date. */
    private void dateJarsByContent() throws IOException {
        FileTime date = FileTime.from(checksum.getValue() / 2, TimeUnit.SECONDS);
        try (Stream<Path> files = Files.walk(path)) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                Files.setLastModifiedTime(jar, date);
            }
        }
    }

    private void unpackApplication() throws IOException {
        try (var war = new ZipInputStream(resource("/server/farfield-web.war"))) {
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
        copy("/server/" + SERVER_JAR, SERVER_JAR);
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
        try (InputStream in = resource(resource)) {
            Files.copy(in, path.resolve(name));
        }
    }

    private InputStream resource(String name) {
        InputStream in = ServerFolder.class.getResourceAsStream(name);
        if (in == null) {
            throw new OperationException("This program lacks " + name + ". Run it from farfield.jar.");
        }
        return new CheckedInputStream(in, checksum);
    }
}
