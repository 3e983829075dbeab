package dev.farfield.persistence.antenna;

import static dev.farfield.persistence.TestDevices.antenna;
import static dev.farfield.persistence.TestDevices.device;
import static dev.farfield.persistence.TestDevices.reload;
import static dev.farfield.persistence.TestDevices.withModes;
import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.InputsReader;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionInputs;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.impact.AntennaChanges;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ConcurrentWritersTest {
    private static final int EDITORS = 16;
    private static final int ANTENNA_WRITERS = 4;
    private static final int ROUNDS = 3;

    @RegisterExtension
    static final TestLab LAB = new TestLab();

    @Test
    void twentyWritersOnOneRevisionAndItsAntennaLoseNoUpdate() throws Exception {
        LAB.get(Antennas.class).create(ENGINEER, antenna("Shared", 0), null);
        Revision draft = TestDevices.create(LAB, device("Busy", antenna("Shared", 0), 1));
        long antennaId = draft.catalogueIds().get("Shared");
        List<Callable<Object>> writers = new ArrayList<>();
        for (int i = 0; i < EDITORS; i++) {
            String writer = "Writer " + i;
            writers.add(repeatedly(round -> addMode(draft, writer + "." + round)));
        }
        for (int i = 0; i < ANTENNA_WRITERS; i++) {
            writers.add(repeatedly(round -> raiseGain(antennaId)));
        }
        // These start using the antenna while it changes.
        writers.add(repeatedly(
                round -> LAB.get(Devices.class).copy(ENGINEER, draft.deviceId(), "A", "Copy " + round, null)));

        try (ExecutorService threads = Executors.newFixedThreadPool(writers.size())) {
            for (Future<Object> writer : threads.invokeAll(writers)) {
                writer.get();
            }
        }

        assertThat(reload(LAB, draft).device().radios().getFirst().modes()).hasSize(1 + EDITORS * ROUNDS);
        assertThat(LAB.get(HistoryLog.class).ofDevice(draft.deviceId(), null, 1000))
                .hasSize(1 + (EDITORS + ANTENNA_WRITERS) * ROUNDS);
        assertThat(LAB.column("select id from device")).hasSize(1 + ROUNDS).allSatisfy(id -> {
            Revision revision = LAB.get(Revisions.class).load(Long.parseLong(id), null);
            assertThat(revision.device().antennas()).containsExactly(antenna("Shared", ANTENNA_WRITERS * ROUNDS));
            assertThat(LAB.get(Revisions.class)
                            .timeline(revision.deviceId())
                            .getFirst()
                            .summaries())
                    .isEqualTo(new Evaluator(RuleBook.standard()).summarize(revision.device()));
        });
    }

    private static void addMode(Revision draft, String name) {
        // Most tries are refused, so each reads only the inputs.
        RevisionInputs seen = LAB.get(InputsReader.class).read(draft.id());
        Device changed =
                withModes(seen.device(), modes -> modes.add(modes.getFirst().withName(name)));
        LAB.get(Drafts.class).edit(ENGINEER, draft.deviceId(), "A", seen.version(), changed, null);
    }

    private static void raiseGain(long id) {
        CatalogueAntenna seen = LAB.get(Antennas.class).load(id);
        double gain = seen.antenna().gains().getFirst().gain().dBi();
        LAB.get(AntennaChanges.class).save(ENGINEER, id, seen.version(), antenna("Shared", gain + 1), null);
    }

    /** Tries a change again when it is stale, as a user would; any other failure fails the test. */
    private static Callable<Object> repeatedly(IntConsumer change) {
        return () -> {
            int refused = 0;
            for (int round = 0; round < ROUNDS; ) {
                try {
                    change.accept(round);
                    round++;
                } catch (StaleEditException e) {
                    assertThat(++refused).isLessThan(1000);
                }
            }
            return refused;
        };
    }
}
