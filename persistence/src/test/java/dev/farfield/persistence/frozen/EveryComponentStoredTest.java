package dev.farfield.persistence.frozen;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.Variations;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.PastStates;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EveryComponentStoredTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    @Test
    void everyComponentSurvivesTheDatabaseAndItsHistory() {
        Revision draft = LAB.get(Devices.class).create(ENGINEER, Variations.full(), null);
        long id = draft.deviceId();
        assertThat(draft.device()).isEqualTo(Variations.full());
        Map<String, Device> variations = Variations.all();
        variations.remove("Identity.revision");
        Map<Long, Device> byEntry = new HashMap<>();

        for (Map.Entry<String, Device> each : variations.entrySet()) {
            draft = LAB.get(Drafts.class).edit(ENGINEER, id, "A", draft.version(), each.getValue(), null);
            assertThat(LAB.get(Revisions.class).load(id, "A").device())
                    .as(each.getKey())
                    .isEqualTo(each.getValue());
            HistoryEntry entry = LAB.get(HistoryLog.class).ofDevice(id, null, 1).getFirst();
            assertThat(entry.changes()).as(each.getKey()).isNotEmpty();
            byEntry.put(entry.id(), each.getValue());
        }

        byEntry.forEach((entry, device) ->
                assertThat(LAB.get(PastStates.class).at(id, "A", entry)).isEqualTo(device));
    }

    @Test
    void everyComponentAndItsResultSurviveFreezing() {
        Variations.all().forEach((component, varied) -> {
            Result result = new Evaluator(RuleBook.standard()).explain(varied);
            FrozenContent read = FrozenContent.read(FrozenContent.of(varied, result, List.of()));

            assertThat(read.inputs()).as(component).isEqualTo(varied);
            assertThat(read.result()).as(component).isEqualTo(result);
        });
    }
}
