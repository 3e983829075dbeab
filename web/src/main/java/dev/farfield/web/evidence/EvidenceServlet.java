package dev.farfield.web.evidence;

import dev.farfield.persistence.evidence.FileLabel;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.http.Parameters;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;

/** Gives a file by its id, and takes one as the body of a request. A Faces upload would be held to 20 MB. */
@WebServlet({"/download/evidence", "/upload/evidence"})
public class EvidenceServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    Transfers transfers;

    @Inject
    CurrentUser user;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        transfers.download(Parameters.id(request, "id")).send(response);
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        FileLabel label = new FileLabel(text(request, "name"), text(request, "note"), text(request, "outsideResult"));
        transfers.receive(
                user.actor(), HolderAddress.parse(request::getParameter), label, request, request.getInputStream());
        response.setStatus(HttpServletResponse.SC_NO_CONTENT);
    }

    private static String text(HttpServletRequest request, String name) {
        return Objects.toString(request.getParameter(name), "");
    }
}
