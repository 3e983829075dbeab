package dev.farfield.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.farfield.acceptance.support.PackagedServer;
import dev.farfield.acceptance.support.Role;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Test;

/** Kills each process in turn, with no warning, during edits. {@code -Dfarfield.kills=20} is the long form. */
class KillIT {
    private enum Victim {
        POSTGRES,
        PAYARA,
        LAUNCHER,
        ALL
    }

    private final ConditionFactory soon = await().atMost(Duration.ofMinutes(2));

    @Test
    void noAcknowledgedEditIsLostAndNothingNeedsCleaningUp() throws IOException {
        try (var server = PackagedServer.start()) {
            List<EditStream> streams = Stream.generate(() -> new EditStream(server.api(Role.ENGINEER)))
                    .limit(3)
                    .toList();
            Victim[] victims = Victim.values();
            for (int kill = 0; kill < Integer.getInteger("farfield.kills", victims.length); kill++) {
                int before = acknowledged(streams);
                var running = streams.stream().map(EditStream::start).toArray(CompletableFuture<?>[]::new);
                soon.until(() -> acknowledged(streams) >= before + 30);
                assertThat(running).noneMatch(CompletableFuture::isDone);

                Victim victim = victims[kill % victims.length];
                List<ProcessHandle> children =
                        server.run().process().descendants().toList();
                kill(server, victim);
                CompletableFuture.allOf(running).orTimeout(2, TimeUnit.MINUTES).join();
                recover(server, victim);
                soon.until(() -> victim == Victim.POSTGRES || children.stream().noneMatch(KillIT::running));
                streams.forEach(stream -> stream.assertNothingLostOrHalfSaved(server.database()));
            }
            assertStopsCleanly(server);
        }
    }

    private static void kill(PackagedServer server, Victim victim) throws IOException {
        ProcessHandle launcher = server.run().process().toHandle();
        List<ProcessHandle> processes = switch (victim) {
            case POSTGRES -> List.of(server.postgres());
            case PAYARA -> List.of(server.payara());
            case LAUNCHER -> List.of(launcher);
            // As near to a power cut as a test can come: no process is left to tidy up.
            case ALL ->
                Stream.concat(launcher.descendants(), Stream.of(launcher)).toList();
        };
        processes.forEach(ProcessHandle::destroyForcibly);
    }

    private void recover(PackagedServer server, Victim victim) {
        if (victim == Victim.POSTGRES) {
            soon.until(() -> server.http().get("/health").status() == 200);
            return;
        }
        assertThat(server.run().status()).isNotZero();
        if (victim == Victim.PAYARA) {
            assertThat(server.run().err()).contains("The server stopped unexpectedly");
        }
        server.launch().awaitReady();
    }

    private void assertStopsCleanly(PackagedServer server) throws IOException {
        List<ProcessHandle> children = List.of(server.payara(), server.postgres());
        server.close();
        assertThat(children).noneMatch(KillIT::running);
        assertThat(server.data().resolve("logs/postgres.log")).content().endsWith("database system is shut down\n");
    }

    // An ended process that nobody has yet waited for counts as alive, but has no command.
    private static boolean running(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private static int acknowledged(List<EditStream> streams) {
        return streams.stream().mapToInt(EditStream::acknowledged).sum();
    }
}
