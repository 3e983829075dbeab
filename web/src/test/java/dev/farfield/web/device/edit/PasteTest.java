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

    @Test
    void aRowOfHeadingsGivesTheColumnsTheirOrderAndUnits() {
        Device pasted = paste(
                "duty", "Power, mW\tMode\tFreq. (GHz)\tKind\tTol. (± dB)\n100\tb\t2.412\t\t1\n1 W\t'=g\t2.44\t\t\n");

        assertThat(rows(pasted)).containsExactly("b 20", "=g 30", "O-QPSK 4");
        assertThat(Fixtures.first(pasted))
                .returns(2412.0, mode -> mode.band().toMHz())
                .returns(1.0, mode -> mode.toleranceDb());
    }

    @Test
    void aHeadingCanNameTheKindOfPowerAndAColumnOfKindsIsNoHeading() {
        assertThat(Fixtures.first(paste("power", "ERP (W)\n1\n")).output()).hasToString("30 dBm ERP");
        assertThat(paste("kind", "EIRP\nERP\n")
                        .modes()
                        .map(mode -> mode.output().kind()))
                .containsExactly("eirp", "erp", "conducted");
    }

    @Test
    void namesEveryCellAtFaultAtOnce() {
        assertThatThrownBy(() -> paste("name", "b\tsome\tlots\ng\t5180\t3\nn\t2412\t3\t-1\n"))
                .hasMessageContainingAll("Row 1, band", "Row 1, power", "Row 2, antennas", "Row 3, tolerance");
    }

    @Test
    void aRangeIsFilledOrRemovedWholeOrNotAtAll() {
        String rows = "Wi-Fi\tg\nZigbee\tO-QPSK";

        assertThat(rows(Ranges.fill(GATEWAY, typed("rows", rows, "power", "7"))))
                .containsExactly("b 20", "g 7", "O-QPSK 7");
        assertThat(rows(Ranges.remove(GATEWAY, typed("rows", rows)))).containsExactly("b 20");
        assertThatThrownBy(() -> Ranges.fill(GATEWAY, typed("rows", rows, "power", "")))
                .hasMessageContainingAll("Wi-Fi g, power", "Zigbee O-QPSK, power");
        assertThatThrownBy(() -> Ranges.remove(GATEWAY, typed("rows", rows + "\nZigbee\t")))
                .hasMessageContaining("not saved");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power | 10~high      | Row 2, power: "high" is not a number
            power | 10~~12       | Row 2, power: must not be empty
            power | 1~2~3~4      | more rows than there are modes
            duty  | 50>surplus   | "surplus" lies beyond the last column
            name  | x~y~z        | Row 3, band
            name  | x>2412~x>2412 | "x" would occur twice
            name  | Mode>Gain (dBi)~x>2 | no input for the column "Gain (dBi)"
            name  | Power>EIRP~1>2 | Two columns give the power
            name  | "open>2412   | quotation mark
            """)
    void refusesTheWholeBlockNamingTheRow(String column, String block, String reason) {
        assertThatThrownBy(() -> paste(column, block.replace('~', '\n').replace('>', '\t')))
                .hasMessageContaining(reason);
    }

    private static Device paste(String column, String block) {
        String columns = "name band power tolerance kind antennas duty";
        return Paste.into(GATEWAY, typed("columns", columns.substring(columns.indexOf(column)), "block", block));
    }

    private static List<String> rows(Device device) {
        return device.radios().stream()
                .flatMap(radio -> radio.modes().stream())
                .map(mode -> mode.name() + " " + mode.output().figures())
                .toList();
    }
}
