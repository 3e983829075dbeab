package dev.farfield.web.device;

import dev.farfield.persistence.device.Versions;
import dev.farfield.web.http.Parameters;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Gives an open device page the stamp of its revision, by which it notices other people's changes. */
@WebServlet("/device-version")
public class VersionServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    Versions versions;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String stamp = versions.stamp(Parameters.id(request, "id"), Parameters.required(request, "revision"));
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter().write(stamp);
    }
}
