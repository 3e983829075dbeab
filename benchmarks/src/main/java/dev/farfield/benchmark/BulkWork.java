package dev.farfield.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import dev.farfield.documents.devicefile.DeviceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Times the work that touches many records in one request. */
final class BulkWork {
    private static final int WARM_UPS = 2;
    private static final int RUNS = 5;

    private BulkWork() {}

    static void antennaChange(Lab lab) {
        Http api = lab.api();
        String path = "/api/v1/antennas/"
                + api.get("/api/v1/devices/" + lab.deviceIds().get(1))
                        .ok()
                        .json()
                        .get("catalogueIds")
                        .get(Portfolio.SHARED_ANTENNA)
                        .asLong();
        List<String> states = api.post(path + "/preview", raised(api.get(path).ok()))
                .ok()
                .json()
                .findValuesAsText("state");
        Timings timings = Timings.of(WARM_UPS, RUNS, () -> {
            Reply antenna = api.get(path).ok();
            api.with("If-Match", antenna.header("ETag"))
                    .put(path, raised(antenna))
                    .ok();
        });
        Measurements.add(
                "Antenna change",
                "%d drafts and %d approved: median %.2f s, slowest %.2f s",
                Collections.frequency(states, "draft"),
                Collections.frequency(states, "approved"),
                timings.percentile(50) / 1000,
                timings.percentile(100) / 1000);
    }

    static void whatIf(Lab lab) throws IOException, InterruptedException {
        String path = "/api/v1/what-if?"
                + Portfolio.MARKETS.stream().map(market -> "to=" + market).collect(Collectors.joining("&"));
        assertThat(lab.api().get(path).ok().json().findValues("deviceId")).hasSize(lab.size());
        Timings timings = Timings.of(WARM_UPS, RUNS, () -> lab.api().get(path).ok());
        double baseline = Spreadsheet.measure(lab.size());
        Measurements.add(
                "What-if, three markets",
                "median %.2f s, slowest %.2f s: %.1f times the baseline's speed",
                timings.percentile(50) / 1000,
                timings.percentile(100) / 1000,
                baseline / timings.percentile(50));
    }

    static void report(Lab lab) {
        Device device = Portfolio.device(3, 0);
        List<Radio> radios = new ArrayList<>(device.radios());
        radios.add(Radio.of("Second LTE", device.radio("LTE").orElseThrow().modes()));
        long id = lab.api()
                .post("/api/v1/devices", DeviceFile.write(device.withRadios(radios)))
                .createdId();
        for (String format : List.of("pdf", "docx", "xlsx")) {
            Timings timings = Timings.of(
                    15,
                    20,
                    () -> lab.api()
                            .get("/api/v1/devices/" + id + "/revisions/A/report?format=" + format)
                            .ok());
            Measurements.add(
                    "Report of 40 modes in three markets, " + format.toUpperCase(Locale.ROOT),
                    "median %.2f s, p95 %.2f s",
                    timings.percentile(50) / 1000,
                    timings.percentile(95) / 1000);
        }
    }

    static void importRows(Lab lab) {
        importRows(lab, 10_000, "warming up");
        for (int rows : List.of(10_000, 50_000, 100_000)) {
            Measurements.add("Import of " + rows + " rows", "%.1f s", importRows(lab, rows, "batch " + rows) / 1000);
        }
    }

    private static double importRows(Lab lab, int rows, String batch) {
        StringBuilder table = new StringBuilder(
                "Device,Radio,Mode,Frequency (MHz),Conducted power (dBm),Tolerance (dB),Antenna gain (dBi),Distance (cm)\n");
        int devices = Math.ceilDiv(rows, Portfolio.MODES);
        SheetRow.of(devices)
                .limit(rows)
                .forEach(row -> table.append(String.join(
                                ",",
                                row.model() + " " + batch,
                                row.result().radio(),
                                row.result().mode(),
                                row.band().range(),
                                Numbers.fixed(row.nominalDbm(), 2),
                                "1",
                                Numbers.fixed(row.gainDbi(), 1),
                                Numbers.exact(row.distanceCm())))
                        .append('\n'));
        String path = "/api/v1/imports?"
                + Portfolio.MARKETS.stream().map(market -> "ruleSet=" + market).collect(Collectors.joining("&"));
        return Timings.of(
                        0,
                        1,
                        () -> assertThat(lab.api()
                                        .with("Content-Type", "text/csv")
                                        .post(path, table.toString())
                                        .ok()
                                        .json()
                                        .get("deviceIds"))
                                .hasSize(devices))
                .percentile(50);
    }

    private static JsonNode raised(Reply antenna) {
        JsonNode changed = antenna.json();
        ObjectNode gain = (ObjectNode) changed.get("gains").get(0);
        gain.put("dBi", gain.get("dBi").asDouble() + 0.25);
        return changed;
    }
}
