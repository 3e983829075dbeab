package dev.farfield.web.settings;

import dev.farfield.persistence.settings.LabFile;
import dev.farfield.web.http.Download;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Serves the lab's logo, for the settings page to show. */
@WebServlet("/download/logo")
public class LogoDownload extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    LabFiles files;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        LabFile logo = files.read(LabFile.Purpose.LOGO);
        new Download(logo.fileName(), logo.mediaType(), logo.content()).send(response);
    }
}
