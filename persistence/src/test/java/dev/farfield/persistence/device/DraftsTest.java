package dev.farfield.persistence.device;

import static dev.farfield.persistence.TestDevices.WIFI;
import static dev.farfield.persistence.TestDevices.antenna;
import static dev.farfield.persistence.TestDevices.device;
import static dev.farfield.persistence.TestDevices.edit;
import static dev.farfield.persistence.TestDevices.reload;
import static dev.farfield.persistence.TestDevices.withModes;
import static dev.farfield.persistence.TestDevices.withPower;
import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.REVIEWER;
import static dev.farfield.persistence.TestLab.VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.quantity.Power;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.history.Effect;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DraftsTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private final Drafts drafts = LAB.get(Drafts.class);
    private final HistoryLog log = LAB.get(HistoryLog.class);

    @Test
    void anEditStoresItsResultAndOneEntryInUsersWords() {
        Revision draft = TestDevices.create(LAB, device("Edited"));
        Revision edited = drafts.edit(
                ENGINEER, draft.deviceId(), "A", draft.version(), withPower(draft.device(), 36), " New tune-up ");

        assertThat(LAB.column("select verdict from revision_summary where revision_id = " + draft.id()))
                .containsExactly("fail", "fail");
        assertThat(LAB.column("select verdict || rule_set from device where id = " + draft.deviceId()))
                .containsExactly("failised-6");
        List<HistoryEntry> entries = log.ofDevice(draft.deviceId(), null, 10);
        assertThat(entries).map(HistoryEntry::action).containsExactly("Edited revision A", "Created the device");
        HistoryEntry entry = entries.getFirst();
        assertThat(entry.username()).isEqualTo("engineer");
        assertThat(entry.reason()).isEqualTo("New tune-up");
        assertThat(entry.changes())
                .containsExactly(new FieldChange("Wi-Fi / Mode 1, Power", "20 dBm conducted", "36 dBm conducted"));
        assertThat(entry.effects())
                .containsExactly(new Effect(
                        draft.deviceId(),
                        "Edited",
                        "A",
                        Verdict.PASS,
                        draft.result().assessments().getLast().totalRatio(),
                        Verdict.FAIL,
                        edited.result().assessments().getLast().totalRatio()));
        assertThat(log.ofDevice(draft.deviceId(), entry.id(), 10)).containsExactly(entries.getLast());
    }

    @Test
    void aStaleEditNamesWhoGotThereFirstAndSavesNothing() {
        Revision draft = TestDevices.create(LAB, device("Contested"));
        Revision theirs =
                drafts.edit(REVIEWER, draft.deviceId(), "A", draft.version(), withPower(draft.device(), 21), null);

        assertThatThrownBy(() -> edit(LAB, draft, withPower(draft.device(), 22)))
                .isInstanceOf(StaleEditException.class)
                .hasMessageContaining("by reviewer");
        assertThat(reload(LAB, draft)).isEqualTo(theirs);
    }

    @Test
    void anUnchangedOrRefusedEditWritesNothing() {
        Revision draft = TestDevices.create(LAB, device("Still"));

        assertThat(edit(LAB, draft, draft.device())).isEqualTo(draft);
        assertThatThrownBy(() -> drafts.edit(
                        ENGINEER,
                        draft.deviceId(),
                        "A",
                        draft.version(),
                        withPower(draft.device(), 1),
                        "x".repeat(2001)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("reason");
        assertThatThrownBy(() -> drafts.edit(VIEWER, draft.deviceId(), "A", draft.version(), draft.device(), null))
                .isInstanceOf(ForbiddenException.class);
        assertThat(reload(LAB, draft)).isEqualTo(draft);
        assertThat(log.ofDevice(draft.deviceId(), null, 10)).hasSize(1);
    }

    @Test
    void changingRenamingInsertingOrRemovingOneModeWritesOneRow() {
        Revision draft = TestDevices.create(LAB, device("Thrifty", antenna("Thrifty", 2), 40));
        List<Consumer<List<Mode>>> changes = List.of(
                modes -> modes.set(7, modes.get(7).withToleranceDb(1)),
                modes -> modes.set(8, modes.get(8).withName("Renamed")),
                modes -> modes.add(3, modes.get(2).withName("Duplicate")),
                List::removeFirst);
        String written = "select count(*) from mode_audit where revision_id = " + draft.id();
        int rows = 40;
        for (Consumer<List<Mode>> change : changes) {
            draft = edit(LAB, draft, withModes(draft.device(), change));
            assertThat(LAB.column(written)).containsExactly(String.valueOf(++rows));
        }
    }

    @Test
    void statementsDoNotGrowWithTheDevice() {
        Revision small = TestDevices.create(LAB, device("Small"));
        Revision large = TestDevices.create(LAB, device("Large", antenna("Large", 2), 200));

        assertThat(LAB.statements(() -> edit(LAB, large, withPower(large.device(), 1))))
                .isEqualTo(LAB.statements(() -> edit(LAB, small, withPower(small.device(), 1))))
                .isLessThanOrEqualTo(32);
        assertThat(LAB.statements(() -> reload(LAB, large))).isEqualTo(10);
        assertThat(LAB.statements(() -> LAB.get(InputsReader.class).read(List.of(small.id(), large.id()))))
                .isEqualTo(6);
        assertThat(LAB.statements(() -> log.lab(null, 50))).isEqualTo(2);
    }

    @Test
    void afterRandomEditsEveryPastStateCanBeOpenedAndRestored() {
        Random random = new Random(4);
        Revision draft = TestDevices.create(LAB, DevicesTest.withEveryField());
        Map<Long, Device> states = new LinkedHashMap<>();
        for (int i = 0; i < 30; i++) {
            Device next = shuffled(random, draft.device().identity());
            draft = edit(LAB, draft, next);
            assertThat(draft.device()).isEqualTo(next);
            states.put(log.ofDevice(draft.deviceId(), null, 1).getFirst().id(), next);
        }
        for (var state : states.entrySet()) {
            assertThat(LAB.get(PastStates.class).at(draft.deviceId(), draft.label(), state.getKey()))
                    .isEqualTo(state.getValue());
            draft = drafts.restore(ENGINEER, draft.deviceId(), draft.label(), draft.version(), state.getKey(), null);
            assertThat(draft.device()).isEqualTo(state.getValue());
        }
        assertThat(log.ofDevice(draft.deviceId(), null, 100)).hasSize(61);
    }

    @Test
    void editingAnAntennaOnADeviceLeavesTheCatalogueEntryAlone() {
        LAB.get(Antennas.class).create(ENGINEER, antenna("Shared", 2), null);
        Revision one = TestDevices.create(LAB, device("One", antenna("Shared", 2), 1));
        Revision other = TestDevices.create(LAB, device("Other", antenna("Shared", 2), 1));

        Revision renamed = edit(LAB, one, device("One", antenna("Mine", 2).withCableLossDb(1), 1));
        assertThat(renamed.catalogueIds().get("Mine"))
                .isEqualTo(other.catalogueIds().get("Shared"));
        Revision raised = edit(LAB, renamed, device("One", antenna("Mine", 9), 1));
        assertThat(raised.catalogueIds()).isNotEqualTo(renamed.catalogueIds());
        assertThat(reload(LAB, other)).isEqualTo(other);
        assertThat(log.ofAntenna(raised.catalogueIds().get("Mine"), null, 10))
                .map(HistoryEntry::action)
                .containsExactly("Edited revision A");
    }

    @Test
    void aCopiedRadioBringsItsAntennasAndTransmitsWithTheOthers() {
        LAB.get(Antennas.class).create(ENGINEER, antenna("PCB", 5), null);
        Device module = device("Module", antenna("PCB", 5), 2);
        Revision source = TestDevices.create(
                LAB,
                module.withRadios(List.of(
                        new Radio("Wi-Fi", "MOD-7", module.radios().getFirst().modes()))));
        Revision host =
                TestDevices.create(LAB, device("Host", antenna("PCB", 1), 1).withSimultaneous(List.of()));

        Revision copied = drafts.copyRadio(
                ENGINEER, host.deviceId(), "A", host.version(), source.deviceId(), null, "Wi-Fi", null);

        Radio radio = copied.device().radio("Wi-Fi (2)").orElseThrow();
        assertThat(radio.moduleFccId()).isEqualTo("MOD-7");
        assertThat(radio.modes())
                .hasSize(2)
                .allSatisfy(mode -> assertThat(mode.antennas()).containsExactly("PCB (2)"));
        assertThat(copied.catalogueIds().get("PCB (2)"))
                .isEqualTo(source.catalogueIds().get("PCB"));
        assertThat(copied.device().groups()).containsExactly(List.of("Wi-Fi", "Wi-Fi (2)"));
    }

    @Test
    void aCatalogueAntennaCanReplaceAUse() {
        Revision draft =
                TestDevices.create(LAB, device("Swapped", antenna("Port 1", 2).withCableLossDb(0.5), 1));
        CatalogueAntenna dish = LAB.get(Antennas.class).create(ENGINEER, antenna("Dish", 20), null);

        Revision swapped =
                drafts.useAntenna(ENGINEER, draft.deviceId(), "A", draft.version(), dish.id(), "Port 1", null);

        assertThat(swapped.device().antennas())
                .containsExactly(antenna("Port 1", 20).withCableLossDb(0.5));
        assertThat(swapped.catalogueIds()).containsEntry("Port 1", dish.id());
    }

    @Test
    void theEntriesBetweenTwoRevisionsLeaveOutTheEarlierOne() {
        Revision a = TestDevices.create(LAB, device("Spanned"));
        Revision b = LAB.get(Devices.class).newRevision(ENGINEER, a.deviceId(), "A", null);
        Revision c = LAB.get(Devices.class).newRevision(ENGINEER, a.deviceId(), "B", null);

        assertThat(log.between(a.id(), b.id(), 10))
                .map(HistoryEntry::action)
                .containsExactly("Started revision B from A");
        assertThat(log.between(c.id(), a.id(), 10))
                .map(HistoryEntry::action)
                .containsExactly("Started revision C from B", "Started revision B from A");
    }

    // Few names, so that successive devices rename, reorder, add and remove each other's rows.
    private static Device shuffled(Random random, Identity identity) {
        List<Antenna> antennas = some(random, 1).stream()
                .map(name -> antenna(name, random.nextInt(3)))
                .toList();
        List<Radio> radios = some(random, 0).stream()
                .map(radio -> Radio.of(
                        radio,
                        some(random, 0).stream()
                                .map(mode -> Mode.of(
                                        mode,
                                        WIFI,
                                        new ModePower.Conducted(Power.ofDbm(random.nextInt(3))),
                                        List.of(antennas.getLast().name())))
                                .toList()))
                .toList();
        List<List<String>> groups = random.nextBoolean()
                ? null
                : radios.stream().map(radio -> List.of(radio.name())).toList();
        return Device.of(identity).withAntennas(antennas).withRadios(radios).withSimultaneous(groups);
    }

    private static List<String> some(Random random, int least) {
        List<String> names = new ArrayList<>(List.of("a", "b", "c", "d", "e"));
        Collections.shuffle(names, random);
        return names.subList(0, random.nextInt(least, 5));
    }
}
