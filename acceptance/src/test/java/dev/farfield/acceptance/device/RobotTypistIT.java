package dev.farfield.acceptance.device;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.assertions.LocatorAssertions;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Role;
import dev.farfield.core.Numbers;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The property {@code farfield.seed} gives the robot other things to type. */
class RobotTypistIT {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @ParameterizedTest
    @ValueSource(ints = {0, 300, 2000})
    void whatIsStoredIsWhatWasTypedCellForCell(int latencyMillis) {
        DeviceScreen screen = DeviceScreen.ofNewGateway(browsers.logIn(Role.ENGINEER));
        Browsers.slowDown(screen.page(), latencyMillis);
        RobotTypist robot = new RobotTypist(screen, Long.getLong("farfield.seed", 1) + latencyMillis);

        robot.addRadio("R1", 4);
        robot.addRadio("R2", 2);
        robot.goToFigures();
        robot.changeACell();
        robot.rename();
        robot.changeACellAndUndoIt();
        robot.changeACell();
        robot.duplicate();
        robot.changeACell();

        assertThat(screen.page().locator("#save-state"))
                .hasText("All saved", new LocatorAssertions.HasTextOptions().setTimeout(60_000));
        assertThat(screen.page().locator("#trouble")).isEmpty();
        assertThat(screen.stored()
                        .get("radios")
                        .valueStream()
                        .skip(2)
                        .flatMap(radio -> radio.get("modes").valueStream().map(mode -> cells(radio, mode))))
                .containsExactlyElementsOf(robot.sheet());
    }

    private static List<String> cells(JsonNode radio, JsonNode mode) {
        return List.of(
                radio.get("name").asText(),
                mode.get("name").asText(),
                Numbers.exact(mode.get("fromMHz").asDouble()),
                Numbers.exact(mode.at("/power/dBm").asDouble()),
                Numbers.exact(mode.at("/power/toleranceDb").asDouble(0)),
                mode.at("/power/kind").asText(),
                mode.at("/antennas/0").asText(),
                Numbers.exact(mode.path("dutyPercent").asDouble(100)));
    }
}
