package dev.farfield.db.backup;

import static dev.farfield.db.TestDatabase.contents;
import static dev.farfield.db.TestDatabase.execute;
import static dev.farfield.db.TestDatabase.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.farfield.db.Database;
import dev.farfield.db.OperationException;
import dev.farfield.db.Schema;
import dev.farfield.db.TestDatabase;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    private static final String OLDER = "classpath:sample/first";
    private static final String NEWER = "classpath:sample";

    private final Database source = TestDatabase.empty();
    private final Database target = TestDatabase.empty();
    private Path file;

    @BeforeEach
    void backUp(@TempDir Path folder) throws IOException, SQLException {
        new Schema(source, OLDER).migrate();
        execute(source, """
                INSERT INTO batch ("Odd ""name\""") VALUES (E'tab\\t, line\\n\\\\.\\n, \\\\N, λ 天'), (''), (NULL);
                INSERT INTO sample (id, batch_id, reading, scan, taken)
                    VALUES (1, 1, 0.1::float8 + 0.2::float8, '\\x00ff0a', now()), (2, 3, 5e-324, NULL, NULL);
                UPDATE batch SET best_sample = 2 WHERE id = 1;
                SELECT nextval('batch_number'), nextval('batch_number')
                """);
        file = folder.resolve("lab backup.zip");
        Backup.write(source, file);
    }

    private void restore(String migrations) throws IOException, SQLException {
        Restore.into(new Schema(target, migrations), BackupFile.verified(file));
    }

    @Test
    void bringsBackRowsSequencesAndGuards() throws IOException, SQLException {
        restore(OLDER);
        assertThat(contents(target)).isEqualTo(contents(source)).containsKeys("batch", "sample", "setting");
        assertThat(query(target, "INSERT INTO batch DEFAULT VALUES RETURNING id"))
                .isEqualTo("4");
        assertThat(query(target, "SELECT nextval('batch_number')")).isEqualTo("101");
        assertThatThrownBy(() -> execute(target, "TRUNCATE setting")).hasMessageContaining("frozen");
        assertThatThrownBy(() -> execute(target, "UPDATE sample SET batch_id = 9"))
                .hasMessageContaining("foreign key");
    }

    @Test
    void seesOneMomentWhileOthersWrite() throws Exception {
        var backup = new FutureTask<>(() -> Backup.write(source, file));
        try (var writer = source.connect();
                var statement = writer.createStatement()) {
            // Holds the backup between two tables, then commits a change to both.
            writer.setAutoCommit(false);
            statement.execute("LOCK sample");
            Thread.startVirtualThread(backup);
            await().until(() -> !query(source, "SELECT count(*) FROM pg_locks WHERE NOT granted")
                    .equals("0"));
            statement.execute("INSERT INTO batch DEFAULT VALUES; INSERT INTO sample (id, batch_id) VALUES (3, 4)");
            writer.commit();
        }
        assertThat(backup.get().rows()).isEqualTo(6);
        restore(OLDER);
        assertThat(query(target, "SELECT max(id) FROM sample")).isEqualTo("2");
    }

    @Test
    void migratesAnOlderBackup() throws IOException, SQLException {
        restore(NEWER);
        assertThat(query(target, "SELECT count(*) FROM batch WHERE colour = 'grey'"))
                .isEqualTo("3");
    }

    @Test
    void refusesANewerBackup() throws IOException, SQLException {
        new Schema(source, NEWER).migrate();
        Backup.write(source, file);
        assertThatThrownBy(() -> restore(OLDER)).hasMessageContaining("newer Farfield");
        assertThat(contents(target)).isEmpty();

        edit(Manifest.ENTRY, text -> "format=2");
        assertThatThrownBy(() -> restore(NEWER)).hasMessageContaining("newer Farfield");
    }

    @Test
    void refusesATargetThatHoldsAnything() {
        execute(target, "CREATE TABLE theirs AS SELECT 1");
        assertThatThrownBy(() -> restore(OLDER)).hasMessageContaining("not empty");
        assertThat(contents(target)).containsOnlyKeys("theirs");
    }

    @Test
    void refusesChangedRows() throws IOException {
        edit("tables/setting.copy", text -> text.replace("seeded", "edited"));
        assertThatThrownBy(() -> restore(OLDER)).hasMessageContaining("rows of setting do not match");
    }

    @Test
    void anyDamagedByteIsRefusedOrHarmless() throws IOException {
        Manifest intact = BackupFile.verified(file).manifest();
        byte[] bytes = Files.readAllBytes(file);
        for (int i = 0; i < bytes.length; i++) {
            Path cut = Files.write(file.resolveSibling("cut" + i), Arrays.copyOf(bytes, i));
            assertThatThrownBy(() -> BackupFile.verified(cut)).hasMessageContaining("damaged");
            byte[] flipped = bytes.clone();
            flipped[i] ^= 0x10;
            try {
                assertThat(BackupFile.verified(Files.write(file.resolveSibling("flipped" + i), flipped))
                                .manifest())
                        .isEqualTo(intact);
            } catch (OperationException refused) {
                assertThat(refused).hasMessageContaining("damaged");
            }
        }
    }

    @Test
    void aRestoreThatFailsLeavesTheTargetEmptyForAnotherTry() throws IOException, SQLException {
        edit(Manifest.ENTRY, text -> text.replace("table.1.rows=2", "table.1.rows=5"));
        assertThatThrownBy(() -> restore(OLDER)).hasMessageContaining("left empty");
        Backup.write(source, file);
        restore(OLDER);
        assertThat(contents(target)).isEqualTo(contents(source));
    }

    @Test
    void doesNotOverwriteAnotherKindOfFile() throws IOException {
        Files.writeString(file, "notes");
        assertThatThrownBy(() -> Backup.write(source, file)).hasMessageContaining("not a Farfield backup");
        assertThat(file).hasContent("notes");
    }

    private void edit(String entry, UnaryOperator<String> change) throws IOException {
        try (var zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath(entry), change.apply(Files.readString(zip.getPath(entry))));
        }
    }
}
