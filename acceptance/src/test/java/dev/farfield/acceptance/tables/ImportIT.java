package dev.farfield.acceptance.tables;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Controls;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ImportIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void errorsAreListedAndCorrectedBeforeManyDevicesAreSaved() {
        String model = Server.unique("<b>Tag</b>");
        String table =
                "Device,Mode,Frequency (MHz),Power,Gain (dBi),Colour\n%1$s 1,a,2412,100,x,red\n%1$s 2,b,0,10,0,red"
                        .formatted(model);
        Page page = browsers.logIn(Role.ENGINEER);
        page.navigate("/import");
        TablePages.paste(page, table);
        assertThat(page.locator("#problems")).containsText("\"Power\" (column 4) has no unit");
        assertThat(page.locator("#notes")).containsText("Ignored columns: \"Colour\"");
        assertThat(page.locator("[id$=':save']")).isDisabled();
        Browsers.assertAccessible(page);

        Controls.choose(page, "Read Power as", "Conducted power (mW)");
        assertThat(page.locator("#problems li")).containsText(new String[] {
            "Line 2: \"Gain (dBi)\": \"x\" is not a number", "Line 3: \"Frequency (MHz)\": must be above 0"
        });

        TablePages.paste(page, table.replace(",x,", ",0,").replace("b,0,", "b,2412,"));
        Controls.choose(page, "Read Power as", "Conducted power (mW)");
        assertThat(page.locator("#results .percent")).hasText(new String[] {"1.99 %", "0.199 %"});
        page.getByText("Save 2 new devices").click();
        page.waitForURL("**/devices*");
        page.navigate("/search?q=" + model.substring(model.lastIndexOf('>') + 1).strip());
        assertThat(page.locator("main")).containsText(model + " 1");
        assertThat(page.locator("main")).containsText(model + " 2");
    }

    @Test
    void modesAreAddedToADraftAndItsExportStartsTheNextRevision() throws IOException {
        String file = Files.readString(Cli.ROOT.resolve("examples/cases/mpe-gateway.json"))
                .replace("Smart-home gateway", Server.unique("Hub"));
        long id =
                Server.shared().api(Role.ENGINEER).post("/api/v1/devices", file).createdId();
        Page page = browsers.logIn(Role.ENGINEER);
        page.navigate("/import?device=" + id + "&revision=A");
        TablePages.paste(page, "Radio\tMode\tFrequency (MHz)\tEIRP (dBm)\nLTE\tBand 2\t1850-1910\t27");
        assertThat(page.locator("#results .percent")).hasText("14.5 %");
        Browsers.screenshot(page, "import-into");
        page.getByText("Add the modes").click();
        page.waitForURL("**/device?id=" + id + "&revision=A");

        Path export = page.waitForDownload(() -> page.evaluate(
                        "address => { location.href = address; }",
                        "/download/revision?id=" + id + "&revision=A&format=xlsx"))
                .path();
        page.navigate("/import?device=" + id + "&revision=A");
        TablePages.upload(page, "export.xlsx", Files.readAllBytes(export));
        TablePages.tick(page, "A new revision with only these modes");
        page.getByText("Save as a new revision").click();
        page.waitForURL("**/device?id=" + id + "&revision=B");

        // Wi-Fi, Zigbee and the added radio: 0.044538 + 0.000889 + 0.099708.
        for (String label : List.of("A", "B")) {
            JsonNode result = Server.shared()
                    .api(Role.ENGINEER)
                    .get("/api/v1/devices/" + id + "/revisions/" + label + "/result")
                    .json();
            Assertions.assertThat(result.at("/assessments/0/totalRatio").asDouble())
                    .isCloseTo(0.145135, within(1e-6));
        }
    }

    @Test
    void aViewerCanChooseASheetAndPreviewButNotSave() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            for (int dBm : new int[] {10, 20}) {
                var sheet = book.createSheet(dBm + " dBm");
                sheet.createRow(0).createCell(0).setCellValue("Frequency (MHz)");
                sheet.getRow(0).createCell(1).setCellValue("EIRP (dBm)");
                sheet.createRow(1).createCell(0).setCellValue(2412);
                sheet.getRow(1).createCell(1).setCellValue(dBm);
            }
            book.write(bytes);
        }
        Page page = browsers.logIn(Role.VIEWER);
        page.navigate("/import");
        TablePages.upload(page, "two.xlsx", bytes.toByteArray());
        assertThat(page.locator("#results .percent")).hasText("0.199 %");

        Controls.choose(page, "Sheet", "20 dBm");
        assertThat(page.locator("#results .percent")).hasText("1.99 %");
        assertThat(page.locator("[id$=':save']")).isDisabled();
    }

    @Test
    void aSumWithARadioThatHasNoRowGetsAQuestionInPlaceOfAPass() {
        Page page = browsers.logIn(Role.ENGINEER);
        byte[] report = TablePages.pdf(page, """
                <p>People stay at least 20 cm from the antenna.</p>
                <table border="1" cellspacing="0" cellpadding="6">
                <tr><th>Mode<th>Frequency (MHz)<th>EIRP (dBm)<th>Power density (mW/cm<sup>2</sup>)
                <tr><td>LoRa<td>915<td>32.0<td>0.3153</table>
                <p>With the certified modem: 0.3153/0.61 + 0.2100/0.466 = 0.968</p>""");
        page.navigate("/import");
        TablePages.upload(page, "gateway.pdf", report);
        assertThat(page.locator("#problems")).containsText("may be incomplete");
        assertThat(page.locator("#results .percent")).hasCount(0);
        Browsers.screenshot(page, "import-incomplete");

        TablePages.tick(page, "The inputs are read correctly: use them as they are");
        assertThat(page.locator("#results .percent")).hasText("51.7 %");
        assertThat(page.locator("main")).containsText("may count a radio that has no row");
    }

    @Test
    void aReportIsShownBesideItsReadingAndItsFindingsPointToThePage() throws IOException {
        Page page = browsers.logIn(Role.ENGINEER);
        byte[] report = TablePages.pdf(page, """
                <p>Model: %s</p><p>Antenna gain: 3 dBi</p><p>People stay at least 25 cm from the antenna.</p>
                <table border="1" cellspacing="0" cellpadding="6" style="break-before: page">
                <tr><th>Mode<th>Output power (dBm)<th>Power density (mW/cm<sup>2</sup>)<th>Limit (mW/cm<sup>2</sup>)
                <tr><td>LTE Band 12<td>24.0<td>0.0638<td>1.000
                <tr><td>BLE<td>10.0<td>0.0025<td>1.000</table>""".formatted(Server.unique("Meter")));

        page.navigate("/check");
        TablePages.upload(page, "meter.pdf", report);
        assertThat(page.locator("#findings tbody tr")).containsText("0.466 mW/cm²");
        assertThat(page.locator("#original h2")).hasText("Page 2 of 2");
        Controls.follow(page, "page 2, row 2");
        assertThat(page.locator("#original rect.wrong.chosen")).hasCount(1);
        Browsers.assertAccessible(page);
        Browsers.step(page, "check-report");

        page.navigate("/import");
        TablePages.upload(page, "meter.pdf", report);
        // 0.06381 of 0.466 and 0.00254 of 1 mW/cm².
        assertThat(page.locator("#results .percent")).hasText("13.9 %");
        Browsers.assertAccessible(page);
        Browsers.step(page, "import-report");
        Controls.follow(page, "Antenna gain 3 dBi (page 1)");
        assertThat(page.locator("#original h2")).hasText("Page 1 of 2");
        assertThat(page.locator("#original rect.chosen")).hasCount(1);

        TablePages.type(page, "Gain for rows that state none", "9");
        assertThat(page.locator("#problems")).containsText("reproduces none");
        TablePages.tick(page, "The inputs are read correctly: use them as they are");
        assertThat(page.locator("#results .percent")).hasText("55.5 %");
        Controls.press(page, "Save as a new device");
        assertThat(page.locator("h1")).containsText("Meter");
        page.navigate(page.url().replace("/device?", "/review?"));
        assertThat(page.locator("main")).containsText("meter.pdf");
    }

    @Test
    void aReportWithoutPagesIsQuotedWithItsCellsMarked() {
        Page page = browsers.logIn(Role.VIEWER);
        page.navigate("/check");

        TablePages.paste(page, """
                Antenna gain: 2 dBi

                Mode      Frequency (MHz)    Power (dBm)    Density (mW/cm2)
                <i>b</i>        2412             20.0            0.0315
                g               2437             19.0            0.0150
                """);

        assertThat(page.locator("#original .quoted .wrong")).hasText("0.0150");
        assertThat(page.locator("#original")).containsText("<i>b</i>");
        assertThat(page.locator("#original .quoted .used").first()).hasText("Antenna gain: 2 dBi");
        Browsers.assertAccessible(page);
    }

    @Test
    void theApiShowsWhereFiguresStandAndTakesTheSameCorrections() {
        Http api = Server.shared().api(Role.VIEWER);
        String table = "Mode,Frequency (MHz),Power\nb,2412,100\nLE,2402,10";
        String corrections = "?column=3%3Dconducted:mW&gainDbi=3&radio=2%3DBeacon&table=1";

        JsonNode unread = api.post("/api/v1/imports/reading", table).ok().json();
        JsonNode read =
                api.post("/api/v1/imports/reading" + corrections, table).ok().json();

        Assertions.assertThat(unread.at("/errors/0").asText()).contains("(column 3) has no unit");
        Assertions.assertThat(read.at("/rows/1/radio").asText()).isEqualTo("Beacon");
        Assertions.assertThat(read.at("/rows/1/figures/0/place").asText()).isEqualTo("line 3");
        // 110 mW into 3 dBi at 20 cm.
        Assertions.assertThat(api.post("/api/v1/imports/preview" + corrections, table)
                        .ok()
                        .json()
                        .at("/devices/0/summaries/0/totalRatio")
                        .asDouble())
                .isCloseTo(0.04366, within(1e-5));
        api.post("/api/v1/checks?column=conducted", table).expect(400);
    }

    @Test
    void theCheckPageMarksAWrongValueOnceTheFrequencyIsGiven() throws IOException {
        Page page = browsers.logIn(Role.VIEWER);
        page.navigate("/check");
        TablePages.upload(page, "ble-sensor.tsv", Files.readAllBytes(TablePages.example("ble-sensor.tsv")));
        assertThat(page.locator("#problems")).containsText("Line 6: The frequency is missing");

        page.getByLabel("Frequency for rows that state none").fill("2402-2480");
        assertThat(page.locator("#findings tbody tr")).containsText("ten times too high");
        assertThat(page.locator("#marked .wrong")).containsText("0.000485 mW/cm²");
        Browsers.assertAccessible(page);
    }
}
