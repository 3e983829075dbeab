package dev.farfield.web.tables;

import dev.farfield.core.device.Device;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.documents.export.DeviceSheet;
import dev.farfield.documents.export.SheetFormat;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.web.http.Download;
import dev.farfield.web.http.Parameters;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Sends a revision's inputs as a device file, CSV or XLSX, and the blank template. */
@WebServlet({"/download/revision", "/download/template"})
public class ExportDownloads extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    transient Revisions revisions;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String format = Parameters.required(request, "format");
        if (request.getServletPath().endsWith("template")) {
            SheetFormat sheet = SheetFormat.parse(format);
            Download.of("farfield-template", sheet, DeviceSheet.template(sheet)).send(response);
            return;
        }
        Device device = revisions
                .load(Parameters.id(request, "id"), request.getParameter("revision"))
                .device();
        String name = device.identity().model() + " " + device.identity().revision();
        if (format.equals("json")) {
            new Download(
                            name + ".json",
                            "application/json",
                            DeviceFile.write(device).getBytes(StandardCharsets.UTF_8))
                    .send(response);
        } else {
            SheetFormat sheet = SheetFormat.parse(format);
            Download.of(name, sheet, DeviceSheet.write(device, sheet)).send(response);
        }
    }
}
