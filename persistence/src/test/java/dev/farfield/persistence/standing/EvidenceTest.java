package dev.farfield.persistence.standing;

import static dev.farfield.persistence.TestDevices.antenna;
import static dev.farfield.persistence.TestDevices.approve;
import static dev.farfield.persistence.TestDevices.device;
import static dev.farfield.persistence.TestDevices.edit;
import static dev.farfield.persistence.TestDevices.reload;
import static dev.farfield.persistence.TestDevices.withModes;
import static dev.farfield.persistence.TestDevices.withPower;
import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.evaluation.Coverage;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.review.CautionToAcknowledge;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Antennas and outside results speak only for what they belong to. */
class EvidenceTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private final Devices devices = LAB.get(Devices.class);

    @ParameterizedTest
    @ValueSource(strings = {"", "N/A", "–"})
    void anAntennaThatComesInWithoutAPartNumberIsItsDevicesAlone(String number) {
        Antenna imported = new Antenna(
                "9 dBi", "", number, "", null, 0, antenna("9 dBi", 9).gains());
        Device table = withPower(device("Imported", imported, 1), 30).withRuleSets(List.of("fcc"));
        List<Revision> all = new ArrayList<>(devices.createAll(ENGINEER, List.of(table, table), null).stream()
                .map(id -> LAB.get(Revisions.class).load(id, null))
                .toList());
        Revision first = all.getFirst();
        all.add(TestDevices.create(LAB, table));
        all.add(devices.copy(ENGINEER, first.deviceId(), "A", "Copy", null));

        LAB.get(AntennaChanges.class)
                .save(
                        ENGINEER,
                        first.catalogueIds().get("9 dBi"),
                        0,
                        imported.withGains(antenna("9 dBi", 3).gains()),
                        null);

        assertThat(all)
                .map(each -> reload(LAB, each).result().verdict())
                .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.FAIL, Verdict.FAIL);
        assertThat(LAB.get(Antennas.class).find("9 dBi", 10)).isEmpty();
    }

    @Test
    void aPartNumberPutsADevicesOwnAntennaOnOffer() {
        long id = TestDevices.create(LAB, device("Numbered")).catalogueIds().get("Numbered antenna");
        Antenna part = new Antenna(
                "Numbered antenna", "", "N-1", "", null, 0, antenna("Any", 2).gains());

        LAB.get(AntennaChanges.class).save(ENGINEER, id, 0, part, null);

        assertThat(TestDevices.create(LAB, device("Second", part, 1)).catalogueIds())
                .containsValue(id);
    }

    @Test
    void anOldFileIsStoredWithACautionThatTheApprovalKeeps() {
        Base base = new Base(LAB, "Stale file");
        base.gain(12);

        Revision stored = base.edit("A", base.file(30));

        assertThat(stored.result().verdict()).isEqualTo(Verdict.PASS);
        String caution =
                "Antenna Whip departs from the catalogue's part P-Stale file (Gain at 2400–2500 MHz: 12 dBi → 2 dBi), and does not follow changes to it.";
        assertThat(CautionToAcknowledge.in(stored.result()))
                .map(CautionToAcknowledge::message)
                .containsExactly(caution);
        assertThat(base.approve("A").signOff().approval().acknowledged())
                .singleElement()
                .asString()
                .endsWith(caution);
    }

    @Test
    void soIsOneThatLeavesACatalogueAntennaWithNoNumberButNotAStrangerOfTheSameName() {
        long id = LAB.get(Antennas.class)
                .create(ENGINEER, antenna("Stub", 2), null)
                .id();
        Revision draft = TestDevices.create(LAB, device("Stubby", antenna("Stub", 2), 1));
        LAB.get(AntennaChanges.class).save(ENGINEER, id, 0, antenna("Stub", 12), null);

        assertThat(edit(LAB, reload(LAB, draft), draft.device())
                        .result()
                        .assessments()
                        .getFirst()
                        .cautions())
                .map(Caution::code)
                .contains("catalogue-part");
        assertThat(TestDevices.create(LAB, draft.device())
                        .result()
                        .assessments()
                        .getFirst()
                        .cautions())
                .map(Caution::code)
                .doesNotContain("catalogue-part");
    }

    @Test
    void anAntennaThatTheCatalogueCameToAgreeWithFollowsItAgain() {
        Base base = new Base(LAB, "Twin");
        base.edit("A", base.file(30).withAntennas(List.of(base.part(3))));
        base.gain(3);
        assertThat(base.approve("A").signOff().approval().acknowledged()).isEmpty();

        base.gain(12);

        assertThat(base.revision("A").standing().verdictToday()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aSarResultDecidesOnlyForThePowerItWasTakenAt() {
        Revision tested = TestDevices.create(LAB, worn("Raised", 18));
        assertThat(tested.result().verdict()).isEqualTo(Verdict.PASS);
        assertThat(edit(LAB, tested, worn("Raised", 18)).version()).isEqualTo(tested.version());

        Revision raised = edit(LAB, tested, worn("Raised", 40));

        assertThat(raised.result().verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        assertThat(raised.result().assessments().getFirst().cautions())
                .map(Caution::code)
                .contains("outside-result-stale");
        assertThat(edit(LAB, raised, worn("Raised", 18)).result().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void confirmingThatItCoversTheNewFiguresIsInHistory() {
        Revision raised = edit(LAB, TestDevices.create(LAB, worn("Confirmed", 18)), worn("Confirmed", 20));

        Revision confirmed = edit(LAB, raised, Coverage.settled(worn("Confirmed", 20), null));

        assertThat(confirmed.result().verdict()).isEqualTo(Verdict.PASS);
        assertThat(LAB.get(HistoryLog.class)
                        .ofDevice(raised.deviceId(), null, 1)
                        .getFirst()
                        .changes()
                        .toString())
                .contains("18 dBm", "20 dBm");
    }

    @Test
    void aNewRevisionKeepsASarResultAndACopyIntoAnotherDeviceDoesNot() {
        Revision tested = approve(LAB, TestDevices.create(LAB, worn("Tested", 18)));
        Revision host = TestDevices.create(LAB, worn("Host", 18).withRadios(List.of()));

        assertThat(List.of(
                        devices.newRevision(ENGINEER, tested.deviceId(), "A", null),
                        devices.newRevision(ENGINEER, tested.deviceId(), worn("Tested", 40), null),
                        devices.copy(ENGINEER, tested.deviceId(), "A", "Sibling", null),
                        LAB.get(Drafts.class)
                                .copyRadio(
                                        ENGINEER,
                                        host.deviceId(),
                                        "A",
                                        host.version(),
                                        tested.deviceId(),
                                        "A",
                                        "Wi-Fi",
                                        null)))
                .map(each -> each.result().verdict())
                .containsExactly(Verdict.PASS, Verdict.NEEDS_TESTING, Verdict.NEEDS_TESTING, Verdict.NEEDS_TESTING);
    }

    @Test
    void aCopiedRadioBringsItsAlternativesWhichStayAlternativesWhenTheCatalogueChanges() {
        Antenna dish =
                new Antenna("Dish", "", "D-1", "", null, 0, antenna("Dish", 3).gains());
        Device module = device("Optioned");
        Revision source = TestDevices.create(
                LAB,
                module.withAntennas(List.of(module.antennas().getFirst(), dish.withAlternativeTo("Optioned antenna"))));
        Revision host = TestDevices.create(LAB, device("Carrier"));
        Revision copied = approve(
                LAB,
                LAB.get(Drafts.class)
                        .copyRadio(
                                ENGINEER, host.deviceId(), "A", host.version(), source.deviceId(), "A", "Wi-Fi", null));

        LAB.get(AntennaChanges.class)
                .save(
                        ENGINEER,
                        source.catalogueIds().get("Dish"),
                        0,
                        dish.withGains(antenna("Dish", 20).gains()),
                        null);

        assertThat(List.of(source, copied))
                .map(each -> reload(LAB, each).standing().verdictToday())
                .containsOnly(Verdict.FAIL);
    }

    private static Device worn(String model, double dBm) {
        List<OutsideResult> sar = List.of(new OutsideResult("fcc", 1.2, 1.6, "W/kg", "SAR-1"));
        return withModes(withPower(device(model), dBm), modes -> modes.replaceAll(mode -> mode.withEvaluations(sar)))
                .withRuleSets(List.of("fcc"))
                .withExposure(Exposure.at(Distance.ofCentimetres(0.5)));
    }
}
