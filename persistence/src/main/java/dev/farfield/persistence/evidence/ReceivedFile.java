package dev.farfield.persistence.evidence;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A file that has arrived whole. It waits on disk, so that a slow sender holds neither memory nor a connection. */
public final class ReceivedFile implements AutoCloseable {
    public static final long MAX_BYTES = 100L * 1024 * 1024;
    public static final String LIMIT = "A file of evidence can have at most 100 MB.";

    private final FileChannel spool;
    private final long size;
    private final String sha256;

    /** The file went on past the limit. */
    public static final class TooLargeException extends RefusedException {
        private static final long serialVersionUID = 1L;

        TooLargeException() {
            super(LIMIT);
        }
    }

    private ReceivedFile(FileChannel spool, long size, String sha256) {
        this.spool = spool;
        this.size = size;
        this.sha256 = sha256;
    }

    /** Reads to the end, or until the limit is passed. */
    public static ReceivedFile read(InputStream content) throws IOException {
        FileChannel spool = FileChannel.open(
                Files.createTempFile("farfield-evidence", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            MessageDigest digest = digest();
            OutputStream out = new DigestOutputStream(Channels.newOutputStream(spool), digest);
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int count = next(content, buffer); count >= 0; count = next(content, buffer)) {
                size += count;
                if (size > MAX_BYTES) {
                    throw new TooLargeException();
                }
                out.write(buffer, 0, count);
            }
            if (size == 0) {
                throw new InvalidInputException("file", "is empty");
            }
            return new ReceivedFile(spool, size, HexFormat.of().formatHex(digest.digest()));
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    /** A sender that goes away is no fault of the server's, as a full disk would be. */
    private static int next(InputStream content, byte[] buffer) {
        try {
            return content.read(buffer);
        } catch (IOException e) {
            throw new InvalidInputException("file", "was cut short on its way, so it was not attached");
        }
    }

    static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    long size() {
        return size;
    }

    String sha256() {
        return sha256;
    }

    /** Up to so many bytes, from an offset on. */
    byte[] part(long offset, int most) {
        try {
            return Channels.newInputStream(spool.position(offset)).readNBytes(most);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
