package dev.farfield.acceptance.operations;

import dev.farfield.acceptance.support.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A folder that is a small file system of its own, where this user may mount one, and else an ordinary folder. */
record SmallDisk(Path folder, boolean mounted) implements AutoCloseable {
    static SmallDisk create() {
        Path folder = Cli.newFolder();
        return new SmallDisk(folder, run("mount", "-t", "tmpfs", "-o", "size=700m", "none", folder.toString()));
    }

    void fill() throws IOException {
        if (!mounted) {
            throw new IllegalStateException("This would fill the machine's own disk");
        }
        try (var filler = Files.newOutputStream(folder.resolve("filler"))) {
            byte[] block = new byte[1 << 20];
            for (int i = 0; i < 700; i++) {
                filler.write(block);
            }
        } catch (IOException expected) {
            // It is full.
        }
    }

    void free() throws IOException {
        Files.delete(folder.resolve("filler"));
    }

    @Override
    public void close() {
        if (mounted) {
            run("umount", "--lazy", folder.toString());
        }
    }

    private static boolean run(String... command) {
        try {
            return Cli.start(new ProcessBuilder(command), Map.of()).status() == 0;
        } catch (UncheckedIOException noSuchCommand) {
            return false;
        }
    }
}
