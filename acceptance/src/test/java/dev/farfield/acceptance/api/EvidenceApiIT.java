package dev.farfield.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class EvidenceApiIT {
    private static final Server SERVER = Server.shared();

    private final Http api = SERVER.api(Role.ENGINEER);
    private final long device = api.post("/api/v1/devices", """
            {"format": 1, "model": "Evidence", "distanceCm": 20, "ruleSets": ["fcc"], "radios": [
              {"name": "BLE", "modes": [{"name": "1M", "fromMHz": 2402, "power": {"kind": "eirp", "dBm": 4}}]}]}""").createdId();
    private final String files = "/api/v1/devices/" + device + "/revisions/A/evidence";

    /** Under the type that curl gives a body unless told otherwise, which a server might take for a form. */
    @Test
    void aFileLargerThanAnyOtherRequestComesBackWholeAndOnlyAsADownload() throws Exception {
        byte[] content = new byte[23 * 1024 * 1024];
        new Random(1).nextBytes(content);

        Reply added = api.with("Content-Type", "application/x-www-form-urlencoded")
                .post(files + "?name=scan.svg", content)
                .expect(201);

        assertThat(added.json().get("sha256").asText())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(content)));
        Reply file = SERVER.api(Role.VIEWER).get(added.header("Location")).expect(200);
        assertThat(Arrays.mismatch(file.bytes(), content)).isEqualTo(-1);
        assertThat(file.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(file.header("Content-Disposition")).isEqualTo("attachment; filename=\"scan.svg\"");
        api.delete(added.header("Location")).expect(204);
        api.get(added.header("Location")).expect(404);
    }

    @Test
    void theReportListsTheEvidenceAndWhoPreparedIt() throws IOException {
        String sha256 = api.post(files + "?name=datasheet.txt", "gain")
                .expect(201)
                .json()
                .get("sha256")
                .asText();

        byte[] report = api.get("/api/v1/devices/" + device + "/revisions/A/report")
                .expect(200)
                .bytes();

        try (PDDocument pdf = Loader.loadPDF(report)) {
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
                    .containsPattern("Prepared by (Approved by )?" + SERVER.user(Role.ENGINEER))
                    .containsSubsequence(
                            "Evidence on file", "datasheet.txt", sha256.substring(0, 32), sha256.substring(32));
        }
    }

    @Test
    void refusesWhatIsNotAWholeNamedFileFromAnEngineer() throws IOException {
        api.post(files, "text").expect(400);
        api.post(files + "?name=empty.txt", new byte[0]).expect(400);
        api.with("Content-Type", "multipart/form-data; boundary=x")
                .post(files + "?name=a.txt", "--x--")
                .expect(400);
        SERVER.http()
                .withSession(SERVER.user(Role.VIEWER), Server.PASSWORD)
                .post("/upload/evidence?id=" + device + "&name=a.txt", "text")
                .expect(403);
        assertThat(statusAfterTheStartOf(100 * 1024 * 1024 + 1))
                .as("without waiting for the body")
                .contains(" 413 ");

        assertThat(api.get(files).json()).isEmpty();
    }

    private String statusAfterTheStartOf(long length) throws IOException {
        URI address = URI.create(SERVER.url(""));
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout(10_000);
            socket.getOutputStream()
                    .write(
                            "POST %s?name=big.zip HTTP/1.1\r\nHost: %s\r\nAuthorization: %s\r\nContent-Length: %s\r\n\r\nPK"
                                    .formatted(
                                            files,
                                            address.getAuthority(),
                                            api.headers().get("Authorization"),
                                            length)
                                    .getBytes(StandardCharsets.US_ASCII));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                    .readLine();
        }
    }
}
