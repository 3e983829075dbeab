package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.RowError;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a table could be read two ways, the reader takes the higher result and says so, or refuses. */
class DoubtfulTablesTest {
    private static final String HEADER = "Mode;Frequency (MHz);Power (dBm);Gain (dBi);Duty (%)\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a;2412;;2;100          | line 2: the power is missing
            a;2412;n/a;2;100       | line 2: the power is missing
            a;2412;NaN;2;100       | "Power (dBm)": "NaN" is not a number
            a;2412;#DIV/0!;2;100   | "#DIV/0!" is not a number
            a;2412;about 20;2;100  | "about 20" is not a number
            a;2412;>20;2;100       | does not give the worst case
            a;2412;20 cm;2;100     | must be in dBm, dBW, mW, W, kW or µW
            a;2412;2000;2;100      | must be from -150 to 120 dBm
            a;2412;20;(0.5);100    | minus sign first
            a;2412;20;;100         | the antenna gain is missing
            a;2412;20;2;0          | must be above 0 and at most 100 %
            a;2480-2402;20;2;100   | reversed
            a;-5;20;2;100          | not a frequency above 0
            a;2,412;20;2;100       | "2,412" is ambiguous
            802.11b;2.412;20;2;100 | far below any band of Wi-Fi
            a;2412;20;5;2;100      | the row has 6 cells but the header has 5
            a;2412;"20;2;100       | line 2: a quote opens here
            """)
    void refusesNamingTheLineAndCause(String row, String message) {
        assertThatThrownBy(() -> Tables.read(HEADER + row))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void listsEveryErrorAtOnceAndBuildsNothing() {
        Reading reading = Tables.file(HEADER + "a;2412;x;y;100\nb;2412;20;2;100\nc;0;20;2;200")
                .preview(ReadOptions.NONE);

        assertThat(reading.errors()).extracting(RowError::line).containsExactly(2, 2, 4, 4);
        assertThat(reading.devices()).isEmpty();
    }

    @Test
    void neverGuessesTheUnitOfAPowerOrGain() {
        InputFile file = Tables.file("Mode,Frequency (MHz),Power,Gain\na,2412,20,2");

        assertThatThrownBy(() -> file.read(ReadOptions.NONE))
                .hasMessageContaining("\"Power\" (column 3) has no unit")
                .hasMessageContaining("dBi, dBd or numeric");
        assertThat(Tables.modes(file.read(ReadOptions.NONE.withColumns(
                        Map.of(3, ColumnType.parse("conducted:mW"), 4, ColumnType.parse("gain:dBd"))))))
                .containsExactly("a; 2412; 17.16");
    }

    @Test
    void aTableWithUnknownHeadingsCanBeMappedByHand() {
        ReadOptions mapped = ReadOptions.NONE.withColumns(Map.of(
                1, ColumnType.parse("mode"), 2, ColumnType.parse("frequency:GHz"), 3, ColumnType.parse("eirp:W")));

        assertThat(Tables.modes(Tables.file("Nimi,Taajuus,Teho\na,2.4,1").read(mapped)))
                .containsExactly("a; 2400; 30.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tune-up power (dBm),Tolerance (dB),Gain (dBi)      | 20,1,0   | 21.00 | The tolerance is added
            Max tune-up power (dBm),Tolerance (dB),Gain (dBi)  | 20,1,0   | 20.00 | not added again
            Measured (dBm),Tune-up (dBm),Gain (dBi)            | 21,20,0  | 21.00 | above the tune-up power, and is
            Measured (dBm),Tune-up (dBm),Gain (dBi),EIRP (dBm) | 21,20,0,20 | 20.00 | above the tune-up power, which is
            Chain 0 (dBm),Chain 1 (dBm),Tune-up (dBm),Directional gain (dBi) | 20,20,21,0 | 24.01 | the power of each
            Chain 0 (dBm),Chain 1 (dBm),Tune-up (dBm),Directional gain (dBi) | 30,20,21,0 | 30.41 | and is the one used
            Chain 0 (dBm),Chain 1 (dBm),Tune-up (dBm),Directional gain (dBi) | 20,20,24,0 | 24.00 | FCC is used
            Ant 1 (dBm),Ant 2 (dBm),Tune-up (dBm),Gain (dBi),EIRP (dBm) | 20,20,21,0,21 | 21.00 | If they transmit together
            Power (dBm),Gain (dBi),Max tune-up EIRP (dBm)      | 30,12,31 | 42.00 | The power and gain give more
            Power (dBm),Gain (dBi),Max tune-up EIRP (dBm)      | 20,2,23  | 23.00 | FCC is used
            Power (dBm),Ant 1 gain (dBi),Ant 2 gain (dBi),Ant 3 gain (dBi) | 20,6,6,-2 | 28.83 | correlated signals
            Measured power (dBm),Target power (dBm),Gain (dBi) | 21,20,0  | 21.00 | gives a higher power
            Power (dBm),Power (mW),Gain (dBi)                  | 10,100,0 | 20.00 | is higher than
            Peak power (dBm),Average power (dBm),Gain (dBi)    | 23,20,0  | 23.00 | is higher than
            Power (dBm),Tune-up tolerance (dBm),Gain (dBi)     | 19,20,0  | 20.00 | holds powers
            Power (dBm),Gain (dB)                              | 20¹,2    | 22.00 | says only dB
            Power (dBm),Tolerance (dB),Gain (dBi)              | 20,,2    | 22.00 | With no tolerance given
            Power (dBm),Ant 1 gain (dBi),Ant 2 gain (dBi)      | 20,10,-9 | 30.00 | is higher than
            Power (dBm),Gain (dBi),EIRP (dBm)                  | 20,2,25  | 22.00 | does not follow
            Power (dBm),Gain (dBi),Duty (%)                    | 20,2,1   | 22.00 | 100 times too low
            Power (dBm),Gain (dBi),Uncertainty (dB)            | 20,2,1   | 22.00 | Ignored columns: "Uncertainty (dB)"
            Power (dBm),Power type,Gain (dBi)                  | 20,ERP,0 | 22.15 | FCC is used
            Power per chain (dBm),Number of chains,Gain (dBi)  | 25,4,5   | 42.04 | taken to be correlated
            Tune-up per port (dBm),NTX,Directional gain (dBi)  | 25,2x2,5 | 33.01 | FCC is used
            Total power (dBm),Tx chains,Gain (dBi)             | 25,2,5   | 33.01 | taken to be correlated
            Power (dBm),Gain (dBi),Other (dB)                  | 20,2,1   | 22.00 | is in dB and is not applied
            """)
    void saysWhatItAssumed(String headings, String cells, String eirp, String note) {
        Reading reading = Tables.read("Mode,Frequency (MHz)," + headings + "\na,2412," + cells);

        assertThat(Tables.modes(reading)).containsExactly("a; 2412; " + eirp);
        assertThat(reading.notes()).anyMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Power per chain (dBm),Gain (dBi)              | 20,2   | the number of chains is missing
            Chain 0 (dBm),Number of chains,Gain (dBi)     | 20,2,2 | has 2 chains but gives the power of 1
            Power (dBm),Correction factor (dB),Gain (dBi) | 20,3,2 | may raise the result
            """)
    void refusesWhereAPartOfThePowerMayBeMissing(String headings, String cells, String message) {
        assertThatThrownBy(() -> Tables.read("Mode,Frequency (MHz)," + headings + "\na,2412," + cells))
                .hasMessageContaining(message);
    }

    @Test
    void theModeGIsNotAGain() {
        Reading reading = Tables.file("Mode,Power (dBm),Gain (dBi)\nb,10,2\ng,20,2")
                .read(ReadOptions.NONE.withBand(Band.parse("2412")));

        assertThat(Tables.modes(reading)).containsExactly("b; 2412; 12.00", "g; 2412; 22.00");
    }

    @Test
    void aBlankGainInARowOfItsOwnIsNotTheGainAbove() {
        assertThatThrownBy(() -> Tables.read(HEADER + "a;2412;20;2;100\nb;5180;20;;100\nc;5180;20;6;100"))
                .hasMessage("line 3: the antenna gain is missing");
    }

    @Test
    void aModeWithNoFiguresIsAnErrorNotANote() {
        assertThatThrownBy(() -> Tables.read("Radio,Mode,Frequency (MHz),EIRP (dBm)\nLTE,B2,1850,23\nLTE,B4,,"))
                .hasMessageContaining("line 3: the power is missing");
    }

    @Test
    void rowsKeepTheirOwnDistances() {
        Reading reading = Tables.read("Mode,Frequency (MHz),EIRP (dBm),Distance (cm)\na,2412,20,50\nb,2412,20,25");

        assertThat(reading.devices().getFirst().exposure().distance()).isEqualTo(Distance.ofCentimetres(25));
        assertThat(Tables.assess(reading).modes())
                .extracting(ModeResult::distanceCm)
                .containsExactly(50.0, 25.0);
    }

    @Test
    void oneAntennaNameWithTwoGainsInABandRaisesNeitherRow() {
        Reading reading = Tables.read(
                "Mode,Frequency (MHz),Power (dBm),Antenna,Gain (dBi)\na,2400-2480,10,PCB,2\nb,2412,10,PCB,5");

        assertThat(Tables.modes(reading)).containsExactly("a; 2400-2480; 12.00", "b; 2412; 15.00");
    }
}
