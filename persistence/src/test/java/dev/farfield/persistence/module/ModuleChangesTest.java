package dev.farfield.persistence.module;

import static dev.farfield.persistence.TestLab.*;
import static dev.farfield.persistence.module.Built.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModeOutput;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.module.GrantConditions;
import dev.farfield.core.module.ModuleChange;
import dev.farfield.core.module.RadioModule;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.DraftEdits;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.PastStates;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.device.Seen;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.impact.ModuleChanges;
import dev.farfield.persistence.impact.Reevaluation;
import dev.farfield.persistence.impact.RevisionImpact;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ModuleChangesTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    @Test
    void draftsFollowReviewsReturnAndApprovedRevisionsGetTheirStanding() {
        Built built = new Built(LAB, "Reach");
        Revision approved = TestDevices.approve(LAB, built.host("Approved"));
        Revision draft = built.host("Draft");
        Revision submitted = TestDevices.submit(LAB, built.host("Submitted"));

        assertThat(LAB.get(ModuleChanges.class).preview(built.id, module("Reach", mode("11b", 36))))
                .extracting(
                        RevisionImpact::model,
                        each -> each.before().getFirst().verdict(),
                        each -> each.after().getFirst().verdict())
                .containsExactly(
                        tuple("Approved", Verdict.PASS, Verdict.FAIL),
                        tuple("Draft", Verdict.PASS, Verdict.FAIL),
                        tuple("Submitted", Verdict.PASS, Verdict.FAIL));
        assertThat(now(draft)).isEqualTo(draft);

        built.power(36);

        assertThat(powers(now(draft))).containsExactly("11b 36");
        assertThat(cautions(now(draft))).isEmpty();
        assertThat(now(submitted).state()).isEqualTo(RevisionState.DRAFT);
        assertThat(now(submitted).signOff().returnComment()).isEqualTo("Module Reach changed in the library.");
        assertThat(now(approved))
                .extracting(Revision::device, Revision::result)
                .containsExactly(approved.device(), approved.result());
        assertThat(now(approved).standing().verdictToday()).isEqualTo(Verdict.FAIL);
        assertThat(now(approved).today().getFirst().totalRatio()).isCloseTo(1.255, within(0.001));
        assertThat(now(approved).standing().cause())
                .isEqualTo(
                        "Module Reach has changed in the library (11b, power: 30 dBm conducted → 36 dBm conducted).");
        assertThat(LAB.get(HistoryLog.class).of(Subject.Kind.MODULE, built.id, null, 5))
                .extracting(HistoryEntry::action, HistoryEntry::effectCount)
                .containsExactly(tuple("Changed the module", 3), tuple("Added the module", 0));
        assertThat(ModuleFields.changes(
                        module("Reach", mode("11b", 30), mode("Gone", 20)), module("Reach", mode("11b", 36))))
                .containsExactly(
                        new FieldChange("Wi-Fi, 11b, power", "30 dBm conducted", "36 dBm conducted"),
                        new FieldChange("Wi-Fi, Gone", "2412–2462 MHz, 20 dBm conducted", null));

        built.power(30);

        assertThat(now(approved).standing().stillTrue()).isTrue();
    }

    @Test
    void eachFrozenRevisionIsHeldAgainstTheModuleAsItWasWhenFrozen() {
        Built built = new Built(LAB, "Then");
        Revision first = TestDevices.approve(LAB, lowered(built.host("First"), 28));
        built.power(33);
        Revision second = TestDevices.approve(LAB, lowered(built.host("Second"), 28));
        LAB.get(Modules.class).archive(ENGINEER, built.id, true, null);
        built.power(34);

        assertThat(powers(revise(first))).containsExactly("11b 32");
        assertThat(powers(revise(second))).containsExactly("11b 29");
        assertThat(cautions(now(first)))
                .singleElement()
                .asString()
                .contains("has 28 dBm conducted, not 30 dBm conducted");
        LAB.execute("delete from evaluation_baseline");
        assertThat(LAB.get(Reevaluation.class).run())
                .as("a new release finds the same standing")
                .isZero();
    }

    @Test
    void aRadioThatStatedTheFccIdBeforeTheModuleWasAddedFollowsToo() {
        Device plain = TestDevices.withPower(TestDevices.device("Early").withRuleSets(List.of("fcc")), 30);
        Revision approved = TestDevices.approve(
                LAB,
                TestDevices.create(
                        LAB,
                        plain.withRadios(List.of(new Radio(
                                "WLAN", "2abcd early", plain.radios().getFirst().modes())))));

        new Built(LAB, "Early").power(36);

        assertThat(now(approved).standing().verdictToday()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void modesAndRadiosThatComeAndGoAreStoredAsTheyWereEvaluated() {
        Built built = new Built(LAB, "Rows");
        Revision draft = built.host("Rows");
        draft = TestDevices.edit(LAB, draft, draft.device().withSimultaneous(List.of(List.of("Wi-Fi"))));

        built.modes(mode("11b", 30), mode("11g", 20), mode("11n", 21), mode("11ax", 22));
        assertThat(powers(now(draft))).containsExactly("11b 30", "11g 20", "11n 21", "11ax 22");

        built.modes(mode("HT20", 21), mode("11ax", 23));
        assertThat(powers(now(draft))).containsExactly("HT20 21", "11ax 23");

        built.change(
                ENGINEER,
                built.entry()
                        .module()
                        .withRadios(List.of(
                                Radio.of("Wi-Fi", List.of(mode("11ax", 33))),
                                Radio.of("Thread", List.of(mode("Mesh", 33))))));
        assertThat(powers(now(draft))).containsExactly("11ax 33", "Mesh 33");
        assertThat(now(draft).device().simultaneous()).containsExactly(List.of("Wi-Fi", "Thread"));
        assertThat(now(draft).result().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(LAB.get(Revisions.class)
                        .timeline(draft.deviceId())
                        .getFirst()
                        .summaries())
                .isEqualTo(now(draft).today());
    }

    @Test
    void everyKindOfPowerIsStoredAndKeptInHistoryAsItWasFollowed() {
        Built built = new Built(LAB, "Kinds");
        Revision draft = built.host("Kinds");
        draft = TestDevices.edit(
                LAB,
                draft,
                draft.device()
                        .withModes((radio, mode) -> mode.with(ModeField.NOT_IN, List.of("eu"))
                                .with(ModeField.DISTANCE, Distance.ofCentimetres(25))
                                .withEvaluations(List.of(new OutsideResult("fcc", 1.2, 1.6, "W/kg", "SAR \"1\"")))));
        Map<Long, Device> states = new HashMap<>();
        for (String power : List.of("123 mW", "17 / 17.5", "20 dBm EIRP", "18 dBm ERP", "95.2 dBuV/m @ 3")) {
            Mode mode = mode("{\"11b\", é}", 0)
                    .with(ModeField.OUTPUT, ModeOutput.parse(power.contains("@") ? "field" : "conducted", power));
            RadioModule changed = module(
                    "Kinds",
                    mode.withToleranceDb(0.1).withDuty(100 / 3.0, "A \\ third").withCorrelated(false));
            Device expected = new ModuleChange(built.entry().module(), changed)
                    .applyTo(now(draft).device())
                    .device();

            built.change(ENGINEER, changed);

            assertThat(now(draft).device()).isEqualTo(expected);
            states.put(
                    LAB.get(HistoryLog.class)
                            .latest(draft.deviceId(), draft.id())
                            .orElseThrow()
                            .id(),
                    expected);
        }
        long deviceId = draft.deviceId();
        states.forEach((entry, expected) ->
                assertThat(LAB.get(PastStates.class).at(deviceId, "A", entry)).isEqualTo(expected));
    }

    @Test
    void copiesOfAFrozenRevisionOrOfItsRadioHaveTodaysModuleAndFollowIt() {
        Built built = new Built(LAB, "Copies");
        Revision approved = TestDevices.approve(LAB, built.host("Original"));
        built.power(33);
        Revision empty = TestDevices.create(LAB, Device.of(Identity.of("Borrower")));
        List<Revision> copies = List.of(
                revise(approved),
                LAB.get(Devices.class).copy(ENGINEER, approved.deviceId(), "A", "Copy", null),
                LAB.get(Drafts.class)
                        .copyRadio(
                                ENGINEER,
                                empty.deviceId(),
                                "A",
                                empty.version(),
                                approved.deviceId(),
                                "A",
                                "Wi-Fi",
                                null));
        assertThat(copies).flatMap(Built::powers).containsOnly("11b 33");

        built.power(36);

        assertThat(copies).flatMap(copy -> powers(now(copy))).containsOnly("11b 36");
    }

    @Test
    void anOldFileIsStoredWithACautionAndSoIsOneWithoutTheFccId() {
        Built built = new Built(LAB, "Files");
        Revision draft = built.host("Files");
        built.modes(mode("11b", 31), mode("Boost", 36));

        assertThatThrownBy(() -> TestDevices.edit(LAB, draft, draft.device())).isInstanceOf(StaleEditException.class);
        assertThat(cautions(TestDevices.edit(LAB, now(draft), draft.device())))
                .singleElement()
                .asString()
                .contains("has 30 dBm conducted, not 31 dBm conducted", "leaves out the stronger mode Boost");
        Device plain = draft.device()
                .withRadios(List.of(Radio.of("Wi-Fi", draft.device().modes().toList())));
        assertThat(cautions(TestDevices.edit(LAB, now(draft), plain)))
                .singleElement()
                .asString()
                .contains("no longer states its FCC ID");
    }

    @Test
    void restoreAndUndoDoNotBringBackTheModulesOldFigures() {
        Built built = new Built(LAB, "Past");
        built.modes(mode("11b", 30), mode("11g", 20));
        Revision draft = built.host("Past");
        long entry = LAB.get(HistoryLog.class)
                .latest(draft.deviceId(), draft.id())
                .orElseThrow()
                .id();
        Revision removed = TestDevices.edit(LAB, draft, draft.device().withRadios(List.of()));
        built.modes(mode("11b", 36), mode("11g", 20));

        Revision undone = LAB.get(DraftEdits.class)
                .undo(ENGINEER, new Seen(draft.deviceId(), "A", now(draft).version()), removed.version(), null)
                .revision();
        assertThat(powers(undone)).containsExactly("11b 36", "11g 20");

        built.modes(mode("11b", 37));
        assertThat(powers(LAB.get(Drafts.class)
                        .restore(ENGINEER, draft.deviceId(), "A", now(draft).version(), entry, null)))
                .containsExactly("11b 37");
        assertThat(LAB.get(PastStates.class).at(draft.deviceId(), "A", entry)).isEqualTo(draft.device());
    }

    @Test
    void anOutsideResultDoesNotCoverAStrongerModule() {
        Built built = new Built(LAB, "Worn");
        Revision draft = built.host("Worn");
        Device worn = draft.device()
                .withExposure(Exposure.at(Distance.ofCentimetres(0.5)))
                .withModes((radio, mode) ->
                        mode.withEvaluations(List.of(new OutsideResult("fcc", 1.2, 1.6, "W/kg", "SAR-1"))));
        Revision approved = TestDevices.approve(LAB, TestDevices.edit(LAB, draft, worn));
        Revision next = revise(approved);
        assertThat(next.result().verdict()).isEqualTo(Verdict.PASS);

        built.power(31);

        assertThat(List.of(
                        now(approved).standing().verdictToday(),
                        now(next).result().verdict()))
                .containsOnly(Verdict.NEEDS_TESTING);
    }

    @Test
    void aReviewerWhoChangedTheModuleHasEditedItsDrafts() {
        Built built = new Built(LAB, "Hand");
        Revision draft = built.host("Hand");

        built.change(REVIEWER, module("Hand", mode("11b", 24)));

        assertThatThrownBy(() -> TestDevices.approve(LAB, now(draft))).isInstanceOf(ForbiddenException.class);
    }

    @Test
    void aChangeThatMeansNothingForAHostLeavesItAlone() {
        Built built = new Built(LAB, "Quiet");
        Revision submitted = TestDevices.submit(LAB, built.host("Quiet"));
        Revision approved = TestDevices.approve(LAB, built.host("Still"));
        RadioModule was = built.entry().module();

        built.change(
                ENGINEER,
                new RadioModule(
                        "Renamed",
                        "Other",
                        was.fccId(),
                        "1-A",
                        was.radios(),
                        new GrantConditions(List.of(BandGain.of(2400, 2500, 2)), null, false)));
        assertThat(List.of(now(submitted), now(approved))).containsExactly(submitted, approved);

        built.change(ENGINEER, was.withGrant(new GrantConditions(List.of(), Distance.ofCentimetres(25), true)));
        assertThat(now(submitted).state()).isEqualTo(RevisionState.DRAFT);
        assertThat(now(approved).standing().cause()).contains("the grant asks for 25 cm");
    }

    @Test
    void theNumberOfStatementsDoesNotGrowWithTheDrafts() {
        Built built = new Built(LAB, "Many");
        Device host = built.host("Many").device();
        int few = LAB.statements(() -> built.power(31));
        built.power(30);
        LAB.get(Devices.class).createAll(ENGINEER, Collections.nCopies(30, host), null);

        assertThat(LAB.statements(() -> built.power(31))).isLessThanOrEqualTo(few + 1);
    }

    private static Revision lowered(Revision draft, double dBm) {
        return TestDevices.edit(LAB, draft, TestDevices.withPower(draft.device(), dBm));
    }

    private static Revision revise(Revision revision) {
        return LAB.get(Devices.class).newRevision(ENGINEER, revision.deviceId(), revision.label(), null);
    }

    private static Revision now(Revision revision) {
        return TestDevices.reload(LAB, revision);
    }
}
