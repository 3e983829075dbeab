package dev.farfield.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Query parameters, If-Match and challenges, as every route treats them. */
class ConventionsIT {
    private final Http engineer = Server.shared().api(Role.ENGINEER);
    private final String file = """
            {"model": "%s", "distanceCm": 20, "radios": [{"name": "Wi-Fi", "modes": [
              {"name": "b", "fromMHz": 2412, "power": {"kind": "eirp", "dBm": 30}}]}]}
            """.formatted(Server.unique("Conventions"));

    @Test
    void everyQueryParameterInTheWrongCaseIsRefusedByName() {
        Http administrator = Server.shared().api(Role.ADMINISTRATOR);
        int tried = 0;
        for (var path : engineer.get("/api/v1/openapi.json").json().get("paths").properties()) {
            String address = "/api/v1" + path.getKey().replaceAll("\\{\\w+}", "0");
            for (var verb : path.getValue().properties()) {
                for (JsonNode parameter : verb.getValue().path("parameters")) {
                    if (parameter.get("in").asText().equals("query")) {
                        String name = parameter.get("name").asText();
                        String typed = name.toUpperCase(Locale.ROOT);
                        JsonNode problem = administrator
                                .send(verb.getKey().toUpperCase(Locale.ROOT), address + "?" + typed + "=1", null)
                                .expect(400)
                                .json();
                        assertThat(problem.path("field").asText()).isEqualTo(typed);
                        assertThat(problem.get("detail").asText()).contains("did you mean", name);
                        tried++;
                    }
                }
            }
        }
        assertThat(tried).isGreaterThan(100);
    }

    @Test
    void aNearMissIsRefusedAndACacheBusterIsNot() {
        assertThat(engineer.post("/api/v1/imports/preview?ruleSets=ised-6", file)
                        .expect(400)
                        .text())
                .contains("did you mean ruleSet?");
        assertThat(engineer.post("/api/v1/evaluations?distance=5", file)
                        .expect(400)
                        .text())
                .contains("did you mean distanceCm?");
        assertThat(engineer.get("/api/v1/devices?staus=failing").expect(400).text())
                .contains("did you mean status?");
        engineer.get("/api/v1/devices?status=failing&_=1734567890&nocache").expect(200);
        Server.shared()
                .api(Role.VIEWER)
                .post("/api/v1/imports?distance=5", file)
                .expect(403);
    }

    @Test
    void anEvaluationTakesOtherConditionsThanItsFiles() {
        JsonNode assessments = engineer.post(
                        "/api/v1/evaluations?ruleSet=fcc&ruleSet=eu&distanceCm=40&environment=occupational", file)
                .expect(200)
                .json()
                .get("assessments");
        assertThat(assessments).extracting(each -> each.get("ruleSet").asText()).containsExactly("fcc", "eu");
        // Derived: 1000 mW over 4 pi (40 cm)^2, against 5 mW/cm2.
        assertThat(assessments.at("/0/totalRatio").asDouble()).isCloseTo(0.0099472, withinPercentage(0.01));
    }

    @Test
    void anEvaluationRefusesBadConditionsAsAnImportDoes() {
        for (String query : new String[] {"?ruleSet=mars", "?distanceCm=near", "?distanceCm=-1", "?environment=x"}) {
            assertThat(engineer.post("/api/v1/evaluations" + query, file)
                            .expect(400)
                            .json())
                    .isEqualTo(engineer.post("/api/v1/imports/preview" + query, file)
                            .json());
        }
    }

    @Test
    void aChangeIsMadeOnceIfAnyTagOfAListMatches() {
        String device =
                "/api/v1/devices/" + engineer.post("/api/v1/devices", file).createdId();
        String revision = device + "/revisions/A";
        Http withList =
                engineer.with("If-Match", "\"98\", " + engineer.get(revision).header("ETag") + ", \"99\"");

        withList.put(revision, file.replace("30}", "31}")).expect(200);
        withList.put(revision, file.replace("30}", "32}")).expect(412);

        assertThat(engineer.get(revision)
                        .json()
                        .at("/radios/0/modes/0/power/dBm")
                        .asDouble())
                .isEqualTo(31);
        assertThat(engineer.get(device + "/history").json().get("rows")).hasSize(2);
    }

    @Test
    void eachRouteChallengesWithTheSchemeItTakes() {
        Http nobody = Server.shared().http();
        assertThat(nobody.post("/api/v1/tokens", null).expect(401).header("WWW-Authenticate"))
                .startsWith("Basic realm=");
        assertThat(nobody.get("/api/v1/tokens").expect(401).header("WWW-Authenticate"))
                .startsWith("Bearer realm=");
    }
}
