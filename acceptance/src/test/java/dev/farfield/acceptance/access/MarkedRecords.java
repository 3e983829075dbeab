package dev.farfield.acceptance.access;

import static dev.farfield.acceptance.support.Role.ENGINEER;
import static dev.farfield.acceptance.support.Role.REVIEWER;
import static dev.farfield.acceptance.support.Role.VIEWER;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Server;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * One of everything, made through the API, with the same text in every text field. Revision A is approved and has
 * an issued report; revision B is a draft that was returned.
 */
record MarkedRecords(
        long device,
        long antenna,
        long module,
        long project,
        long entry,
        String report,
        long customer,
        long file,
        long comment,
        String text) {
    /** Would make an element, an attribute, an expression's value or an SQL error if it were ever taken as code. */
    static final String MARKUP = "'\" data-x=1 ></title></textarea></script><i data-x=1>]]>&lt;#{6*7}";

    static final MarkedRecords SHARED = with(MARKUP);

    static MarkedRecords with(String text) {
        Http engineer = Server.shared().api(ENGINEER);
        Http reviewer = Server.shared().api(REVIEWER);
        String reason = "?reason=" + encode(text);
        long module =
                engineer.post("/api/v1/modules" + reason, moduleFile(text)).createdId();
        Reply created = engineer.post("/api/v1/devices" + reason, deviceFile(text, 20));
        long device = created.createdId();
        String a = "/api/v1/devices/" + device + "/revisions/A";
        String b = "/api/v1/devices/" + device + "/revisions/B";
        long file = engineer.post(a + "/evidence?name=%1$s&note=%1$s&outsideResult=%1$s".formatted(encode(text)), text)
                .createdId();
        Map<String, Object> comment = Map.of("comment", text);

        JsonNode submitted =
                atLatest(engineer, a).post(a + "/submit", comment).ok().json();
        List<String> cautions = submitted.get("cautions").findValuesAsText("key");
        atLatest(reviewer, a)
                .post(a + "/approve", Map.of("acknowledged", cautions, "comment", text))
                .ok();
        String report = engineer.post(a + "/reports", Map.of("customer", text))
                .expect(201)
                .json()
                .get("number")
                .asText();

        engineer.post(a + "/copies" + reason, null).expect(201);
        atLatest(engineer, b).put(b + reason, deviceFile(text, 22)).ok();
        long entry = engineer.get("/api/v1/devices/" + device + "/history")
                .json()
                .at("/rows/0/id")
                .asLong();
        atLatest(engineer, b).post(b + "/submit", comment).ok();
        long onMode = reviewer.post(b + "/comments", Map.of("radio", text, "mode", text, "text", text))
                .createdId();
        atLatest(reviewer, b).post(b + "/return", comment).ok();

        Map<String, Object> details = Map.of(
                "name",
                Server.unique(text),
                "customer",
                text,
                "owner",
                text,
                "notes",
                text,
                "ruleSets",
                List.of("fcc"));
        long project = engineer.post("/api/v1/projects" + reason, details).createdId();
        long customer = engineer.get("/api/v1/projects/" + project)
                .json()
                .get("customerId")
                .asLong();
        atLatest(engineer, "/api/v1/customers/" + customer)
                .put(
                        "/api/v1/customers/" + customer,
                        Map.of("name", text, "address", text, "contact", text, "phone", text))
                .ok();
        String members = "/api/v1/projects/" + project + "/devices";
        engineer.post(members + reason, Map.of("deviceIds", List.of(device))).ok();
        engineer.with("If-Match", "\"0\"")
                .put(
                        members + "/" + device + "/certifications/fcc" + reason,
                        Map.of("stage", "filed", "reference", text))
                .ok();
        return new MarkedRecords(
                device,
                created.json().get("catalogueIds").get(text).asLong(),
                module,
                project,
                entry,
                report,
                customer,
                file,
                onMode,
                text);
    }

    /** Returns a client that sends the ETag which the address has now. */
    static Http atLatest(Http client, String address) {
        return client.with("If-Match", client.get(address).ok().header("ETag"));
    }

    /** The device's radio states its FCC ID, and is outside its conditions. */
    private static String moduleFile(String text) {
        return """
                {"name": @, "maker": @, "fccId": @, "icNumber": @, "grant": {"maxGains": [{"fromMHz": 2412, "dBi": 1}]},
                 "radios": [{"name": @, "modes": [
                   {"name": @, "fromMHz": 2412, "power": {"kind": "conducted", "dBm": 20}, "dutyPercent": 50, "dutyBasis": @}]}]}
                """.replace("@", Reply.JSON.getNodeFactory().textNode(text).toString());
    }

    private static String deviceFile(String text, double dBm) {
        return """
                {"format": 1, "model": @, "manufacturer": @, "fccId": @, "icNumber": @, "distanceCm": 20,
                 "ruleSets": ["fcc", "eu"],
                 "antennas": [{"name": @, "maker": @, "partNumber": @, "type": @,
                               "gains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 2}]}],
                 "radios": [{"name": @, "moduleFccId": @, "modes": [
                   {"name": @, "fromMHz": 2412, "antennas": [@], "power": {"kind": "conducted", "dBm": %s},
                    "dutyPercent": 50, "dutyBasis": @,
                    "evaluations": [{"ruleSet": "eu", "value": 1, "limit": 2, "unit": @, "reference": @}]}]}]}
                """.formatted(dBm)
                .replace("@", Reply.JSON.getNodeFactory().textNode(text).toString());
    }

    /** Returns the address at which a page or a download shows these records. */
    String pageAddress(String path) {
        String name = path.replaceFirst("^/(download/)?", "");
        String format = path.startsWith("/download/") ? (name.contains("report") ? "&format=pdf" : "&format=csv") : "";
        String query = switch (name) {
            case "project", "project-add", "project-edit", "project-status" -> "id=" + project;
            case "project-device", "certification" -> "project=" + project + "&device=" + device + "&market=fcc";
            case "customer", "customer-edit" -> "id=" + customer;
            case "evidence", "upload/evidence" ->
                path.equals("/evidence") ? "id=" + device + "&revision=B" : "id=" + file;
            case "antenna" -> "id=" + antenna;
            case "module" -> "id=" + module;
            case "module-use" -> "module=" + module + "&id=" + device + "&revision=B";
            case "compare", "comparison" -> comparison();
            case "what-if" -> "to=ised-6&project=" + project;
            case "history" -> "device=" + device;
            case "import" -> "device=" + device + "&revision=B";
            case "issued-report" -> "number=" + report;
            case "review", "device", "as-it-was" -> "id=" + device + "&revision=B&entry=" + entry;
            case "user" -> "name=" + Server.shared().user(VIEWER);
            case "rules" -> "";
            default -> "id=" + device + "&revision=A&q=" + encode(text);
        };
        return path + "?" + query + format;
    }

    /** Returns the address at which an API route reads these records. */
    String routeAddress(String template) {
        long id = switch (template.split("/", -1)[1]) {
            case "antennas" -> antenna;
            case "modules" -> module;
            case "projects" -> project;
            case "customers" -> customer;
            case "evidence" -> file;
            case "comments" -> comment;
            default -> device;
        };
        String path = template.replace("{id}", "" + id)
                .replace("{deviceId}", "" + device)
                .replace("{label}", "B")
                .replace("{entryId}", "" + entry)
                .replace("{number}", report)
                .replace("{ruleSet}", "fcc")
                .replace("{username}", "admin")
                .replace("{file}", "logo");
        String query = path.contains("comparison")
                ? comparison()
                : path.contains("what-if") ? "to=ised-6&project=" + project : "q=textarea";
        return "/api/v1" + path + "?" + query;
    }

    private String comparison() {
        return "from=" + device + ":A&to=" + device + ":B";
    }

    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
