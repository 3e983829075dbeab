package dev.farfield.launcher.database;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.farfield.db.OperationException;
import dev.farfield.db.embedded.Cluster;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The {@code --data} option, and the layout of the folder it names. */
public final class DataFolder {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Folder for the embedded database and the logs (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of(System.getProperty("farfield.data", "data"));

    public Path path() {
        return folder.toAbsolutePath().normalize();
    }

    /** A folder inside this one, made if it is missing. */
    public Path subfolder(String name) throws IOException {
        return Files.createDirectories(writable().resolve(name));
    }

    Cluster cluster() {
        return new Cluster(path().resolve("postgres"));
    }

    /** Takes the folder for this process unless another has it. The system frees it however the process ends. */
    Optional<FileChannel> lock() throws IOException {
        FileChannel channel = FileChannel.open(writable().resolve("farfield.lock"), CREATE, WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        return Optional.of(channel);
    }

    private Path writable() {
        Path path = path();
        path.toFile().mkdirs();
        if (!Files.isDirectory(path) || !Files.isWritable(path)) {
            throw new OperationException("The data folder " + path + " is not a folder that "
                    + System.getProperty("user.name") + " can write to. Choose another with --data.");
        }
        return path;
    }
}
