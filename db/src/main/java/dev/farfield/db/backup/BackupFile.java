package dev.farfield.db.backup;

import dev.farfield.db.OperationException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.time.DateTimeException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A backup whose every checksum has been found right. */
public record BackupFile(Path path, Manifest manifest) {
    private static final int MAX_MANIFEST_BYTES = 1 << 20;

    /** Reads the whole file, and refuses it if it is damaged or of a later format. */
    public static BackupFile verified(Path path) {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw new OperationException(path + ": there is no such file, or it cannot be read.");
        }
        try (var zip = new ZipFile(path.toFile())) {
            Manifest manifest = manifestOf(zip);
            if (manifest.format() > Manifest.FORMAT) {
                throw newer(path);
            }
            for (Manifest.Table table : manifest.tables()) {
                var digest = Manifest.sha256();
                try (var in = new DigestInputStream(rows(zip, table), digest)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
                if (!HexFormat.of().formatHex(digest.digest()).equals(table.sha256())) {
                    throw new IOException("the rows of " + table.name() + " do not match their checksum");
                }
            }
            return new BackupFile(path, manifest);
        } catch (IOException | IllegalArgumentException | DateTimeException e) {
            throw new OperationException(
                    path + " is damaged or is not a Farfield backup: " + e.getMessage() + ". Nothing was restored.", e);
        }
    }

    static OperationException newer(Path path) {
        return new OperationException(
                path + " was written by a newer Farfield. Restore it with that version. Nothing was restored.");
    }

    static InputStream rows(ZipFile zip, Manifest.Table table) throws IOException {
        return zip.getInputStream(entry(zip, Manifest.entryOf(table.name())));
    }

    private static Manifest manifestOf(ZipFile zip) throws IOException {
        ZipEntry entry = entry(zip, Manifest.ENTRY);
        try (var in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(MAX_MANIFEST_BYTES);
            // ZipFile does not check this itself.
            var crc = new CRC32();
            crc.update(bytes);
            if (crc.getValue() != entry.getCrc()) {
                throw new IOException("its manifest does not match its checksum");
            }
            return Manifest.read(new ByteArrayInputStream(bytes));
        }
    }

    private static ZipEntry entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it lacks " + name);
        }
        return entry;
    }
}
