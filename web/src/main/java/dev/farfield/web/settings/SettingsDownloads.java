package dev.farfield.web.settings;

import dev.farfield.web.account.CurrentUser;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Serves the lab's logo and template, the sample template, and users' own signatures. */
@WebServlet({"/download/logo", "/download/report-template", "/download/sample-template", "/download/signature"})
public class SettingsDownloads extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    transient LabFiles files;

    @Inject
    transient CurrentUser user;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String name = request.getServletPath().replaceFirst("/download/(report-)?", "");
        (name.equals("signature") ? files.signature(user.actor()) : files.download(name)).send(response);
    }
}
