package dev.farfield.persistence.device;

import static dev.farfield.persistence.TestDevices.WIFI;
import static dev.farfield.persistence.TestDevices.antenna;
import static dev.farfield.persistence.TestDevices.approve;
import static dev.farfield.persistence.TestDevices.device;
import static dev.farfield.persistence.TestDevices.edit;
import static dev.farfield.persistence.TestDevices.reload;
import static dev.farfield.persistence.TestDevices.withPower;
import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Coverage;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.history.Effect;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DevicesTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private final Devices devices = LAB.get(Devices.class);

    static Device withEveryField() {
        Antenna patch = new Antenna(
                "Patch \"1\", {a}",
                "Müller",
                "P-1",
                "patch",
                Distance.ofCentimetres(7.5),
                0.4,
                List.of(BandGain.of(2400, 2483.5, 0.1 + 0.2), BandGain.of(5150, 5850, -1.5)));
        Antenna whip = antenna("NULL", 3);
        List<Mode> modes = List.of(
                Mode.of(
                                "MIMO",
                                WIFI,
                                new ModePower.Chains(List.of(Power.ofDbm(17), Power.ofDbm(16.5))),
                                List.of(patch.name(), "NULL"))
                        .withCorrelated(false)
                        .withToleranceDb(1.5),
                Mode.of("One chain", WIFI, new ModePower.Chains(List.of(Power.ofDbm(0))), List.of("NULL")),
                Mode.of("Total", WIFI, new ModePower.Conducted(Power.ofDbm(0)), List.of("NULL", "NULL"))
                        .withDuty(12.5, "Slot 1 of 8"));
        List<Mode> radiated = List.of(
                Mode.of("EIRP", WIFI, new ModePower.Eirp(Power.ofMilliwatts(3)), List.of()),
                Mode.of("ERP", Band.ofMegahertz(915, 915), new ModePower.Erp(Power.ofDbm(10)), List.of()),
                Mode.of("Field", Band.ofMegahertz(433.92, 433.92), new ModePower.Field(80, 3), List.of())
                        .withEvaluations(List.of(new OutsideResult("fcc", 0.4, 1.6, "W/kg", "SAR-1"))));
        return new Device(
                new Identity("Ωmega'; --", "Maker", "ABC-1", "123-1", "Rev C"),
                new Exposure(
                        Distance.ofCentimetres(35), Environment.OCCUPATIONAL, 2.56, true, Distance.ofCentimetres(2)),
                List.of("eu", "fcc"),
                List.of(patch, whip),
                List.of(new Radio("Wi-Fi", "MOD-1", modes), Radio.of("Other", radiated), Radio.of("Empty", List.of())),
                List.of(List.of("Wi-Fi", "Other"), List.of("Other", "Empty"), List.of("Wi-Fi", "Other")));
    }

    @Test
    void everyFieldComesBackAsItWentIn() {
        Device device = Coverage.settled(withEveryField(), null);
        Revision draft = TestDevices.create(LAB, device);

        assertThat(draft.device()).isEqualTo(device);
        Revision approved = approve(LAB, draft);
        assertThat(approved.device()).isEqualTo(device);
        assertThat(approved.result()).isEqualTo(new Evaluator(RuleBook.standard()).explain(device));
    }

    @Test
    void noGroupsIsNotTheSameAsAllTogether() {
        Revision alone = TestDevices.create(LAB, device("Alone").withSimultaneous(List.of()));

        assertThat(alone.device().simultaneous()).isEmpty();
        assertThat(edit(LAB, alone, alone.device().withSimultaneous(null))
                        .device()
                        .simultaneous())
                .isNull();
    }

    @Test
    void anEmptyDeviceIsStoredAndDoesNotPass() {
        Revision empty = TestDevices.create(LAB, Device.of(Identity.of("Empty")));

        assertThat(LAB.column("select verdict from device where id = " + empty.deviceId()))
                .containsExactly("needs-testing");
    }

    @Test
    void manyDevicesAreCreatedAllOrNotAtAll() {
        List<Device> oneBad = List.of(device("Good one"), device("Bad one").withRuleSets(List.of("mars")));

        assertThatThrownBy(() -> devices.createAll(ENGINEER, oneBad, null))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("mars");
        assertThat(
                        LAB.column(
                                "select model from revision where model like '% one' union select name from antenna where name like 'Good%'"))
                .isEmpty();

        List<Long> ids = devices.createAll(ENGINEER, List.of(device("First"), device("Second")), "Import");
        assertThat(ids)
                .map(id -> LAB.get(Revisions.class)
                        .load(id, null)
                        .device()
                        .identity()
                        .model())
                .containsExactly("First", "Second");
        HistoryEntry entry = LAB.get(HistoryLog.class).lab(null, 1).getFirst();
        assertThat(entry.action()).isEqualTo("Created 2 devices");
        assertThat(entry.effects()).hasSize(2);
    }

    @Test
    void onlyAnIdenticalAntennaIsReused() {
        Antenna chip = antenna("Chip", 1);
        LAB.get(Antennas.class).create(ENGINEER, chip, null);
        Antenna numbered = new Antenna("Main", "Maker", "X-9", "", null, 0, chip.gains());

        assertThat(catalogueId(chip))
                .isEqualTo(catalogueId(chip.withCableLossDb(1)))
                .isNotEqualTo(catalogueId(antenna("Chip", 1.1)))
                .isNotEqualTo(catalogueId(chip.withName("Whip")))
                .isNotEqualTo(catalogueId(chip.withSize(Distance.ofCentimetres(1))));
        assertThat(catalogueId(numbered)).isEqualTo(catalogueId(numbered.withName("Aux")));
    }

    @Test
    void aNewRevisionKeepsALabelThatIsFree() {
        Device file = device("Labelled");
        long id = TestDevices.create(LAB, file.withIdentity(file.identity().withRevision("P1")))
                .deviceId();
        assertThat(Stream.of("Q7", "Q7", "q8", "A")
                        .map(label -> devices.newRevision(
                                        ENGINEER,
                                        id,
                                        file.withIdentity(file.identity().withRevision(label)),
                                        null)
                                .label()))
                .containsExactly("Q7", "Q8", "Q9", "Q10");
    }

    @Test
    void aNewRevisionCopiesAnyEarlierOneAndBecomesCurrent() {
        Revision a = TestDevices.create(LAB, device("Copied"));
        Revision b = devices.newRevision(ENGINEER, a.deviceId(), withPower(a.device(), 40), null);
        Revision c = devices.newRevision(ENGINEER, a.deviceId(), "A", null);

        assertThat(List.of(b.label(), c.label())).containsExactly("B", "C");
        assertThat(c.device().radios()).isEqualTo(a.device().radios());
        assertThat(LAB.get(HistoryLog.class)
                        .between(a.id(), b.id(), 1)
                        .getFirst()
                        .effects())
                .map(Effect::label, Effect::verdictBefore, Effect::verdictAfter)
                .containsExactly(tuple("B", Verdict.PASS, Verdict.FAIL));
        assertThat(c.catalogueIds()).isEqualTo(a.catalogueIds());
        assertThat(LAB.get(Revisions.class).load(a.deviceId(), null).id()).isEqualTo(c.id());
        assertThat(LAB.get(Revisions.class).timeline(a.deviceId()))
                .map(each -> each.summary("fcc"))
                .containsExactlyElementsOf(Stream.of(a, b, c)
                        .map(each -> each.result().assessments().getFirst().summary())
                        .toList());
    }

    @Test
    void aCopiedDeviceLeavesTheCertificationNumbersAndOutsideResultsBehind() {
        Revision source = TestDevices.create(LAB, withEveryField());
        Revision copy = devices.copy(ENGINEER, source.deviceId(), source.label(), "Sibling", null);

        assertThat(copy.deviceId()).isNotEqualTo(source.deviceId());
        List<Radio> untested = source.device().radios().stream()
                .map(radio -> radio.withModes(radio.modes().stream()
                        .map(mode -> mode.withEvaluations(List.of()))
                        .toList()))
                .toList();
        assertThat(copy.device())
                .isEqualTo(source.device()
                        .withRadios(untested)
                        .withIdentity(new Identity("Sibling", "Maker", "", "", "A")));
    }

    @Test
    void anArchivedDeviceCannotBeChangedUntilItIsUnarchived() {
        Revision draft = TestDevices.create(LAB, device("Shelved"));
        devices.archive(ENGINEER, draft.deviceId(), true, null);

        assertThat(reload(LAB, draft).editable()).isFalse();
        assertThatThrownBy(() -> edit(LAB, draft, withPower(draft.device(), 1))).isInstanceOf(RefusedException.class);
        devices.archive(ENGINEER, draft.deviceId(), false, null);
        assertThat(edit(LAB, draft, withPower(draft.device(), 1)).version()).isGreaterThan(draft.version());
    }

    @Test
    void viewersAndUnknownIdsAreRefused() {
        assertThatThrownBy(() -> devices.create(VIEWER, device("No"), null)).isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> devices.newRevision(ENGINEER, -1, "A", null)).isInstanceOf(NotFoundException.class);
        assertThatThrownBy(() -> LAB.get(Revisions.class).load(1, "\0")).isInstanceOf(NotFoundException.class);
        assertThatThrownBy(() ->
                        TestDevices.create(LAB, Device.of(Identity.of("Slash").withRevision("N/A"))))
                .hasMessageContaining("no slash");
    }

    @ParameterizedTest
    @CsvSource({"A,B", "Z,AA", "AZ,BA", "Rev C,Rev D", "1.9,1.10", "R09,R10", "2a,2b", "Prototype,B", "EVT,B"})
    void labelsContinueTheLabsOwnScheme(String last, String next) {
        assertThat(RevisionLabels.next(List.of(last))).isEqualTo(next);
    }

    private static long catalogueId(Antenna antenna) {
        return TestDevices.create(LAB, device("User", antenna, 1))
                .catalogueIds()
                .get(antenna.name());
    }
}
