package dev.farfield.web.report;

import dev.farfield.documents.report.ReportFormat;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.http.Download;
import dev.farfield.web.http.Parameters;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;

/** Serves every report as a download. */
@WebServlet({
    "/download/report",
    "/download/issued-report",
    "/download/comparison",
    "/download/project-status",
    "/download/validation"
})
public class ReportDownloads extends HttpServlet {

    private static final long serialVersionUID = 1L;

    @Inject
    transient EvaluationReports evaluations;

    @Inject
    transient SummaryReports summaries;

    @Inject
    transient CurrentUser user;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Download file = switch (request.getServletPath()) {
            case "/download/report" ->
                evaluations.preview(
                        Parameters.id(request, "id"),
                        request.getParameter("revision"),
                        ReportChoices.of(request),
                        format(request));
            case "/download/issued-report" ->
                evaluations.issued(Parameters.required(request, "number"), format(request));
            case "/download/comparison" ->
                summaries.comparison(Parameters.required(request, "from"), Parameters.required(request, "to"));
            case "/download/project-status" -> summaries.projectStatus(Parameters.id(request, "id"));
            default -> summaries.validation(user.actor());
        };
        file.send(response);
    }

    private static ReportFormat format(HttpServletRequest request) {
        return ReportFormat.parse(Objects.requireNonNullElse(request.getParameter("format"), "pdf"));
    }
}
