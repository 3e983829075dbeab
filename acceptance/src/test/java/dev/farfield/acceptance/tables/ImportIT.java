package dev.farfield.acceptance.tables;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Cli;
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
        assertThat(page.locator("#save")).isDisabled();
        Browsers.assertAccessible(page);

        page.getByLabel("Read Power as").selectOption("conducted:mW");
        assertThat(page.locator("#problems li")).containsText(new String[] {
            "Line 2: \"Gain (dBi)\": \"x\" is not a number", "Line 3: \"Frequency (MHz)\": must be above 0"
        });

        TablePages.paste(page, table.replace(",x,", ",0,").replace("b,0,", "b,2412,"));
        page.getByLabel("Read Power as").selectOption("conducted:mW");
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

        page.getByText("Export", new Page.GetByTextOptions().setExact(true)).click();
        Path export = page.waitForDownload(
                        () -> page.getByText("Inputs as a workbook").click())
                .path();
        page.navigate("/import?device=" + id + "&revision=A");
        page.getByLabel("Or choose a file").setInputFiles(export);
        page.getByLabel("A new revision with only these modes").check();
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
        page.getByLabel("Or choose a file")
                .setInputFiles(new FilePayload("two.xlsx", "application/octet-stream", bytes.toByteArray()));
        assertThat(page.locator("#results .percent")).hasText("0.199 %");

        page.locator("#sheet").selectOption("20 dBm");
        assertThat(page.locator("#results .percent")).hasText("1.99 %");
        assertThat(page.locator("#save")).isDisabled();
    }

    @Test
    void theCheckPageMarksAWrongValueOnceTheFrequencyIsGiven() {
        Page page = browsers.logIn(Role.VIEWER);
        page.navigate("/check");
        page.getByLabel("Or choose a file").setInputFiles(TablePages.example("ble-sensor.tsv"));
        assertThat(page.locator("#problems")).containsText("Line 6: The frequency is missing");

        page.getByLabel("Frequency for rows that state none").fill("2402-2480");
        assertThat(page.locator("#findings tbody tr")).containsText("ten times too high");
        assertThat(page.locator("#marked .wrong")).containsText("0.000485 mW/cm²");
        Browsers.assertAccessible(page);
    }
}
