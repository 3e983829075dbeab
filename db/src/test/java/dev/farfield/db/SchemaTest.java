package dev.farfield.db;

import static dev.farfield.db.TestDatabase.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SchemaTest {
    private static final String OLDER = "classpath:sample/first";
    private static final String NEWER = "classpath:sample";

    @Test
    void thisReleasesMigrationsApplyWithoutSuperuser() {
        Database database = TestDatabase.fresh();
        Schema.Versions versions = new Schema(database).versions();
        assertThat(versions.installed()).isEqualTo(versions.latest());
        assertThat(query(database, "SHOW is_superuser")).isEqualTo("off");
    }

    @Test
    void upgradesAnOlderSchemaAndRefusesANewerOne() {
        Database database = TestDatabase.empty();
        assertThat(new Schema(database, NEWER).versions().needUpgrade()).isFalse();
        new Schema(database, OLDER).migrate();
        assertThat(new Schema(database, NEWER).versions().needUpgrade()).isTrue();
        new Schema(database, NEWER).migrate();
        assertThat(new Schema(database, NEWER).versions()).isEqualTo(new Schema.Versions(2, 2));
        assertThatThrownBy(new Schema(database, OLDER)::migrate)
                .isInstanceOf(OperationException.class)
                .hasMessageContaining("schema version 2")
                .hasMessageContaining("up to 1");
    }

    @Test
    void nodesStartingTogetherMigrateOnce() {
        Database database = TestDatabase.empty();
        Stream.generate(() ->
                        CompletableFuture.runAsync(new Schema(database, NEWER)::migrate, Thread::startVirtualThread))
                .limit(4)
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(query(database, "SELECT string_agg(version, ',' ORDER BY version) FROM flyway_schema_history"))
                .isEqualTo("1,2");
    }
}
