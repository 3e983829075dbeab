package dev.farfield.persistence.portfolio;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.project.Placement;
import dev.farfield.persistence.project.ProjectDevices;
import dev.farfield.persistence.project.Status;
import dev.farfield.persistence.project.TestProjects;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WhatIfTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final Scenario NEW_EDITION = new Scenario(null, "ised-4", List.of("ised-6"));

    private static long project;

    private final WhatIf whatIf = LAB.get(WhatIf.class);

    @BeforeAll
    static void fill() {
        LAB.get(WhatIf.class).executor = Thread::startVirtualThread;
        TestDevices.approve(LAB, oldFiling("Marginal", 34));
        Revision quiet = oldFiling("Quiet", 20);
        oldFiling("Loud", 40);
        Revision modern = TestProjects.draft(LAB, "Modern", 34);
        project = TestProjects.create(LAB, TestProjects.details("Pinned", "ised-6"), modern, quiet)
                .id();
        LAB.get(ProjectDevices.class).place(ENGINEER, project, modern.deviceId(), 0, new Placement("A", null), null);
        LAB.get(Devices.class)
                .newRevision(ENGINEER, modern.deviceId(), TestDevices.withPower(modern.device(), 20), null);
    }

    @Test
    void aNewEditionChangesVerdictsAndMargins() {
        Findings findings = whatIf.run(NEW_EDITION);

        assertThat(findings)
                .extracting(Findings::examined, Findings::worse, Findings::better, Findings::marginMoved)
                .containsExactly(3, 1, 0, 2);
        assertThat(findings.outcomes())
                .extracting(
                        Outcome::model,
                        each -> each.before().status(),
                        each -> each.after().status())
                .containsExactly(
                        tuple("Marginal", Status.PASS, Status.FAIL),
                        tuple("Loud", Status.FAIL, Status.FAIL),
                        tuple("Quiet", Status.PASS, Status.PASS));
        // Derived: at 2412 MHz the limit falls from 10 W/m² to 0.02619 × 2412^0.6834 = 5.366 W/m².
        assertThat(findings.outcomes().getFirst().marginChangeDb()).isCloseTo(-2.703, within(0.001));
    }

    @Test
    void theSameRulesChangeNothing() {
        assertThat(whatIf.run(new Scenario(null, "ised-4", List.of("ised-4"))).unchanged())
                .isEqualTo(3);
    }

    @Test
    void ofSeveralMarketsTheWorstCounts() {
        assertThat(whatIf.run(new Scenario(null, null, List.of("fcc", "ised-6", "eu")))
                        .outcomes())
                .hasSize(4)
                .allMatch(each -> each.after().ruleSet().equals("ised-6"));
    }

    @Test
    void aProjectIsAskedAboutItsOwnRevisions() {
        assertThat(whatIf.run(new Scenario(project, null, List.of("fcc"))).outcomes())
                .extracting(
                        Outcome::model,
                        Outcome::revision,
                        each -> each.before().status(),
                        each -> each.after().status())
                .containsExactly(
                        tuple("Modern", "A", Status.FAIL, Status.PASS),
                        tuple("Quiet", "A", Status.NOT_ASSESSED, Status.PASS));
    }

    @Test
    void stepsAddUpToTheWholeAnswer() {
        WhatIf.Step first = whatIf.step(NEW_EDITION, 0, 2);
        WhatIf.Step second = whatIf.step(NEW_EDITION, first.lastDeviceId(), 2);

        assertThat(whatIf.size(NEW_EDITION)).isEqualTo(3);
        assertThat(List.of(first.last(), second.last())).containsExactly(false, true);
        assertThat(first.findings().plus(second.findings(), 10)).isEqualTo(whatIf.run(NEW_EDITION));
        assertThat(second.findings().plus(first.findings(), 1).outcomes())
                .extracting(Outcome::model)
                .containsExactly("Marginal");
    }

    @Test
    void storesNothing() {
        assertThat(LAB.sql(() -> whatIf.run(NEW_EDITION)))
                .isNotEmpty()
                .allMatch(statement -> statement.strip().startsWith("select"));
    }

    @Test
    void refusesWhatDoesNotExist() {
        assertThatThrownBy(() -> new Scenario(null, null, List.of("mars"))).hasMessageStartingWith("to:");
        assertThatThrownBy(() -> new Scenario(null, "mars", List.of("fcc"))).hasMessageStartingWith("from:");
        assertThatThrownBy(() -> whatIf.run(new Scenario(-1L, null, List.of("fcc"))))
                .isInstanceOf(NotFoundException.class);
    }

    private static Revision oldFiling(String model, double dBm) {
        return TestDevices.create(
                LAB, TestDevices.withPower(TestDevices.device(model), dBm).withRuleSets(List.of("ised-4")));
    }
}
