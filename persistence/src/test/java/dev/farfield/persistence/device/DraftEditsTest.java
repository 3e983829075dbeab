package dev.farfield.persistence.device;

import static dev.farfield.persistence.TestDevices.antenna;
import static dev.farfield.persistence.TestDevices.device;
import static dev.farfield.persistence.TestDevices.reload;
import static dev.farfield.persistence.TestDevices.withModes;
import static dev.farfield.persistence.TestDevices.withPower;
import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.REVIEWER;
import static dev.farfield.persistence.TestLab.VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.impact.AntennaChanges;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DraftEditsTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private final DraftEdits edits = LAB.get(DraftEdits.class);

    @Test
    void anEditReadsTheModesOnce() {
        Revision draft = TestDevices.create(LAB, device("Once"));

        List<String> statements = LAB.sql(() -> edit(ENGINEER, draft, was -> withPower(was, 21)));

        assertThat(statements).filteredOn(InputRows.MODES::equals).hasSize(1);
    }

    @Test
    void editsOfDifferentRowsAtOneMomentAllHold() {
        Revision draft = TestDevices.create(LAB, device("Crowded", antenna("Crowded", 2), 4));

        IntStream.range(0, 4).parallel().forEach(row -> edit(ENGINEER, draft, was -> withTolerance(was, row, row + 1)));

        assertThat(reload(LAB, draft).device().radios().getFirst().modes())
                .map(mode -> mode.toleranceDb())
                .containsExactly(1.0, 2.0, 3.0, 4.0);
    }

    @Test
    void anEditOfWhatSomeoneElseHasChangedIsRefused() {
        Revision draft = TestDevices.create(LAB, device("Contested"));
        Saved theirs = edit(REVIEWER, draft, was -> withPower(was, 36));

        assertThat(theirs.overOthers()).isFalse();
        assertThatThrownBy(() -> edit(ENGINEER, draft, was -> withPower(was, 10)))
                .isInstanceOf(StaleEditException.class);
        assertThat(reload(LAB, draft).device()).isEqualTo(theirs.revision().device());
        assertThat(edit(ENGINEER, draft, was -> withPower(was, 36)))
                .returns(false, Saved::changed)
                .returns(true, Saved::overOthers);
    }

    @Test
    void undoAndRedoAreNewEntriesThatLeaveOthersChangesAlone() {
        Revision draft = TestDevices.create(LAB, device("Undone"));
        Revision mine = edit(ENGINEER, draft, was -> withPower(was, 24)).revision();
        Revision theirs = edit(REVIEWER, mine, was -> withTolerance(was, 0, 1)).revision();

        Revision undone = edits.undo(ENGINEER, seen(mine), mine.version(), null).revision();
        assertThat(undone.device()).isEqualTo(withTolerance(draft.device(), 0, 1));
        Revision redone =
                edits.redo(ENGINEER, seen(undone), undone.version(), null).revision();
        assertThat(redone.device()).isEqualTo(theirs.device());

        assertThat(LAB.get(HistoryLog.class).ofDevice(draft.deviceId(), null, 2))
                .map(HistoryEntry::action)
                .containsExactly("Redid a change to revision A", "Undid a change to revision A");
        assertThatThrownBy(() -> edits.undo(ENGINEER, seen(redone), theirs.version(), null))
                .hasMessageContaining("not one of yours");
        assertThatThrownBy(() -> edits.undo(VIEWER, seen(redone), mine.version(), null))
                .isInstanceOf(ForbiddenException.class);
        Revision submitted = TestDevices.submit(LAB, redone);
        assertThatThrownBy(() -> edits.undo(ENGINEER, seen(submitted), redone.version(), null))
                .isInstanceOf(RefusedException.class);
    }

    @Test
    void anAntennaThatUndoBringsBackHasTheGainOfToday() {
        Antennas antennas = LAB.get(Antennas.class);
        CatalogueAntenna first = antennas.create(ENGINEER, antenna("First", 2), null);
        CatalogueAntenna second = antennas.create(ENGINEER, antenna("Second", 3), null);
        Revision draft = TestDevices.create(LAB, withPower(device("Replaced", antenna("Port", 1), 1), 28));
        draft = edits.useAntenna(ENGINEER, seen(draft), first.id(), "Port", null)
                .revision();
        draft = edits.useAntenna(ENGINEER, seen(draft), second.id(), "Port", null)
                .revision();
        LAB.get(AntennaChanges.class).save(ENGINEER, first.id(), first.version(), antenna("First", 12), null);

        Revision undone =
                edits.undo(ENGINEER, seen(draft), draft.version(), null).revision();

        assertThat(undone.device().antennas()).containsExactly(antenna("Port", 12));
        assertThat(undone.catalogueIds()).containsEntry("Port", first.id());
        assertThat(undone.result().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void theStampMovesWithWhateverThePageShows() {
        Versions versions = LAB.get(Versions.class);
        Revision draft = TestDevices.create(LAB, device("Watched"));
        Revision edited = edit(ENGINEER, draft, was -> withPower(was, 24)).revision();
        assertThat(versions.stamp(draft.deviceId(), "A"))
                .isEqualTo(Versions.stampOf(edited))
                .isNotEqualTo(Versions.stampOf(draft));

        LAB.get(Devices.class).archive(ENGINEER, draft.deviceId(), true, null);
        assertThat(versions.stamp(draft.deviceId(), "A"))
                .isEqualTo(Versions.stampOf(reload(LAB, draft)))
                .isNotEqualTo(Versions.stampOf(edited));
    }

    private Saved edit(Actor actor, Revision shown, UnaryOperator<Device> change) {
        return edits.edit(actor, seen(shown), "Edited", change, null);
    }

    private static Seen seen(Revision revision) {
        return new Seen(revision.deviceId(), revision.label(), revision.version());
    }

    private static Device withTolerance(Device device, int row, double dB) {
        return withModes(device, modes -> modes.set(row, modes.get(row).withToleranceDb(dB)));
    }
}
