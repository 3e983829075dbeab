package dev.farfield.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.acceptance.access.Logos;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Fills a new installation and saves its backup, with what it answered, for {@link ReleaseBackupsIT}. It is not part of
 * the suite: {@code scripts/write-release-backup} runs it.
 */
class ReleaseBackupWriter {
    /** These hold nothing that a lab keeps. */
    private static final String PASSING_TABLES = "login_attempt|backup_status|mail";

    @Test
    void write() throws IOException {
        try (var server = new PackagedServer(Cli.JAR, Cli.newFolder(), Map.of("FARFIELD_BACKUP_EVERY", "off"))
                .launch()
                .awaitReady()) {
            String token = server.http().newToken(server.user(Role.ADMINISTRATOR), Server.PASSWORD);
            Http api = server.http().with("Authorization", "Bearer " + token);
            api.put("/api/v1/settings/logo", Logos.png()).ok();
            server.api(Role.REVIEWER).put("/api/v1/signature", Logos.png()).ok();
            long deviceId = api.post("/api/v1/devices", story("A")).createdId();
            String device = "/api/v1/devices/" + deviceId;
            String evidence = attach(api, device + "/revisions/A");
            approve(server, device + "/revisions/A");
            String first = issue(api, device + "/revisions/A", Map.of("customer", "Exämple Ωμέγα"));
            api.post(device + "/revisions?reason=Higher+gain", story("B")).expect(201);
            api.post(device + "/revisions?reason=Less+power", story("C")).expect(201);
            approve(server, device + "/revisions/C");
            String second = issue(api, device + "/revisions/C", Map.of("replaces", first, "reason", "New antenna"));

            Draft draft = Draft.create(api, "Wideband");
            Draft.edit(api, draft.path(), file -> Draft.power(file, 0).put("dBm", 17.25))
                    .ok();
            List<String> records = new ArrayList<>(addSharedWork(server, api, draft));
            String project = addProject(api, deviceId, draft.deviceId());
            attach(api, project + "/devices/" + deviceId + "/certifications/fcc");
            records.addAll(addChangedModule(server, api, project));
            records.addAll(addEveryKindOfMode(server, api));
            TestDatabase.execute(server.database(), """
                    WITH added AS (INSERT INTO account (username, role, password_hash) VALUES ('signed-on', 'VIEWER', '') RETURNING id)
                    INSERT INTO account_identity SELECT id, 'https://login.example.com', 'subject-1' FROM added""");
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
            records.addAll(List.of(
                    device + "/revisions/A/evidence",
                    device + "/revisions/A/status",
                    device + "/revisions/A/result",
                    device + "/revisions/B",
                    device + "/revisions/C/status",
                    device + "/history",
                    device + "/reports",
                    project + "/history",
                    draft.path()));
            for (String path : records) {
                answers.set(path, api.get(path).ok().json());
            }
            ObjectNode files = kept.putObject("files");
            files.put(evidence, ReleaseBackupsIT.sha256(api.get(evidence).ok()));
            for (String path :
                    List.of(first + "/file?format=pdf", first + "/file?format=xlsx", second + "/file?format=docx")) {
                files.put(
                        "/api/v1/reports/" + path,
                        ReleaseBackupsIT.sha256(
                                api.get("/api/v1/reports/" + path).ok()));
            }
            assertThat(TestDatabase.contents(server.database()))
                    .as("Tables that the backup would leave empty")
                    .allSatisfy((table, rows) -> assertThat(rows.startsWith("0 ") && !table.matches(PASSING_TABLES))
                            .as(table)
                            .isFalse());
            Path folder = Files.createDirectories(ReleaseBackupsIT.FOLDER.resolve(Release.version()));
            Cli backup = Cli.run("backup", folder.resolve("backup.zip"), "--data", server.data());
            assertThat(backup.status()).as(backup::toString).isZero();
            Files.writeString(folder.resolve("expected.json"), kept.toPrettyString() + "\n");
        }
    }

    private static String attach(Http api, String holder) {
        return "/api/v1/evidence/"
                + api.post(holder + "/evidence?name=Data%20sheet.txt", "Gain of " + holder)
                        .createdId();
    }

    private static List<String> addSharedWork(Server server, Http api, Draft draft) {
        long customer = api.post("/api/v1/customers", Map.of("name", "Example", "address", "1 Test Road"))
                .createdId();
        api.post(
                        draft.path() + "/comments",
                        Map.of("text", "Is this the highest power?", "radio", "Radio 0", "mode", "Mode"))
                .expect(201);
        Reply comment = server.api(Role.REVIEWER).post(draft.path() + "/comments", Map.of("text", "Name the antenna"));
        api.with("If-Match", comment.header("ETag"))
                .post("/api/v1/comments/" + comment.createdId() + "/resolve", Map.of("reply", "Done"))
                .ok();
        api.with("If-Match", "\"0\"")
                .put("/api/v1/account/mail", Map.of("address", "lab@example.com", "wanted", true))
                .ok();
        return List.of("/api/v1/customers/" + customer, draft.path() + "/comments", "/api/v1/account/mail");
    }

    /** An approved host in the project, which the change to its module leaves out of date and failing. */
    private static List<String> addChangedModule(Server server, Http api, String project) {
        String module = """
                {"name": "WM-1", "fccId": "2ABCD-WM1", "grant": {"leastDistanceCm": 20}, "radios": [{"name": "Wi-Fi",
                 "modes": [{"name": "11b", "fromMHz": 2412, "power": {"kind": "conducted", "dBm": %s}}]}]}""";
        long moduleId = api.post("/api/v1/modules", module.formatted(20)).createdId();
        String modulePath = "/api/v1/modules/" + moduleId;
        attach(api, modulePath);
        long antennaId = api.post("/api/v1/antennas", """
                {"name": "Whip", "partNumber": "W-24", "gains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 2}]}""").createdId();
        attach(api, "/api/v1/antennas/" + antennaId);
        long host = api.post(
                        "/api/v1/devices",
                        Map.of(
                                "model",
                                "Host",
                                "radios",
                                List.of(),
                                "distanceCm",
                                20,
                                "ruleSets",
                                List.of("fcc", "eu")))
                .createdId();
        String revision = "/api/v1/devices/" + host + "/revisions/A";
        api.with("If-Match", api.get(revision).header("ETag"))
                .post(revision + "/modules", Map.of("moduleId", moduleId, "antennaId", antennaId))
                .ok();
        approve(server, revision);
        api.post(project + "/devices", Map.of("deviceIds", List.of(host))).ok();
        api.with("If-Match", api.get(modulePath).header("ETag"))
                .put(modulePath, module.formatted(40))
                .ok();
        return List.of(modulePath, modulePath + "/history", revision, revision + "/status", revision + "/evidence");
    }

    /** Between them they have named bands, measured fields, antenna alternatives, own distances and outside results. */
    private static List<String> addEveryKindOfMode(Server server, Http api) {
        List<String> paths = new ArrayList<>();
        for (String example : List.of(
                "tracker",
                "earbud",
                "laptop",
                "charger",
                "cases/device-antenna-options",
                "cases/device-sar-covered",
                "gateway")) {
            Reply created = api.post("/api/v1/devices", Cli.ROOT.resolve("examples/" + example + ".json"));
            String device = "/api/v1/devices/" + created.createdId();
            String revision =
                    device + "/revisions/" + created.json().get("revision").asText();
            approve(server, revision);
            paths.addAll(List.of(revision, revision + "/result"));
        }
        return paths;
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
                        Map.of(
                                "nonPassingConfirmed",
                                true,
                                "acknowledged",
                                submitted.json().get("cautions").findValuesAsText("key")))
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
