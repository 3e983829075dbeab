package dev.farfield.web.device.edit;

import static dev.farfield.web.device.edit.Fixtures.GATEWAY;
import static dev.farfield.web.device.edit.Fixtures.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Device;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PasteTest {
    @Test
    void aColumnRunsOnIntoTheNextRadio() {
        assertThat(rows(paste("power", "10\r\n11\r\n12\r\n"))).containsExactly("b 10", "g 11", "O-QPSK 12");
    }

    @Test
    void aBlockWithNamesAddsTheRowsThatItsRadioLacks() {
        Device pasted = paste("name", "g\t2412\t1\nb\t2437\t2\n\"n \"\"HT20\"\"\"\t2412-2462\t3\t1.5\tEIRP\t\t50%\n");

        assertThat(rows(pasted)).containsExactly("g 1", "b 2", "n \"HT20\" 3", "O-QPSK 4");
        assertThat(pasted.radios().getFirst().modes().getLast().dutyPercent()).isEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power | 10~high      | Row 2, power: "high" is not a number
            power | 10~~12       | Row 2, power: must not be empty
            power | 1~2~3~4      | more rows than there are modes
            duty  | 50>surplus   | "surplus" lies beyond the last column
            name  | x~y~z        | Row 3, band
            name  | "open>2412   | quotation mark
            """)
    void refusesTheWholeBlockNamingTheRow(String column, String block, String reason) {
        assertThatThrownBy(() -> paste(column, block.replace('~', '\n').replace('>', '\t')))
                .hasMessageContaining(reason);
    }

    private static Device paste(String column, String block) {
        return Paste.into(GATEWAY, typed("column", column, "block", block));
    }

    private static List<String> rows(Device device) {
        return device.radios().stream()
                .flatMap(radio -> radio.modes().stream())
                .map(mode -> mode.name() + " " + PowerText.of(mode.power()))
                .toList();
    }
}
