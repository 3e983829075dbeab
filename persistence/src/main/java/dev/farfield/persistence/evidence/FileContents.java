package dev.farfield.persistence.evidence;

import dev.farfield.persistence.RefusedException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;

/** Gives out files a chunk at a time, each read in a transaction of its own, so that a slow reader holds no connection. */
@ApplicationScoped
public class FileContents {
    @Inject
    StoredFiles files;

    /** A file that no longer has its hash is never given whole: its last chunk is held back. */
    public void write(Attachment file, OutputStream out) throws IOException {
        MessageDigest digest = ReceivedFile.digest();
        long read = 0;
        for (int position = 0; read < file.size(); position++) {
            byte[] chunk = files.chunk(file.sha256(), position);
            digest.update(chunk);
            read += chunk.length;
            if (read >= file.size()
                    && !HexFormat.of().formatHex(digest.digest()).equals(file.sha256())) {
                throw new RefusedException(file.name()
                        + " no longer matches its hash: it was changed outside Farfield. Restore it from a backup.");
            }
            out.write(chunk);
        }
    }
}
