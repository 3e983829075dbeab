package dev.farfield.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.PackagedServer;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import dev.farfield.core.Release;
import dev.farfield.db.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Fills a new installation and saves its backup, with what it answered, for {@link ReleaseBackupsIT}. It is not part of
 * the suite: {@code scripts/write-release-backup} runs it.
 */
class ReleaseBackupWriter {
    @Test
    void write() throws IOException {
        try (var server = PackagedServer.start()) {
            String token = server.http().newToken(server.user(Role.ADMINISTRATOR), Server.PASSWORD);
            Http api = server.http().with("Authorization", "Bearer " + token);
            long deviceId = api.post("/api/v1/devices", story("A")).createdId();
            String device = "/api/v1/devices/" + deviceId;
            approve(server, device + "/revisions/A");
            String first = issue(api, device + "/revisions/A", Map.of("customer", "Exämple Ωμέγα"));
            api.post(device + "/revisions?reason=Higher+gain", story("B")).expect(201);
            api.post(device + "/revisions?reason=Less+power", story("C")).expect(201);
            approve(server, device + "/revisions/C");
            String second = issue(api, device + "/revisions/C", Map.of("replaces", first, "reason", "New antenna"));

            Draft draft = Draft.create(api, "Wideband");
            Draft.edit(api, draft.path(), file -> Draft.power(file, 0).put("dBm", 17.25))
                    .ok();
            String project = addProject(api, deviceId, draft.deviceId());
            api.put(
                            "/api/v1/confirmations/" + unconfirmedTable(api),
                            Map.of("checkedBy", "reviewer", "checkedOn", "2026-01-05"))
                    .ok();
            // Tokens last two years at most, and this one must open the backup for longer.
            TestDatabase.execute(server.database(), "UPDATE api_token SET expires_at = '2999-01-01'");

            ObjectNode kept = Reply.JSON
                    .createObjectNode()
                    .put("token", token)
                    .put("password", Server.PASSWORD)
                    .put("device", deviceId);
            ObjectNode answers = kept.putObject("answers");
            for (String path : List.of(
                    device + "/revisions/A/status",
                    device + "/revisions/A/result",
                    device + "/revisions/B",
                    device + "/revisions/C/status",
                    device + "/history",
                    device + "/reports",
                    project + "/history",
                    draft.path())) {
                answers.set(path, api.get(path).ok().json());
            }
            ObjectNode files = kept.putObject("files");
            for (String path :
                    List.of(first + "/file?format=pdf", first + "/file?format=xlsx", second + "/file?format=docx")) {
                files.put(
                        "/api/v1/reports/" + path,
                        ReleaseBackupsIT.sha256(
                                api.get("/api/v1/reports/" + path).ok()));
            }
            Path folder = Files.createDirectories(ReleaseBackupsIT.FOLDER.resolve(Release.version()));
            Cli backup = Cli.run("backup", folder.resolve("backup.zip"), "--data", server.data());
            assertThat(backup.status()).as(backup::toString).isZero();
            Files.writeString(folder.resolve("expected.json"), kept.toPrettyString() + "\n");
        }
    }

    private static Path story(String revision) {
        return Cli.ROOT.resolve("examples/story/" + revision + ".json");
    }

    private static void approve(Server server, String revision) {
        Http engineer = server.api(Role.ENGINEER);
        Reply submitted = engineer.with("If-Match", engineer.get(revision).ok().header("ETag"))
                .post(revision + "/submit", Map.of())
                .ok();
        server.api(Role.REVIEWER)
                .with("If-Match", submitted.header("ETag"))
                .post(
                        revision + "/approve",
                        Map.of("acknowledged", submitted.json().get("cautions").findValuesAsText("key")))
                .ok();
    }

    private static String issue(Http api, String revision, Map<String, String> request) {
        return api.post(revision + "/reports", request)
                .expect(201)
                .json()
                .get("number")
                .asText();
    }

    private static String addProject(Http api, long approved, long draft) {
        Map<String, Object> details = Map.of(
                "name",
                "Camera launch",
                "customer",
                "Example",
                "dueDate",
                "2027-03-31",
                "ruleSets",
                List.of("fcc", "eu"));
        String project =
                "/api/v1/projects/" + api.post("/api/v1/projects", details).createdId();
        api.post(project + "/devices", Map.of("deviceIds", List.of(approved, draft)))
                .ok();
        api.with("If-Match", "\"0\"")
                .put(
                        project + "/devices/" + approved + "/certifications/fcc",
                        Map.of("stage", "granted", "reference", "ABC-CAM1", "date", "2026-02-02"))
                .ok();
        return project;
    }

    private static String unconfirmedTable(Http api) {
        for (var table : api.get("/api/v1/rules/ised-6").ok().json().get("tables")) {
            if (table.get("confirmation").asText().equals("unconfirmed")) {
                return table.get("id").asText();
            }
        }
        throw new AssertionError("No table is left to confirm");
    }
}
