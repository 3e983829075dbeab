package dev.farfield.acceptance.access;

import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.farfield.acceptance.support.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The pages, servlets and API routes that the packaged application really has, so that none can escape a test. */
record War(List<String> pages, List<String> servlets, List<String> routes) {
    static final War PACKAGED = read();

    private static War read() {
        try {
            String unpacked = System.getProperty("farfield.war.folder");
            return in(unpacked == null ? unpack() : Path.of(unpacked));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path unpack() throws IOException {
        Path folder = Cli.newFolder();
        Path archive = folder.resolve("farfield-web.war");
        try (FileSystem jar = FileSystems.newFileSystem(Cli.JAR)) {
            Files.copy(jar.getPath("server/farfield-web.war"), archive);
        }
        try (FileSystem war = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.walk(war.getPath("/"))) {
            for (Path entry : entries.filter(each -> each.toString().matches(".*\\.(class|xhtml)"))
                    .toList()) {
                Path copy = folder.resolve(entry.toString().substring(1));
                Files.createDirectories(copy.getParent());
                Files.copy(entry, copy);
            }
        }
        return folder;
    }

    private static War in(Path folder) throws IOException {
        JavaClasses classes = new ClassFileImporter().importPath(folder.resolve("WEB-INF/classes"));
        List<String> servlets = classes.stream()
                .flatMap(type -> type.tryGetAnnotationOfType("jakarta.servlet.annotation.WebServlet").stream())
                .flatMap(servlet -> Stream.concat(values(servlet, "value"), values(servlet, "urlPatterns")))
                .filter(path -> !path.startsWith("/WEB-INF/"))
                .sorted()
                .toList();
        List<String> routes = classes.stream()
                .flatMap(type -> type.getMethods().stream())
                .flatMap(method -> Stream.of("GET", "POST", "PUT", "PATCH", "DELETE")
                        .filter(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb))
                        .flatMap(verb -> values(method.getAnnotationOfType("jakarta.ws.rs.Path"), "value")
                                .map(path -> verb + " /" + path)))
                .sorted()
                .toList();
        try (Stream<Path> files = Files.walk(folder)) {
            List<String> pages = files.map(
                            file -> "/" + folder.relativize(file).toString().replace('\\', '/'))
                    .filter(path -> path.endsWith(".xhtml") && !path.matches("/(WEB-INF|resources)/.*"))
                    .map(path -> path.replaceFirst("\\.xhtml$", ""))
                    .sorted()
                    .toList();
            return new War(pages, servlets, routes);
        }
    }

    private static Stream<String> values(JavaAnnotation<?> annotation, String name) {
        return annotation.get(name).stream()
                .flatMap(value -> value instanceof Object[] several ? Stream.of(several) : Stream.of(value))
                .map(String::valueOf);
    }
}
