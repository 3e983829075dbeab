package dev.farfield.persistence.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.customer.Customers;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionLabels;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.frozen.FrozenCheck;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Issues reports from approved revisions. */
@ApplicationScoped
@Transactional
public class Issuing {

    @Inject
    Sql sql;

    @Inject
    Revisions revisions;

    @Inject
    FrozenCheck frozen;

    @Inject
    IssuedReports reports;

    @Inject
    ReportSources sources;

    @Inject
    Customers customers;

    @Inject
    History history;

    /** Issues a report for each market alone, all or none. With a reason, each replaces its market's own in force. */
    public List<IssuedReport> issuePerMarket(
            Actor actor, long deviceId, String label, IssueRequest request, Function<Issue, ReportFiles> render) {
        begin(actor);
        if (request.replaces() != null) {
            throw new InvalidInputException(
                    "replaces",
                    "several reports cannot replace one; with a reason alone, each replaces the one in force for its market");
        }
        List<IssuedReport> earlier = reports.ofDevice(deviceId);
        List<IssuedReport> issued = new ArrayList<>();
        for (Assessment market : covered(approved(deviceId, label), request.ruleSets())) {
            String replaced = earlier.stream()
                    .filter(each -> !request.reason().isEmpty()
                            && each.replacedBy() == null
                            && each.ruleSets().equals(List.of(market.ruleSet()))
                            && each.customer().equals(request.customer())
                            && Objects.equals(each.changeFrom(), request.changeFrom()))
                    .map(IssuedReport::number)
                    .findFirst()
                    .orElse(null);
            issued.add(issue(actor, deviceId, label, request.forMarket(market.ruleSet(), replaced), render));
        }
        return List.copyOf(issued);
    }

    /** Gives a request that states no address the one on its customer's record. */
    public IssueRequest addressed(IssueRequest request) {
        return request.customerAddress() != null
                ? request
                : request.withCustomer(
                        request.customer(),
                        customers
                                .named(request.customer())
                                .map(each -> each.details().address())
                                .orElse(""));
    }

    private void begin(Actor actor) {
        actor.require(Role.ENGINEER);
        // One issue at a time on all nodes, so that numbers have no gaps, which a sequence would leave.
        sql.each("select pg_advisory_xact_lock(hashtext('issued_report'))", row -> {});
    }

    /**
     * Gives a report the year's next number and stores its files, all or nothing.
     *
     * @param render makes the files
     */
    public IssuedReport issue(
            Actor actor, long deviceId, String label, IssueRequest wanted, Function<Issue, ReportFiles> render) {
        begin(actor);
        IssueRequest request = addressed(wanted);
        Revision revision = approved(deviceId, label);
        frozen.require(revision.id(), revision.device());
        List<Assessment> covered = covered(revision, request.ruleSets());
        List<String> ruleSets = covered.stream().map(Assessment::ruleSet).toList();
        refuseWhatIsNoLongerTrue(revision, covered);
        Issue.Replaced replaced = replaced(deviceId, request.replaces());
        refuseDuplicate(revision, ruleSets, request);
        String changeFrom = request.changeFrom();
        Long changeFromId = changeFrom == null
                ? null
                : sources.earlier(revision, changeFrom).id();

        Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
        int year = now.atOffset(ZoneOffset.UTC).getYear();
        int serial = sql.list(
                        "select coalesce(max(serial), 0) + 1 from issued_report where year = ?",
                        row -> row.getInt(1),
                        year)
                .getFirst();
        String number = String.format(Locale.ROOT, "RF-%d-%04d", year, serial);
        ReportFiles files =
                render.apply(new Issue(number, actor.username(), now, revision, ruleSets, request, replaced));

        sql.update(
                """
                insert into issued_report (number, year, serial, revision_id, device_id, rule_sets, verdict, customer,
                    measured, replaces, reason, issued_by, issued_at, customer_address, fixed, annexes, change_from_id, warnings)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                number,
                year,
                serial,
                revision.id(),
                deviceId,
                ruleSets.toArray(String[]::new),
                covered.stream()
                        .map(Assessment::verdict)
                        .reduce(Verdict.PASS, Verdict::worse)
                        .id(),
                request.customer(),
                request.measured().toArray(String[]::new),
                request.replaces(),
                request.reason(),
                actor.username(),
                now,
                request.customerAddress(),
                request.isFixed(),
                request.hasAnnexes(),
                changeFromId,
                files.warnings().toArray(String[]::new));
        files.byFormat().forEach((format, content) -> sql.update("""
                insert into issued_report_file (number, format, content, sha256)
                select ?, ?, content, encode(sha256(content), 'hex') from (select ?::bytea as content) given""", number, format, content));
        IssuedReport report = reports.load(number);
        record(actor, revision, report);
        return report;
    }

    private Revision approved(long deviceId, String label) {
        // The row lock keeps its state and its standing as they are until the report is stored.
        sql.each(
                "select from revision where device_id = ? and label = ? for share",
                row -> {},
                deviceId,
                RevisionLabels.lookUp(label));
        Revision revision = revisions.load(deviceId, label);
        if (revision.state() != RevisionState.APPROVED) {
            throw new RefusedException("Only an approved revision can be issued. The state of revision "
                    + revision.label() + " is: " + revision.state().label().toLowerCase(Locale.ROOT) + ".");
        }
        return revision;
    }

    /** Market by market: a fail that was approved in one must not hide a pass that is lost in another. */
    private static void refuseWhatIsNoLongerTrue(Revision revision, List<Assessment> covered) {
        for (Assessment market : covered) {
            Standing standing = revision.standingIn(List.of(market.ruleSet()));
            if (standing.worseToday()) {
                throw new RefusedException("No report can be issued from revision %s under %s. %s. %s %s"
                        .formatted(
                                revision.label(),
                                market.edition().name(),
                                standing.headline(),
                                standing.cause(),
                                standing.nextStep()));
            }
        }
    }

    private static List<Assessment> covered(Revision revision, List<String> wanted) {
        for (String ruleSet : wanted) {
            if (revision.result().assessment(ruleSet).isEmpty()) {
                throw new InvalidInputException(
                        "market", "revision " + revision.label() + " was not assessed under \"" + ruleSet + "\"");
            }
        }
        return revision.result().assessments().stream()
                .filter(each -> wanted.isEmpty() || wanted.contains(each.ruleSet()))
                .toList();
    }

    private Issue.@Nullable Replaced replaced(long deviceId, @Nullable String number) {
        if (number == null) {
            return null;
        }
        IssuedReport earlier = reports.load(number);
        if (earlier.deviceId() != deviceId) {
            throw new RefusedException("Report " + number + " is for another device.");
        }
        if (earlier.replacedBy() != null) {
            throw new RefusedException("Report " + number + " was already replaced by " + earlier.replacedBy() + ".");
        }
        return new Issue.Replaced(earlier, revisions.load(deviceId, earlier.revision()));
    }

    /** A second click, or a colleague at the same moment, must not put two equal reports in force. */
    private void refuseDuplicate(Revision revision, List<String> ruleSets, IssueRequest request) {
        for (IssuedReport each : reports.ofDevice(revision.deviceId())) {
            if (each.replacedBy() == null
                    && !each.number().equals(request.replaces())
                    && each.revision().equals(revision.label())
                    && each.ruleSets().equals(ruleSets)
                    && each.customer().equals(request.customer())
                    && Objects.equals(each.changeFrom(), request.changeFrom())) {
                throw new RefusedException("Report " + each.number() + " already covers this revision, these markets"
                        + " and this customer. To correct it, issue a report that replaces it.");
            }
        }
    }

    private void record(Actor actor, Revision revision, IssuedReport report) {
        List<FieldChange> changes = new ArrayList<>();
        changes.add(new FieldChange("Report", report.replaces(), report.number()));
        changes.add(new FieldChange("Markets", null, String.join(", ", report.ruleSets())));
        report.warnings().forEach(warning -> changes.add(new FieldChange("Warning", null, warning)));
        changes.add(new FieldChange("SHA-256 of the PDF", null, report.sha256().get("pdf")));
        history.record(
                actor,
                Subject.device(revision.deviceId(), revision.device().identity().model()),
                "Issued report " + report.number() + " from revision " + revision.label(),
                changes,
                report.reason().isEmpty() ? null : report.reason());
    }
}
