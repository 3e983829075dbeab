package dev.farfield.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Server;
import dev.farfield.documents.devicefile.DeviceFile;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Enters a portfolio through the API, so that it has the history, summaries and frozen results that real work leaves. */
final class Loader {
    static final int DEVICES_PER_PROJECT = 10;

    /** One device in this many has its current revision in review. */
    static final int IN_REVIEW_ONE_IN = 20;

    private final Http engineer;
    private final Http reviewer;
    private final AtomicInteger entered = new AtomicInteger();

    Loader(Server server) {
        Http admin =
                server.http().with("Authorization", "Bearer " + server.http().newToken("admin", Server.PASSWORD));
        admin.post("/api/v1/users", Map.of("username", "engineer", "role", "engineer", "password", Server.PASSWORD))
                .ok();
        engineer = server.http().with("Authorization", "Bearer " + server.http().newToken("engineer", Server.PASSWORD));
        reviewer = admin;
    }

    /** Returns the devices' ids by their numbers. */
    List<Long> load(int size) {
        // The first devices come one by one, so that the shared antenna enters the catalogue once.
        List<Long> first = IntStream.range(0, 2).mapToObj(this::device).toList();
        List<Long> ids = Stream.concat(
                        first.stream(), IntStream.range(2, size).parallel().mapToObj(this::device).toList().stream())
                .toList();
        for (int project = 0; project < size / DEVICES_PER_PROJECT; project++) {
            long id = engineer.post(
                            "/api/v1/projects",
                            Map.of(
                                    "name",
                                    "Programme " + project,
                                    "customer",
                                    "Maker " + project % 300,
                                    "owner",
                                    "engineer",
                                    "dueDate",
                                    LocalDate.of(2027, 1, 1)
                                            .plusDays(project * 37L % 365)
                                            .toString(),
                                    "notes",
                                    "",
                                    "ruleSets",
                                    Portfolio.MARKETS))
                    .createdId();
            engineer.post(
                            "/api/v1/projects/" + id + "/devices",
                            Map.of(
                                    "deviceIds",
                                    ids.subList(project * DEVICES_PER_PROJECT, (project + 1) * DEVICES_PER_PROJECT)))
                    .ok();
        }
        return ids;
    }

    private long device(int number) {
        Reply created = engineer.post("/api/v1/devices", DeviceFile.write(Portfolio.device(number, 0)));
        long id = created.createdId();
        String revisions = "/api/v1/devices/" + id + "/revisions";
        Reply submitted = step(engineer, created, revisions + "/A/submit", Map.of());
        List<String> cautions = submitted.json().get("cautions").findValues("key").stream()
                .map(JsonNode::asText)
                .toList();
        step(
                reviewer,
                submitted,
                revisions + "/A/approve",
                Map.of("acknowledged", cautions, "nonPassingConfirmed", true));
        engineer.post(revisions, DeviceFile.write(Portfolio.device(number, 1))).ok();
        Reply current = engineer.post(revisions, DeviceFile.write(Portfolio.device(number, 2)))
                .ok();
        if (number % IN_REVIEW_ONE_IN == 0) {
            step(engineer, current, revisions + "/C/submit", Map.of());
        }
        if (entered.incrementAndGet() % 500 == 0) {
            System.err.println("Devices entered: " + entered);
        }
        return id;
    }

    private static Reply step(Http user, Reply seen, String path, Map<String, Object> body) {
        return user.with("If-Match", seen.header("ETag")).post(path, body).ok();
    }
}
