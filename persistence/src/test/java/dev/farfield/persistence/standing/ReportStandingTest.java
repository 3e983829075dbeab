package dev.farfield.persistence.standing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.db.TestDatabase;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.project.Status;
import dev.farfield.persistence.report.IssuedReport;
import dev.farfield.persistence.report.IssuedReports;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A report is issued only while its verdict holds, and its record shows what has happened since. */
class ReportStandingTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    @Test
    void noReportIsIssuedWhereTodayIsWorseAndOtherwiseItSaysThatItIsOutOfDate() {
        Base base = new Base(LAB, "Reported");
        base.edit("A", base.file(30).withRuleSets(List.of("fcc", "ised-6")));
        base.approve("A");

        // 5 dBi gives 0.63 mW/cm²: under the FCC's 1, and over Canada's 0.54.
        base.gain(5);

        assertThatThrownBy(() -> base.issue("A"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("would fail today", "2 dBi → 5 dBi");
        IssuedReport report = base.issue("A", "fcc");
        assertThat(LAB.get(IssuedReports.class).file(report.number(), "pdf"))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("Approved; out of date, but would pass today");

        base.gain(12);
        assertThat(LAB.get(IssuedReports.class).load(report.number()).standing().verdictToday())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void noReportIsIssuedFromInputsThatWereChangedBehindTheGuards() {
        Base base = new Base(LAB, "Tampered");
        long id = base.approve("A").id();
        TestDatabase.execute(
                LAB.database(),
                "alter table mode disable trigger guard",
                "update mode set power_level = 10 where revision_id = " + id,
                "alter table mode enable trigger guard");

        assertThatThrownBy(() -> base.issue("A"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("hash");
    }

    @Test
    void aFailApprovedInOneMarketDoesNotHideAPassLostInAnother() {
        Base base = new Base(LAB, "Masked");
        base.edit("A", base.file(33).withRuleSets(List.of("fcc", "ised-6")));
        assertThat(base.approve("A").result().verdict()).isEqualTo(Verdict.FAIL);

        base.gain(12);

        assertThatThrownBy(() -> base.issue("A")).isInstanceOf(RefusedException.class);
        assertThat(base.issue("A", "ised-6").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aWithdrawalShowsOnItsReportsAndLeavesTheirFilesAlone() {
        Base base = new Base(LAB, "Recalled");
        base.approve("A");
        IssuedReport issued = base.issue("A");

        base.withdraw("A");

        IssuedReport now = LAB.get(IssuedReports.class).ofDevice(base.deviceId).getFirst();
        assertThat(now.sha256()).isEqualTo(issued.sha256());
        assertThat(now.standing().headline()).isEqualTo("Withdrawn");
        assertThat(now.standing().verdict()).isNotEqualTo(Verdict.PASS);
        assertThat(base.row().worst().status()).isEqualTo(Status.NOT_ASSESSED);
        assertThat(base.whatIf().after().status()).isEqualTo(Status.NOT_ASSESSED);
    }
}
