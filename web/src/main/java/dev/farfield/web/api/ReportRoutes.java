package dev.farfield.web.api;

import dev.farfield.documents.report.ReportFormat;
import dev.farfield.documents.validation.CaseOutcome;
import dev.farfield.documents.validation.Validation;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.report.IssueRequest;
import dev.farfield.persistence.report.IssuedReport;
import dev.farfield.persistence.report.IssuedReports;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.Created;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Query;
import dev.farfield.web.http.Download;
import dev.farfield.web.report.EvaluationReports;
import dev.farfield.web.report.ReportChoices;
import dev.farfield.web.report.SummaryReports;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reports: made on request, or issued once and stored. */
@ApplicationScoped
@Path("/")
public class ReportRoutes {
    /** The reference cases, as they came out on this installation just now. */
    public record ValidationOutcome(boolean agrees, String summary, Instant at, List<CaseOutcome> cases) {}

    @Inject
    CurrentUser user;

    @Inject
    EvaluationReports evaluations;

    @Inject
    SummaryReports summaries;

    @Inject
    IssuedReports issued;

    @Inject
    Revisions revisions;

    @Inject
    Rules rules;

    @GET
    @Path("devices/{id}/revisions/{label}/report")
    @Operation(summary = "The revision's report as it stands, with no number")
    public Download preview(
            @PathParam("id") long id,
            @PathParam("label") String label,
            @QueryParam("format") @Nullable String format,
            @QueryParam("market") List<String> markets,
            @QueryParam("customer") @Nullable String customer,
            @QueryParam("measured") List<String> measured,
            @QueryParam("customerAddress") @Nullable String customerAddress,
            @QueryParam("fixed") @Nullable String fixed,
            @QueryParam("annexes") @Nullable String annexes,
            @QueryParam("changeFrom") @Nullable String changeFrom,
            @QueryParam("grant") @Nullable String grant,
            @QueryParam("perMarket") @Nullable String perMarket) {
        ReportChoices choices = new ReportChoices(name -> switch (name) {
            case "market" -> markets;
            case "measured" -> measured;
            case "customer" -> given(customer);
            case "customerAddress" -> given(customerAddress);
            case "fixed" -> given(fixed);
            case "annexes" -> given(annexes);
            case "changeFrom" -> given(changeFrom);
            case "grant" -> given(grant);
            case "perMarket" -> given(perMarket);
            default -> throw new IllegalArgumentException(name);
        });
        return evaluations.preview(id, label, choices, format(format));
    }

    @POST
    @Path("devices/{id}/revisions/{label}/reports/check")
    @Operation(summary = "What issuing this report would warn of; nothing is stored")
    public List<String> check(@PathParam("id") long id, @PathParam("label") String label, IssueRequest request) {
        return evaluations.warnings(id, label, request);
    }

    @POST
    @Path("devices/{id}/revisions/{label}/reports/per-market")
    @Operation(summary = "Issue a numbered report for each market, all or none", role = Role.ENGINEER)
    public Created<List<IssuedReport>> issuePerMarket(
            @PathParam("id") long id, @PathParam("label") String label, IssueRequest request) {
        return new Created<>(
                "devices/" + id + "/reports", evaluations.issuePerMarket(user.actor(), id, label, request));
    }

    @POST
    @Path("devices/{id}/revisions/{label}/reports")
    @Operation(summary = "Issue a numbered report of an approved revision", role = Role.ENGINEER)
    public Created<IssuedReport> issue(
            @PathParam("id") long id, @PathParam("label") String label, IssueRequest request) {
        IssuedReport report = evaluations.issue(user.actor(), id, label, request);
        return new Created<>("reports/" + report.number(), report);
    }

    @GET
    @Path("devices/{id}/reports")
    @Operation(summary = "The reports issued for a device")
    public List<IssuedReport> ofDevice(@PathParam("id") long id) {
        revisions.timeline(id); // An unknown id is "not found", not an empty list.
        return issued.ofDevice(id);
    }

    @GET
    @Path("reports/{number}")
    @Operation(summary = "An issued report's particulars and hashes")
    public IssuedReport read(@PathParam("number") String number) {
        return issued.load(number);
    }

    @GET
    @Path("reports/{number}/file")
    @Operation(summary = "An issued report, byte for byte as it was stored")
    public Download file(@PathParam("number") String number, @QueryParam("format") @Nullable String format) {
        return evaluations.issued(number, format(format));
    }

    @GET
    @Path("comparison/report")
    @Operation(summary = "The comparison of two revisions, as a PDF")
    public Download comparison(@QueryParam("from") @Nullable String from, @QueryParam("to") @Nullable String to) {
        return summaries.comparison(Query.required("from", from), Query.required("to", to));
    }

    @GET
    @Path("projects/{id}/report")
    @Operation(summary = "A project's status, as a PDF")
    public Download projectStatus(@PathParam("id") long id) {
        return summaries.projectStatus(id);
    }

    @GET
    @Path("validation")
    @Operation(summary = "Run the reference cases on this installation")
    public ValidationOutcome validation() {
        Validation run = Validation.run(rules.current());
        return new ValidationOutcome(run.agrees(), run.summary(), run.at(), run.outcomes());
    }

    @GET
    @Path("validation/report")
    @Operation(summary = "Run the reference cases and report on them, as a PDF")
    public Download validationReport() {
        return summaries.validation(user.actor());
    }

    private static List<String> given(@Nullable String value) {
        return value == null ? List.of() : List.of(value);
    }

    private static ReportFormat format(@Nullable String extension) {
        return ReportFormat.parse(Objects.requireNonNullElse(extension, "pdf"));
    }
}
