package dev.farfield.persistence.module;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.ModuleHosts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.impact.AntennaChanges;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One write is held just before its commit while another runs, so each overlap is certain and none is timed. */
@Timeout(60)
class OverlappingChangesTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final AtomicInteger NAMES = new AtomicInteger();

    enum Change {
        ANTENNA,
        MODULE
    }

    enum Use {
        NEW_HOST,
        ADD_MODULE,
        COPY_DEVICE,
        COPY_RADIO,
        NEW_REVISION
    }

    @ParameterizedTest
    @EnumSource
    void aChangeAndTheImportThatItWaitsForHoldUpNoUnrelatedDevice(Change change) {
        Built built = built();
        Revision host = built.host("Host");
        Revision unrelated = built().host("Unrelated");
        Supplier<Revision> edit = () -> {
            Revision now = TestDevices.reload(LAB, unrelated);
            return TestDevices.edit(LAB, now, TestDevices.withPower(now.device(), (double) now.version()));
        };

        var waiting = whileUncommitted(
                () -> LAB.get(Devices.class).createAll(ENGINEER, List.of(host.device(), host.device()), null), () -> {
                    var changing = waitingOrDone(() -> make(change, built));
                    assertThat(start(edit).orTimeout(20, TimeUnit.SECONDS).join())
                            .isNotNull();
                    assertThat(changing).isNotDone();
                    return changing;
                });
        waiting.join();

        Built other = built();
        other.host("Other");
        whileUncommitted(
                () -> make(change, other),
                () -> start(edit).orTimeout(20, TimeUnit.SECONDS).join());
    }

    @ParameterizedTest
    @EnumSource
    void aDeviceThatBeginsToUseAnEntryGetsItsChangeWhicheverCameFirst(Use use) {
        for (Change change : Change.values()) {
            Built first = built();
            Supplier<Revision> useFirst = prepare(use, first);
            assertFollows(
                    whileUncommitted(() -> make(change, first), () -> waitingOrDone(useFirst))
                            .join(),
                    change);

            Built second = built();
            Supplier<Revision> useSecond = prepare(use, second);
            var made = new CompletableFuture<Revision>();
            whileUncommitted(() -> made.complete(useSecond.get()), () -> waitingOrDone(() -> make(change, second)))
                    .join();
            assertFollows(made.join(), change);
        }
    }

    private static Built built() {
        return new Built(LAB, "M" + NAMES.incrementAndGet());
    }

    private static boolean make(Change change, Built built) {
        if (change == Change.MODULE) {
            built.power(33);
        } else {
            var seen = LAB.get(Antennas.class).load(built.antennaId);
            LAB.get(AntennaChanges.class)
                    .save(
                            ENGINEER,
                            seen.id(),
                            seen.version(),
                            TestDevices.antenna(seen.antenna().name(), 12),
                            null);
        }
        return true;
    }

    private static Supplier<Revision> prepare(Use use, Built built) {
        long host = built.host("Source").deviceId();
        Revision empty = TestDevices.create(LAB, Device.of(Identity.of("Target")));
        var fit = built.fit();
        return () -> switch (use) {
            case NEW_HOST -> LAB.get(ModuleHosts.class).create(ENGINEER, Device.of(Identity.of("New")), fit, null);
            case ADD_MODULE ->
                LAB.get(ModuleHosts.class).add(ENGINEER, empty.deviceId(), "A", empty.version(), fit, null);
            case COPY_DEVICE -> LAB.get(Devices.class).copy(ENGINEER, host, "A", "Copy", null);
            case COPY_RADIO ->
                LAB.get(Drafts.class)
                        .copyRadio(ENGINEER, empty.deviceId(), "A", empty.version(), host, "A", "Wi-Fi", null);
            case NEW_REVISION -> LAB.get(Devices.class).newRevision(ENGINEER, host, "A", null);
        };
    }

    private static void assertFollows(Revision made, Change change) {
        Device device = TestDevices.reload(LAB, made).device();
        assertThat(device.antennas().getFirst().netGainDbi(TestDevices.WIFI))
                .isEqualTo(change == Change.ANTENNA ? 12 : 2);
        assertThat(device.modes().map(Mode::output))
                .containsExactly(
                        Built.mode("11b", change == Change.MODULE ? 33 : 30).output());
        assertThat(LAB.get(Revisions.class).timeline(made.deviceId()))
                .allSatisfy(revision -> assertThat(revision.summaries())
                        .isEqualTo(new Evaluator(RuleBook.standard()).summarize(device)));
    }

    private static <T> T whileUncommitted(Supplier<?> write, Supplier<T> meanwhile) {
        return LAB.inTransaction(() -> {
            assertThat(write.get()).isNotNull();
            return meanwhile.get();
        });
    }

    private static <T> CompletableFuture<T> waitingOrDone(Supplier<T> write) {
        CompletableFuture<T> running = start(write);
        while (!running.isDone()
                && LAB.column("select pid from pg_locks where not granted").isEmpty()) {
            Thread.onSpinWait();
        }
        return running;
    }

    private static <T> CompletableFuture<T> start(Supplier<T> write) {
        return CompletableFuture.supplyAsync(write, task -> new Thread(task).start());
    }
}
