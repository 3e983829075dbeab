package dev.farfield.persistence.rules;

import static dev.farfield.persistence.TestDevices.antenna;
import static dev.farfield.persistence.TestDevices.approve;
import static dev.farfield.persistence.TestDevices.device;
import static dev.farfield.persistence.TestDevices.reload;
import static dev.farfield.persistence.TestDevices.submit;
import static dev.farfield.persistence.TestLab.ADMINISTRATOR;
import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.REVIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.impact.Reevaluation;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RulesTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final String TABLE = "japan/occupational";
    private static final LocalDate DAY = LocalDate.of(2025, 3, 4);

    private final Rules rules = LAB.get(Rules.class);
    private final Reevaluation reevaluation = LAB.get(Reevaluation.class);

    @AfterEach
    void reinstall() {
        LAB.install(RuleBook.standard());
        reevaluation.run();
    }

    @Test
    void anApprovedResultIsUnchangedAfterItsAntennaAndARuleTableChange() {
        Revision approved = approve(LAB, TestDevices.create(LAB, device("Frozen")));
        LAB.get(AntennaChanges.class)
                .save(ENGINEER, approved.catalogueIds().get("Frozen antenna"), 0, antenna("Frozen antenna", 19), null);
        release("fcc", "| 10       |", "| 0.1      |");
        reevaluation.run();

        Revision later = reload(LAB, approved);
        assertThat(later.result()).isEqualTo(approved.result());
        assertThat(later.device()).isEqualTo(approved.device());
        assertThat(later.signOff()).isEqualTo(approved.signOff());
        assertThat(List.of(later.antennaChanged(), later.rulesChanged())).containsOnly(true);
        assertThat(LAB.column("select verdict from revision_summary where revision_id = " + approved.id()))
                .containsOnly("pass");
    }

    @Test
    void aReleaseRecomputesDraftsOnceHoweverManyNodesStart() throws Exception {
        Revision submitted = submit(LAB, TestDevices.create(LAB, device("Affected")));
        Revision european =
                approve(LAB, TestDevices.create(LAB, device("European").withRuleSets(List.of("eu"))));
        release("fcc", "| 10       |", "| 0.1      |");

        Callable<Integer> node = reevaluation::run;
        try (ExecutorService nodes = Executors.newFixedThreadPool(2)) {
            assertThat(nodes.invokeAll(List.of(node, node)))
                    .map(Future::resultNow)
                    .filteredOn(changed -> changed > 0)
                    .hasSize(1);
        }

        assertThat(LAB.column("select state || ' ' || verdict from device where id = " + submitted.deviceId()))
                .containsExactly("draft fail");
        assertThat(LAB.get(HistoryLog.class)
                        .ofDevice(submitted.deviceId(), null, 1)
                        .getFirst()
                        .username())
                .isEqualTo(Actor.SYSTEM.username());
        assertThat(reload(LAB, european)).isEqualTo(european);
    }

    @Test
    void theFlagIsLiftedWhenTheRulesAgreeAgain() {
        Revision approved = approve(LAB, TestDevices.create(LAB, device("Reverted")));
        release("fcc", "| 10       |", "| 9        |");
        reevaluation.run();
        assertThat(reload(LAB, approved).outOfDate()).isTrue();

        reinstall();
        assertThat(reload(LAB, approved).outOfDate()).isFalse();
    }

    @Test
    void aCheckLiftsTheCautionUntilItIsWithdrawnOrTheFiguresChange() {
        Device device = device("Tokyo").withRuleSets(List.of("japan"));
        Revision draft = TestDevices.create(
                LAB, device.withExposure(device.exposure().withEnvironment(Environment.OCCUPATIONAL)));
        assertThat(cautions(draft)).contains("unconfirmed-table");

        rules.confirm(ADMINISTRATOR, TABLE, "admin", DAY);
        assertThat(cautions(draft)).doesNotContain("unconfirmed-table");
        assertThat(LAB.get(HistoryLog.class).lab(null, 1).getFirst().changes())
                .containsExactly(new FieldChange(
                        "Status", "Unconfirmed", "Checked against the standard by admin on 2025-03-04"));
        release("japan", "137", "138");
        assertThat(cautions(draft)).contains("unconfirmed-table");

        rules.confirm(ADMINISTRATOR, TABLE, "admin", DAY);
        assertThat(cautions(draft)).doesNotContain("unconfirmed-table");
        rules.withdrawConfirmation(ADMINISTRATOR, TABLE);
        assertThat(cautions(draft)).contains("unconfirmed-table");
    }

    @Test
    void onlyAnAdministratorRecordsACheckAndNotForTheFuture() {
        assertThatThrownBy(() -> rules.confirm(REVIEWER, TABLE, "admin", DAY)).isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> rules.confirm(ADMINISTRATOR, TABLE, "admin", LocalDate.of(2999, 1, 1)))
                .hasMessageContaining("future");
    }

    private static List<String> cautions(Revision draft) {
        return reload(LAB, draft).result().assessments().getFirst().cautions().stream()
                .map(Caution::code)
                .toList();
    }

    private void release(String ruleSet, String figure, String replacement) {
        String text = RuleBook.standard().get(ruleSet).text();
        assertThat(text).contains(figure);
        LAB.install(RuleBook.standard().with(RuleSet.parse(text.replace(figure, replacement))));
    }
}
