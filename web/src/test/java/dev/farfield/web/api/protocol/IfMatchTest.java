package dev.farfield.web.api.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.persistence.StaleEditException;
import dev.farfield.web.error.ProblemException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IfMatchTest {
    @ParameterizedTest
    @ValueSource(strings = {"\"7\"", "7", "W/\"7\"", "\"6\", \"7\"", "\"7\",\"99\"", "\"a,b\", W/\"7\", , \"8\""})
    void anyTagOfAListMayMatch(String header) {
        assertThat(changeVersion7(header)).isEqualTo("changed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"6\"", "\"6\", \"8\"", "\"other\"", "\"6,7,8\"", "\"6\", *", ","})
    void otherTagsAreStale(String header) {
        assertThatThrownBy(() -> changeVersion7(header)).isInstanceOf(StaleEditException.class);
    }

    @Test
    void theListMayBeOnSeveralLines() {
        assertThat(changeVersion7("\"6\"", "\"7\"")).isEqualTo("changed");
    }

    @Test
    void refusesNoTagAndTooMany() {
        assertThatThrownBy(() -> changeVersion7(" ")).isInstanceOf(ProblemException.class);
        assertThatThrownBy(() -> changeVersion7("1,".repeat(20) + "7"))
                .hasMessage("If-Match: can list at most 20 versions");
    }

    private static String changeVersion7(String... lines) {
        IfMatch ifMatch = new IfMatch();
        ifMatch.lines = List.of(lines);
        return ifMatch.apply(version -> {
            if (version != 7) {
                throw new StaleEditException("Stale");
            }
            return "changed";
        });
    }
}
