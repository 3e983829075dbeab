package dev.farfield.persistence.antenna;

import static dev.farfield.persistence.TestDevices.antenna;
import static dev.farfield.persistence.TestDevices.approve;
import static dev.farfield.persistence.TestDevices.device;
import static dev.farfield.persistence.TestDevices.edit;
import static dev.farfield.persistence.TestDevices.reload;
import static dev.farfield.persistence.TestDevices.submit;
import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.PastStates;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.history.Effect;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.impact.RevisionImpact;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AntennaChangesTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private final Antennas antennas = LAB.get(Antennas.class);
    private final AntennaChanges changes = LAB.get(AntennaChanges.class);

    @Test
    void aChangeRecomputesDraftsRecallsSubmissionsAndFlagsApprovals() {
        CatalogueAntenna whip = antennas.create(ENGINEER, antenna("Whip", 2), null);
        Revision approved = approve(LAB, TestDevices.create(LAB, device("Approved", whip.antenna(), 1)));
        Revision draft = TestDevices.create(LAB, device("Draft", whip.antenna().withCableLossDb(1), 1));
        Revision submitted = submit(LAB, TestDevices.create(LAB, device("Submitted", whip.antenna(), 1)));

        assertThat(changes.preview(whip.id(), antenna("Whip", 19)))
                .map(
                        RevisionImpact::model,
                        each -> each.before().getFirst().verdict(),
                        each -> each.after().getFirst().verdict())
                .containsExactly(
                        tuple("Approved", Verdict.PASS, Verdict.FAIL),
                        tuple("Draft", Verdict.PASS, Verdict.FAIL),
                        tuple("Submitted", Verdict.PASS, Verdict.FAIL));
        assertThat(reload(LAB, draft)).isEqualTo(draft);
        changes.save(ENGINEER, whip.id(), whip.version(), antenna("Whip", 19), "New data sheet");

        assertThat(reload(LAB, draft).device().antennas())
                .containsExactly(antenna("Whip", 19).withCableLossDb(1));
        assertThatThrownBy(() -> edit(LAB, draft, draft.device())).isInstanceOf(StaleEditException.class);
        assertThat(reload(LAB, submitted).signOff().returnComment())
                .isEqualTo("Antenna Whip changed in the catalogue.");
        assertThat(reload(LAB, approved))
                .extracting(Revision::device, Revision::result, Revision::signOff, Revision::antennaChanged)
                .containsExactly(approved.device(), approved.result(), approved.signOff(), true);
        assertThat(
                        LAB.column(
                                "select concat_ws(' ', state, verdict, out_of_date) from device where model in ('Approved', 'Draft', 'Submitted') order by model"))
                .containsExactly("approved fail t", "draft fail f", "draft fail f");
        assertThat(LAB.get(Devices.class)
                        .newRevision(ENGINEER, approved.deviceId(), "A", null)
                        .result()
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aChangeIsOneEntryThatEachDeviceShowsAndEarlierStatesKeepTheOldGain() {
        Revision draft = TestDevices.create(LAB, device("Logged"));
        long id = draft.catalogueIds().get("Logged antenna");
        changes.save(ENGINEER, id, 0, antenna("Logged antenna", 19), null);

        List<HistoryEntry> entries = LAB.get(HistoryLog.class).ofDevice(draft.deviceId(), null, 10);
        assertThat(LAB.get(HistoryLog.class).ofAntenna(id, null, 10)).hasSize(2).isEqualTo(entries);
        assertThat(entries.getFirst().changes())
                .containsExactly(new FieldChange("Gain at 2400–2500 MHz", "2 dBi", "19 dBi"));
        assertThat(entries.getFirst().effects())
                .map(Effect::verdictBefore, Effect::verdictAfter)
                .containsExactly(tuple(Verdict.PASS, Verdict.FAIL));
        assertThat(entries)
                .map(entry -> LAB.get(PastStates.class).at(draft.deviceId(), "A", entry.id()))
                .containsExactly(reload(LAB, draft).device(), draft.device());
    }

    @Test
    void undoingAChangeLiftsTheFlagAndARenameSetsNone() {
        Revision approved = approve(LAB, TestDevices.create(LAB, device("Undone")));
        long id = approved.catalogueIds().get("Undone antenna");

        changes.save(ENGINEER, id, 0, antenna("Better name", 2), null);
        assertThat(reload(LAB, approved)).isEqualTo(approved);
        changes.save(ENGINEER, id, 1, antenna("Better name", 3), null);
        assertThat(reload(LAB, approved).outOfDate()).isTrue();
        changes.save(ENGINEER, id, 2, antenna("Better name", 2), null);
        assertThat(reload(LAB, approved).outOfDate()).isFalse();
    }

    @Test
    void aChangeThatUncoversABandIsRefusedNamingTheMode() {
        Revision draft = TestDevices.create(LAB, device("Narrow"));
        long id = draft.catalogueIds().get("Narrow antenna");
        Antenna narrower = Antenna.of("Narrow antenna", List.of(BandGain.of(2400, 2450, 2)));

        assertThatThrownBy(() -> changes.save(ENGINEER, id, 0, narrower, null))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Narrow revision A", "\"Mode 1\"");
        assertThatThrownBy(() -> changes.save(ENGINEER, id, 7, antenna("Narrow antenna", 1), null))
                .isInstanceOf(StaleEditException.class);
        assertThatThrownBy(() -> changes.save(VIEWER, id, 0, antenna("Narrow antenna", 1), null))
                .isInstanceOf(ForbiddenException.class);
        assertThat(reload(LAB, draft)).isEqualTo(draft);
    }

    @Test
    void anArchivedAntennaIsNoLongerOffered() {
        CatalogueAntenna old = antennas.create(ENGINEER, antenna("100% Yagi", 9), null);
        assertThat(antennas.find("0% y", 10)).containsExactly(old);

        assertThat(antennas.archive(ENGINEER, old.id(), true, null).archived()).isTrue();
        assertThat(antennas.find("0% y", 10)).isEmpty();
    }

    @Test
    void statementsDoNotGrowWithTheNumberOfDrafts() {
        assertThat(statementsToChangeAntennaOf(60)).isEqualTo(statementsToChangeAntennaOf(2));
    }

    private int statementsToChangeAntennaOf(int drafts) {
        CatalogueAntenna shared = antennas.create(ENGINEER, antenna("Used by " + drafts, 2), null);
        LAB.get(Devices.class)
                .createAll(ENGINEER, Collections.nCopies(drafts, device("Many", shared.antenna(), 2)), null);
        return LAB.statements(() -> changes.save(ENGINEER, shared.id(), 0, antenna("Used by " + drafts, 3), null));
    }
}
