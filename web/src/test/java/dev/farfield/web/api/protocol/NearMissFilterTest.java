package dev.farfield.web.api.protocol;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.InvalidInputException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NearMissFilterTest {
    private static final List<String> KNOWN = List.of(
            "q",
            "to",
            "from",
            "status",
            "state",
            "page",
            "size",
            "sort",
            "archived",
            "format",
            "reason",
            "explain",
            "project",
            "model",
            "sheet",
            "ruleSet",
            "distanceCm",
            "environment",
            "frequencyMHz");

    @ParameterizedTest
    @CsvSource(textBlock = """
            ruleSets, ruleSet
            ruleset, ruleSet
            rule-set, ruleSet
            ruleSet[], ruleSet
            rules, ruleSet
            market, ruleSet
            distance, distanceCm
            distance_cm, distanceCm
            distanceMm, distanceCm
            distanceInches, distanceCm
            distnace, distanceCm
            freq, frequencyMHz
            frequencyGHz, frequencyMHz
            env, environment
            enviroment, environment
            envirnmnt, environment
            staus, status
            STATUS, status
            stats, status or state
            sortBy, sort
            szie, size
            projectId, project
            Q, q
            to[], to
            """)
    void namesTheRightParameter(String typed, String right) {
        assertThatThrownBy(() -> NearMissFilter.check(typed, KNOWN))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage(typed + ": unknown parameter; did you mean " + right + "?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "_",
                "t",
                "_t",
                "ts",
                "v",
                "r",
                "cb",
                "rnd",
                "rand",
                "random",
                "nocache",
                "cacheBuster",
                "time",
                "stamp",
                "timestamp",
                "date",
                "nonce",
                "token",
                "version",
                "build",
                "utm_source",
                "requestId",
                "1734567890",
                "state"
            })
    void letsOthersPass(String typed) {
        assertThatCode(() -> NearMissFilter.check(typed, KNOWN)).doesNotThrowAnyException();
    }
}
