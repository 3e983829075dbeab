package dev.farfield.documents.devicefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.documents.table.source.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceFileTest {
    private static final String FULL = """
            {"format": 1, "model": "Gateway é", "manufacturer": "Example", "fccId": "ABC-GW1", "icNumber": "123-GW1",
             "revision": "B", "distanceCm": 25, "environment": "occupational", "reflectionFactor": 2.56,
             "extremity": true, "antennaSpacingCm": 2.5, "ruleSets": ["fcc", "eu"],
             "antennas": [{"name": "PCB", "maker": "Maker", "partNumber": "P-1", "type": "PIFA", "sizeCm": 3,
                           "cableLossDb": 0.5, "gains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 2}]}],
             "radios": [
              {"name": "Wi-Fi", "moduleFccId": "ABC-M1", "modes": [
                {"name": "b", "fromMHz": 2412, "toMHz": 2462, "antennas": ["PCB"], "dutyPercent": 50, "dutyBasis": "TDMA",
                 "power": {"kind": "conducted", "dBm": 20.5, "toleranceDb": 1},
                 "evaluations": [{"ruleSet": "fcc", "value": 0.4, "limit": 1.6, "unit": "W/kg", "reference": "SAR 7"}]},
                {"name": "n", "fromMHz": 2437, "antennas": ["PCB", "PCB"], "correlated": false,
                 "power": {"kind": "conducted", "chainsDbm": [17, 18]}}]},
              {"name": "Other", "modes": [
                {"name": "eirp", "fromMHz": 915, "power": {"kind": "eirp", "dBm": 6.5}},
                {"name": "erp", "fromMHz": 915, "power": {"kind": "erp", "dBm": 6.6}},
                {"name": "field", "fromMHz": 433.92, "power": {"kind": "field", "dBuVPerM": 80, "atM": 3}}]}],
             "simultaneous": [["Wi-Fi", "Other"]]}
            """;

    @Test
    void writesEveryFieldThatItReads() throws IOException {
        Device device = DeviceFile.read(FULL);
        String written = DeviceFile.write(device);

        assertThat(DeviceFile.read(written)).isEqualTo(device);
        String withEnds = FULL.replaceAll("\"fromMHz\": (2437|915|433.92),", "$0 \"toMHz\": $1,");
        assertThat(new ObjectMapper().readTree(written)).isEqualTo(new ObjectMapper().readTree(withEnds));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsUnicodeWithAByteOrderMark(String encoding) {
        assertThat(DeviceFile.read(("\uFEFF" + FULL).getBytes(Charset.forName(encoding))))
                .isEqualTo(DeviceFile.read(FULL));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "toleranceDb"        | "tolerance"            | radios[0].modes[0].power.tolerance: unknown field; the nearest known one is "toleranceDb"
            "dutyPercent"        | "dutyPrecent"          | the nearest known one is "dutyPercent"
            "dutyPercent"        | "toleranceDb"          | it belongs inside "power"
            "dBm": 20.5          | "dBm": 20.5, "dBm": 2  | radios[0].modes[0].power.dBm: duplicate field
            "dBm": 20.5          | "dBm": "20.5"          | radios[0].modes[0].power.dBm: must be a number, not the text "20.5"
            "dBm": 20.5          | "dBm": 1e999           | radios[0].modes[0].power.dBm: must be a finite number
            "dBm": 20.5          | "dBm": NaN             | line 9
            "toleranceDb": 1     | "toleranceDb": null    | power.toleranceDb: must be a number, not null
            "toleranceDb": 1     | "toleranceDb": -1      | radios[0].modes[0].power.toleranceDb: must be from 0
            "dBm": 6.5           | "dBm": 6.5, "atM": 3   | radios[1].modes[0].power.atM: does not belong to the kind "eirp"
            [17, 18]             | [17, 18], "dBm": 3     | either dBm or chainsDbm
            [17, 18]             | [17, true]             | power.chainsDbm[1]: must be a number
            "kind": "erp"        | "kind": "peak"         | power.kind: must be conducted, eirp, erp or field
            "format": 1          | "format": 2, "new": 1  | newer version
            "distanceCm": 25     | "distanceCm": -1       | distanceCm: must be 0 for touching, or above 0
            "distanceCm": 25,    | ''                     | distanceCm: is missing
            [["Wi-Fi", "Other"]] | ["Wi-Fi", "Other"]     | simultaneous[0]: must be a list
            "Other"]]}           | "Other"]]} {}          | a file holds one device
            "Other"]]}           | "Other"]]              | the file ends before
            """)
    void namesThePlaceAndTheCause(String original, String changed, String message) {
        assertRefused(FULL.replace(original, changed), message);
    }

    @Test
    void refusesADeviceThatTransmitsNothing() {
        assertRefused("{\"model\": \"M\", \"distanceCm\": 20}", "radios: needs at least one radio");
        assertRefused(
                "{\"model\": \"M\", \"distanceCm\": 20, \"radios\": [{\"name\": \"R\"}]}",
                "radios[0].modes: needs at least one mode");
    }

    @Test
    void refusesFilesPastTheLimits() {
        assertRefused("[".repeat(100_000), "nested deeper than the limit of 20");
        assertRefused(" ".repeat(Limits.BYTES + 1), "20 MB");
    }

    @Test
    void refusesACodePageNamingTheLine() {
        assertThatThrownBy(() -> DeviceFile.read(FULL.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessage("line 1: the text is not in the encoding UTF-8: save the file as UTF-8");
    }

    private static void assertRefused(String json, String message) {
        assertThatThrownBy(() -> DeviceFile.read(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
