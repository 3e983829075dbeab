package dev.farfield.persistence.evidence;

import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/** The content of files, by its hash. It is in the database, so every node has it and a backup holds it. */
@ApplicationScoped
@Transactional
public class StoredFiles {
    /** As text in a backup, a chunk is a line of twice this length. */
    private static final int CHUNK_BYTES = 256 * 1024;

    @Inject
    Sql sql;

    /** Keeps others from storing or dropping this content. Take it before a device's lock. */
    void lock(String sha256) {
        sql.each("select pg_advisory_xact_lock(hashtext('file'), hashtext(?))", row -> {}, sha256);
    }

    void store(ReceivedFile file) {
        lock(file.sha256());
        if (sql.update("insert into stored_file values (?, ?) on conflict do nothing", file.sha256(), file.size())
                == 1) {
            for (int position = 0; (long) position * CHUNK_BYTES < file.size(); position++) {
                sql.update(
                        "insert into stored_chunk values (?, ?, ?)",
                        file.sha256(),
                        position,
                        file.part((long) position * CHUNK_BYTES, CHUNK_BYTES));
            }
        }
    }

    void dropIfUnused(String sha256) {
        sql.update(
                "delete from stored_file f where sha256 = ? and not exists (select from attachment where sha256 = f.sha256)",
                sha256);
    }

    byte[] chunk(String sha256, int position) {
        return sql.first(
                        "select content from stored_chunk where sha256 = ? and position = ?",
                        row -> row.getBytes(1),
                        sha256,
                        position)
                .orElseThrow(() -> new NotFoundException("The file was removed while it was being read."));
    }
}
