package dev.farfield.acceptance.operations;

import static dev.farfield.db.TestDatabase.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.PackagedServer;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.db.Database;
import dev.farfield.db.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every release's backup must open in this one, and survive the trip from embedded to external and back. */
class ReleaseBackupsIT {
    static final Path FOLDER = Cli.ROOT.resolve("acceptance/src/test/resources/release-backups");

    static Stream<String> releases() {
        return Stream.of(FOLDER.toFile().list()).sorted();
    }

    static String sha256(Reply reply) {
        return DigestUtils.sha256Hex(reply.bytes());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void opensAndMovesBetweenDatabases(String release) throws IOException {
        Path backup = FOLDER.resolve(release).resolve("backup.zip");
        JsonNode expected = Reply.JSON.readTree(Files.readString(backup.resolveSibling("expected.json")));
        Path folder = Cli.newFolder();
        Path data = folder.resolve("data");

        Database external = TestDatabase.empty();
        assertDone(Cli.run(PackagedServer.settingsFor(external), "restore", backup));
        assertDone(Cli.run(PackagedServer.settingsFor(external), "backup", folder.resolve("external.zip")));
        assertDone(Cli.run("restore", folder.resolve("external.zip"), "--data", data));
        assertThat(Cli.run("restore", backup, "--data", data).err()).contains("not empty");

        try (var server = new PackagedServer(Cli.JAR, data, Map.of()).launch().awaitReady()) {
            Http api = server.http()
                    .with("Authorization", "Bearer " + expected.get("token").asText());
            for (var answer : expected.get("answers").properties()) {
                assertKept(
                        answer.getKey(),
                        answer.getValue(),
                        api.get(answer.getKey()).ok().json());
            }
            for (var file : expected.get("files").properties()) {
                assertThat(sha256(api.get(file.getKey()).ok()))
                        .isEqualTo(file.getValue().asText());
            }
            server.http()
                    .withSession("reviewer", expected.get("password").asText())
                    .get("/history")
                    .expect(200);
            for (String format : List.of("pdf", "docx", "xlsx")) {
                api.get("/api/v1/devices/" + expected.get("device") + "/revisions/A/report?format=" + format)
                        .expect(200);
            }
            api.post("/api/v1/devices/" + expected.get("device") + "/revisions/A/copies", null)
                    .expect(201);
            assertThatThrownBy(() -> TestDatabase.execute(server.database(), "UPDATE mode SET tolerance_db = 0"))
                    .hasMessageContaining("frozen");

            Database another = TestDatabase.empty();
            assertDone(Cli.run("backup", folder.resolve("running.zip"), "--data", data));
            assertDone(Cli.run(PackagedServer.settingsFor(another), "restore", folder.resolve("running.zip")));
            assertThat(contents(another)).isEqualTo(contents(server.database()));
        }
    }

    private static void assertDone(Cli run) {
        assertThat(run.status()).as(run::toString).isZero();
    }

    // A later release may add fields. With new rules, it also flags revisions, which raises their version.
    private static void assertKept(String place, JsonNode expected, JsonNode actual) {
        if (expected.isObject()) {
            expected.properties().stream()
                    .filter(field -> !field.getKey().matches("version|rulesChanged"))
                    .forEach(field ->
                            assertKept(place + "." + field.getKey(), field.getValue(), actual.path(field.getKey())));
        } else if (expected.isArray()) {
            // From the end, since history lists the newest first.
            for (int i = 1; i <= expected.size(); i++) {
                assertKept(place + "[-" + i + "]", expected.get(expected.size() - i), actual.path(actual.size() - i));
            }
        } else {
            assertThat(actual).as(place).isEqualTo(expected);
        }
    }
}
