package dev.farfield.persistence.report;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.review.Reviews;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class IssuingTest {

    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final IssueRequest ALL_MARKETS = new IssueRequest(List.of(), "Example", List.of("power"), null, "");

    @Test
    void storesTheBytesAndTheirHashWithAHistoryEntry() throws NoSuchAlgorithmException {
        Revision revision = approved("Stored");
        IssuedReport report = issue(revision, ALL_MARKETS);

        byte[] file = LAB.get(IssuedReports.class).file(report.number(), "pdf");
        assertThat(report.number()).matches("RF-\\d{4}-\\d{4}");
        assertThat(file).asString(StandardCharsets.UTF_8).isEqualTo(report.number() + " of A");
        assertThat(report.sha256())
                .containsEntry(
                        "pdf",
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(file)));
        assertThat(report.ruleSets()).containsExactly("fcc", "ised-6");
        assertThat(LAB.get(HistoryLog.class)
                        .ofDevice(revision.deviceId(), null, 1)
                        .getFirst()
                        .action())
                .isEqualTo("Issued report " + report.number() + " from revision A");
    }

    @Test
    void theVerdictIsThatOfTheMarketsCovered() {
        Revision revision = TestDevices.approve(
                LAB, TestDevices.create(LAB, TestDevices.withPower(TestDevices.device("Subset"), 33)));
        assertThat(issue(revision, ALL_MARKETS).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(issue(revision, new IssueRequest(List.of("fcc"), "", List.of(), null, ""))
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThatThrownBy(() -> issue(revision, new IssueRequest(List.of("eu"), "", List.of(), null, "")))
                .hasMessageContaining("not assessed under \"eu\"");
    }

    @Test
    void onlyAnEngineerIssuesAndOnlyFromTheApprovedRevision() {
        Revision draft = TestDevices.create(LAB, TestDevices.device("States"));
        assertThatThrownBy(() -> issue(draft, ALL_MARKETS))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("draft");

        Revision first = TestDevices.approve(LAB, draft);
        assertThatThrownBy(() ->
                        LAB.get(Issuing.class).issue(VIEWER, first.deviceId(), "A", ALL_MARKETS, IssuingTest::files))
                .isInstanceOf(ForbiddenException.class);

        nextApproved(first);
        assertThatThrownBy(() -> issue(first, ALL_MARKETS)).hasMessageContaining("superseded");
    }

    @Test
    void aReportIsReplacedOnceWithAReasonAndStaysReadable() {
        Revision first = approved("Replaced");
        IssuedReport earlier = issue(first, ALL_MARKETS);
        assertThatThrownBy(() -> issue(first, ALL_MARKETS)).hasMessageContaining(earlier.number() + " already covers");
        assertThatThrownBy(() -> new IssueRequest(List.of(), "", List.of(), earlier.number(), " "))
                .hasMessageContaining("say why");

        Revision second = nextApproved(first);
        IssueRequest replacing = new IssueRequest(List.of(), "Example", List.of(), earlier.number(), "New antenna");
        assertThatThrownBy(() -> issue(approved("Another"), replacing)).hasMessageContaining("another device");
        IssuedReport later = issue(second, replacing);

        IssuedReports reports = LAB.get(IssuedReports.class);
        assertThat(reports.ofDevice(first.deviceId()))
                .map(IssuedReport::replacedBy)
                .containsExactly(null, later.number());
        assertThat(reports.file(later.number(), "pdf"))
                .asString(StandardCharsets.UTF_8)
                .endsWith("of B after A");
        assertThat(reports.file(earlier.number(), "pdf"))
                .asString(StandardCharsets.UTF_8)
                .endsWith("of A");
        assertThatThrownBy(() -> issue(second, replacing))
                .hasMessageContaining("already replaced by " + later.number());
    }

    @Test
    void numbersAreUniqueAndHaveNoGapsWhenIssuesRaceOrFail() throws InterruptedException, ExecutionException {
        Revision revision = approved("Race");
        assertThatThrownBy(
                        () -> LAB.get(Issuing.class).issue(ENGINEER, revision.deviceId(), "A", ALL_MARKETS, issue -> {
                            throw new IllegalStateException("No file");
                        }))
                .hasMessage("No file");
        List<Callable<IssuedReport>> issues = IntStream.range(0, 8)
                .<Callable<IssuedReport>>mapToObj(
                        n -> () -> issue(revision, new IssueRequest(List.of(), "Customer " + n, List.of(), null, "")))
                .toList();
        try (ExecutorService threads = Executors.newFixedThreadPool(4)) {
            for (Future<IssuedReport> each : threads.invokeAll(issues)) {
                assertThat(each.get().revision()).isEqualTo("A");
            }
        }
        assertThat(LAB.get(IssuedReports.class).ofDevice(revision.deviceId())).hasSize(8);
        assertThat(LAB.column("select max(serial) - count(*) from issued_report group by year"))
                .containsOnly("0");
    }

    @Test
    void theDatabaseRefusesToChangeAnIssuedReport() {
        issue(approved("Permanent"), ALL_MARKETS);
        for (String statement : List.of(
                "update issued_report set customer = 'other'",
                "update issued_report_file set content = 'x', sha256 = encode(sha256('x'), 'hex')",
                "delete from issued_report_file",
                "delete from issued_report",
                "truncate issued_report cascade")) {
            assertThatThrownBy(() -> LAB.execute(statement)).hasStackTraceContaining("these records are permanent");
        }
    }

    @Test
    void reportsPerMarketAreIssuedAllOrNoneAndEachReplacesItsOwn() {
        Revision revision = approved("Per market");
        Issuing issuing = LAB.get(Issuing.class);
        long id = revision.deviceId();
        IssuedReport canada = issue(revision, new IssueRequest(List.of("ised-6"), "Example", List.of(), null, ""));
        assertThatThrownBy(() -> issuing.issuePerMarket(ENGINEER, id, "A", ALL_MARKETS, IssuingTest::files))
                .hasMessageContaining(canada.number() + " already covers");
        assertThat(LAB.get(IssuedReports.class).ofDevice(id)).hasSize(1);

        IssueRequest again = new IssueRequest(List.of(), "Example", List.of(), null, "New address");
        assertThat(issuing.issuePerMarket(ENGINEER, id, "A", again, IssuingTest::files))
                .extracting(IssuedReport::ruleSets, IssuedReport::replaces, IssuedReport::reason)
                .containsExactly(
                        tuple(List.of("fcc"), null, ""), tuple(List.of("ised-6"), canada.number(), "New address"));
    }

    @Test
    void aChangeReportStartsFromARevisionThatWasApprovedBefore() {
        Revision later = nextApproved(approved("Changed"));
        Function<String, IssueRequest> from =
                label -> new IssueRequest(List.of(), "", List.of(), null, "", null, null, null, label, "");
        assertThatThrownBy(() -> issue(later, from.apply("B"))).hasMessageContaining("approved before revision B");
        assertThat(issue(later, from.apply(null)).changeFrom()).isNull();
        assertThat(issue(later, from.apply("A")).changeFrom()).isEqualTo("A");
    }

    @Test
    void aDraftTooLargeToApproveCanStillBeWithdrawn() {
        Device large = TestDevices.device("Large", TestDevices.antenna("Large", 0), 1112)
                .withRuleSets(RuleBook.standard().ids());
        Revision draft = TestDevices.create(LAB, large);
        assertThatThrownBy(() -> TestDevices.submit(LAB, draft)).hasMessageContaining("at most 10000");
        assertThat(LAB.get(Reviews.class)
                        .withdraw(ENGINEER, draft.deviceId(), "A", draft.version(), "Too large")
                        .state())
                .isEqualTo(RevisionState.WITHDRAWN);
    }

    @Test
    void anUnknownNumberIsNotFound() {
        for (String number : List.of("RF-1999-0001", "\0")) {
            assertThatThrownBy(() -> LAB.get(IssuedReports.class).file(number, "pdf"))
                    .isInstanceOf(NotFoundException.class);
        }
    }

    private static Revision approved(String model) {
        return TestDevices.approve(LAB, TestDevices.create(LAB, TestDevices.device(model)));
    }

    private static Revision nextApproved(Revision revision) {
        return TestDevices.approve(
                LAB, LAB.get(Devices.class).newRevision(ENGINEER, revision.deviceId(), revision.label(), null));
    }

    private static IssuedReport issue(Revision revision, IssueRequest request) {
        return LAB.get(Issuing.class)
                .issue(ENGINEER, revision.deviceId(), revision.label(), request, IssuingTest::files);
    }

    private static ReportFiles files(Issue issue) {
        String earlier = issue.replaced() == null
                ? ""
                : " after " + issue.replaced().revision().label();
        return new ReportFiles(
                Map.of(
                        "pdf",
                        (issue.number() + " of " + issue.revision().label() + earlier)
                                .getBytes(StandardCharsets.UTF_8)),
                List.of());
    }
}
