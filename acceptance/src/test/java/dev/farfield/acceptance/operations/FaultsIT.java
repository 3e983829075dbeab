package dev.farfield.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.PackagedServer;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import dev.farfield.db.TestDatabase;
import dev.farfield.db.backup.BackupFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One server, with metrics and frequent backups, whose database stalls, is locked and runs out of disk. */
class FaultsIT {
    private static final ConditionFactory SOON = await().atMost(Duration.ofMinutes(1));
    private static final Set<Integer> STATUSES_WHILE_STARTING = new HashSet<>();
    private static SmallDisk disk;
    private static PackagedServer server;
    private static Http api;
    private static Http pages;

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @BeforeAll
    static void start() throws IOException {
        disk = SmallDisk.create();
        Map<String, String> settings =
                Map.of("FARFIELD_METRICS_TOKEN", "scraper", "FARFIELD_BACKUP_EVERY", "4s", "FARFIELD_BACKUP_KEEP", "2");
        server = new PackagedServer(Cli.JAR, disk.folder(), settings)
                .onPort(Cli.freePort())
                .launch();
        await().atMost(Duration.ofMinutes(3))
                .ignoreException(UncheckedIOException.class)
                .until(() -> {
                    STATUSES_WHILE_STARTING.add(server.http().get("/login").status());
                    return STATUSES_WHILE_STARTING.contains(200);
                });
        api = server.awaitReady().api(Role.ENGINEER);
        pages = server.http().withSession(server.user(Role.ENGINEER), Server.PASSWORD);
        pages.get("/devices").expect(200);
    }

    @AfterAll
    static void stop() {
        try (SmallDisk unused = disk) {
            server.close();
        }
    }

    @Test
    void thePortIsClosedUntilTheApplicationAnswers() {
        assertThat(STATUSES_WHILE_STARTING).containsExactly(200);
    }

    @Test
    void aStalledDatabaseIsReportedInTimeAndNothingNeedsRestarting() throws IOException, SQLException {
        Draft draft = Draft.create(api, Server.unique("Antenna"));
        CompletableFuture<Reply> underWay;
        try (var holder = server.database().connect();
                var statement = holder.createStatement()) {
            statement.execute("BEGIN; SELECT FROM device WHERE id = " + draft.deviceId() + " FOR UPDATE");
            underWay = later(() -> raise(draft));
            SOON.until(() -> metric("lock_waiters") == 1);
            List<ProcessHandle> postgres = Stream.concat(
                            Stream.of(server.postgres()), server.postgres().children())
                    .toList();
            signal("STOP", postgres);
            try {
                List<CompletableFuture<Reply>> crowd = Stream.generate(
                                () -> later(() -> within(15, () -> pages.get("/devices"))))
                        .limit(100)
                        .toList();
                within(5, () -> server.http().get("/health")).expect(503);
                assertThat(metric("database_up")).isZero();
                assertThat(within(10, underWay::join).expect(503).text()).contains("cannot reach its database");
                crowd.forEach(page -> assertThat(page.join().expect(503).text()).contains("again in a moment"));
                assertThat(within(2, () -> pages.get("/devices")).expect(503).text())
                        .contains("The database is not available");
            } finally {
                signal("CONT", postgres);
            }
        }
        SOON.until(() -> server.http().get("/health").status() == 200);
        pages.get("/devices").expect(200);
        raise(draft).ok();
        assertThat(draft.entries(server.database())).isEqualTo(2);
    }

    @Test
    void waitingWritersAreToldToTryAgainAndLeaveRoomForEveryoneElse() throws SQLException {
        Draft locked = Draft.create(api, Server.unique("Antenna"));
        Draft unrelated = Draft.create(api, Server.unique("Antenna"));
        try (var holder = server.database().connect();
                var statement = holder.createStatement()) {
            statement.execute("BEGIN; SELECT FROM device WHERE id = " + locked.deviceId() + " FOR UPDATE");
            List<CompletableFuture<Reply>> writers = Stream.generate(() -> later(() -> within(15, () -> raise(locked))))
                    .limit(25)
                    .toList();
            SOON.until(() -> metric("lock_waiters") >= 4);

            server.http().get("/health").expect(200);
            pages.get("/devices").expect(200);
            raise(unrelated).ok();
            assertThat(writers).anyMatch(writer -> !writer.isDone());
            for (CompletableFuture<Reply> writer : writers) {
                assertThat(writer.join().expect(503).json().get("title").asText())
                        .isEqualTo("Busy, try again");
                assertThat(writer.join().header("Retry-After")).isNotEmpty();
            }
        }
        assertThat(locked.entries(server.database())).isEqualTo(1);
        assertThat(metric("lock_wait_seconds_total")).isGreaterThan(4);
        assertThat(metric("request_seconds_count{kind=\"api\",method=\"PUT\",status=\"503\"}"))
                .isGreaterThanOrEqualTo(25);
        raise(locked).ok();
    }

    @Test
    void aFullDiskIsNamedLosesNothingAndIsOverWhenSpaceReturns() throws IOException {
        assumeTrue(disk.mounted(), "Mounting a small disk takes root");
        List<Draft> acknowledged = new ArrayList<>(List.of(Draft.create(api, "Before")));
        String file = api.get(acknowledged.getFirst().path()).ok().text();
        disk.fill();
        try {
            Reply reply = api.post("/api/v1/devices", file);
            for (; reply.status() == 201 && acknowledged.size() < 500; reply = api.post("/api/v1/devices", file)) {
                acknowledged.add(new Draft(reply.createdId()));
            }
            assertThat(reply.expect(507).text()).contains("disk is full");
            SOON.until(() -> server.run().err().contains("The scheduled backup failed"));
            assertThat(backups()).isNotEmpty();
        } finally {
            disk.free();
        }
        SOON.until(() -> server.http().get("/health").status() == 200);
        assertThat(TestDatabase.query(
                        server.database(),
                        "SELECT count(*) FROM device WHERE id >= "
                                + acknowledged.getFirst().deviceId()))
                .isEqualTo("" + acknowledged.size());
        acknowledged.getLast().assertSummariesAreCurrent(api, server.database());
        Draft.create(api, "After");
        SOON.until(() -> metric("backup_failing") == 0);
    }

    /** The audit rows are written once the use case has returned. A deferred trigger then fails the COMMIT itself. */
    @ParameterizedTest
    @CsvSource({
        "NOT DEFERRABLE, RAISE disk_full, 507, disk is full",
        "INITIALLY DEFERRED, RAISE disk_full, 507, disk is full",
        "INITIALLY DEFERRED, RAISE serialization_failure, 409, collided",
        "INITIALLY DEFERRED, RAISE foreign_key_violation, 409, nothing was saved",
        "INITIALLY DEFERRED, PERFORM pg_terminate_backend(pg_backend_pid()), 503, check whether your last change"
    })
    void aFailureAtTheCommitIsExplainedLikeAnyOther(String timing, String fault, int status, String words) {
        Draft draft = Draft.create(api, Server.unique("Antenna"));
        TestDatabase.execute(server.database(), """
                CREATE FUNCTION fault() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN %s; RETURN NULL; END $$;
                CREATE CONSTRAINT TRIGGER fault AFTER INSERT ON mode_audit %s FOR EACH ROW EXECUTE FUNCTION fault()""".formatted(fault, timing));
        try {
            assertThat(raise(draft).expect(status).text()).contains(words);
        } finally {
            TestDatabase.execute(server.database(), "DROP FUNCTION fault CASCADE");
        }
        assertThat(draft.entries(server.database())).isEqualTo(1);
        raise(draft).ok();
    }

    @Test
    void backupsAreTakenThinnedOutAndShownToAdministrators() throws IOException {
        SOON.until(() -> metric("backup_age_seconds") < 60 && backups().size() == 2);
        assertThat(BackupFile.verified(backups().getLast()).manifest().rows()).isPositive();

        var page = browsers.logIn(server, server.user(Role.ADMINISTRATOR));
        page.navigate("/backups");
        assertThat(page.innerText("#last-success")).containsPattern("20\\d\\d.* kB");
        assertThat(page.innerText("main")).contains("Every 4 s, keeping the last 2");
        Browsers.assertAccessible(page);
        Browsers.screenshot(page, "backups");
    }

    @Test
    void metricsNeedTheirOwnToken() {
        server.http().get("/metrics").expect(401);
        api.get("/metrics").expect(401);
        pages.get("/metrics").expect(401);
        assertThat(metric("pool_connections{state=\"idle\"}") + metric("pool_connections{state=\"in_use\"}"))
                .isBetween(1.0, 20.0);
    }

    private static Reply raise(Draft draft) {
        return Draft.edit(api, draft.path(), device -> Draft.power(device, 0).put("dBm", 1));
    }

    private static List<Path> backups() throws IOException {
        try (var files = Files.list(disk.folder().resolve("backups"))) {
            return files.filter(file -> file.toString().endsWith(".zip"))
                    .sorted()
                    .toList();
        }
    }

    private static double metric(String name) {
        String text = server.http()
                .with("Authorization", "Bearer scraper")
                .get("/metrics")
                .ok()
                .text();
        return text.lines()
                .filter(line -> line.startsWith("farfield_" + name + " "))
                .mapToDouble(
                        line -> Double.parseDouble(line.replaceFirst(".* ", "").replace("Inf", "Infinity")))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static Reply within(int seconds, Supplier<Reply> request) {
        long began = System.nanoTime();
        Reply reply = request.get();
        assertThat(Duration.ofNanos(System.nanoTime() - began)).isLessThan(Duration.ofSeconds(seconds));
        return reply;
    }

    private static CompletableFuture<Reply> later(Supplier<Reply> request) {
        return CompletableFuture.supplyAsync(request, Thread::startVirtualThread);
    }

    private static void signal(String name, List<ProcessHandle> processes) {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "kill -s " + name + " \"$@\"", "sh"));
        processes.forEach(process -> command.add("" + process.pid()));
        Cli.start(new ProcessBuilder(command), Map.of()).status();
    }
}
