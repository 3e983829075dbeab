package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.farfield.core.device.Environment;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.table.headings.Dimension;
import org.junit.jupiter.api.Test;

/** Tables made up in the layouts that filings use. Every printed value is right, so any finding is a false alarm. */
class LayoutsTest {
    @Test
    void targetToleranceAndMaximumTuneUp() {
        assertReads("""
                Band | Channel | Freq. (MHz) | Measured power (dBm) | Target power (dBm) | Tolerance (dB) | Max. tune-up power (dBm) | Max. tune-up power (mW) | Ant. gain (linear) | R (cm) | Pd (mW/cm2) | Limit (mW/cm2) | MPE ratio | Result
                802.11b | 1 | 2412 | 16.52 | 17 | ±1 | 18 | 63.10 | 2.00 | 20 | 0.0251 | 1.0 | 0.0251 | PASS
                || 6 | 2437 | 16.80 | 17 | ±1 | 18 | 63.10 | 2.00 | 20 | 0.0251 | 1.0 | 0.0251 | PASS
                """, "802.11b, 2412 MHz; 2412; 21.01", "802.11b, 2437 MHz; 2437; 21.01");
    }

    @Test
    void aToleranceColumnThatHoldsTheTarget() {
        assertReads("""
                Mode\tFrequency (MHz)\tOutput power to antenna (dBm)\tTune up tolerance (dBm)\tMax tune up (dBm)\tAntenna Gain (dBi)\tPower Density at R = 20 cm (mW/cm²)\tLimit (mW/cm²)
                GFSK\t2402\t13.41\t14±1\t15\t0\t0.00629\t1
                8DPSK\t2480\t8.70\t9 +/- 1\t10\t0\t0.00199\t1
                """, "GFSK; 2402; 15.00", "8DPSK; 2480; 10.00");
    }

    @Test
    void unitsInTheCellsAndChannelsBesideTheFrequency() {
        Reading reading = assertReads("""
                Mode,Frequency,Power,Gain,Distance
                LoRa,CH 0 (902.3 MHz),0.1 W,0 dBd,0.25 m
                Wi-Fi,2.412–2.462 GHz,100 mW,2 dBi,250 mm
                RFID,13560 kHz,-10 dBW,-3 dBi,25 cm
                """, "LoRa; 902.3; 22.15", "Wi-Fi; 2412-2462; 22.00", "RFID; 13.56; 17.00");
        assertThat(reading.devices().getFirst().exposure().distance()).isEqualTo(Distance.ofCentimetres(25));
    }

    @Test
    void europeanFieldStrengthsWithDecimalCommas() {
        Reading reading = assertReads("""
                Standard: EN 62311;;;;;;
                Betriebsart;Frequenz [MHz];Leistung [dBm];Antennengewinn [dBi];Abstand [m];E [V/m];Grenzwert [V/m]
                WLAN;2.412;20,0;2,0;0,2;10,90;61
                LTE 20;832;24,0;3,0;0,2;19,39;39,66
                """, "WLAN; 2412; 22.00", "LTE 20; 832; 27.00");
        assertThat(reading.devices().getFirst().ruleSets()).containsExactly("eu");
    }

    @Test
    void twoMarketsSideBySideInTheirOwnUnits() {
        assertReads("""
                Technology,f (MHz),Conducted (dBm),Cable loss (dB),Gain (dBi),EIRP (dBm),EIRP (W),FCC density (mW/cm2),FCC limit (mW/cm2),IC density (W/m2),IC limit (W/m2),IC % of limit
                LTE B5,824,24,1,4,27,0.501,0.100,0.549,0.997,2.576,38.7%
                WLAN,2412,20,0.5,2.5,22,0.158,0.032,1.0,0.315,5.366,5.88%
                """, "LTE B5; 824; 27.00", "WLAN; 2412; 22.00");
    }

    @Test
    void repeatedHeadersSubHeadingsTotalsAndNotes() {
        Reading reading = assertReads("""
                RF exposure summary
                Transmitter\tMode\tFrequency (MHz)\tTune-up power (dBm)\tGain (dBi)\tS (mW/cm2)\tRatio
                Cellular bands
                WWAN\tB2\t1850-1910\t24\t3\t0.0997\t0.0997
                \tB4\t1710-1755\t23\t3\t0.0792\t0.0792
                Page 2 of 2
                Transmitter\tMode\tFrequency (MHz)\tTune-up power (dBm)\tGain (dBi)\tS (mW/cm2)\tRatio
                WLAN\t11n\t2412-2462\t20\t2\t0.0315\t0.0315
                Total\t\t\t\t\t\t0.1312
                Note 1: evaluated at a distance of 20 cm, for 2 radios.
                """, "B2; 1850-1910; 27.00", "B4; 1710-1755; 26.00", "11n; 2412-2462; 22.00");
        assertThat(Tables.assess(reading).totalRatio()).isCloseTo(0.1312, within(0.0001));
    }

    @Test
    void chainsWithAGainEachAndADirectionalGain() {
        assertReads("""
                Mode\tFrequency (MHz)\tConducted power (dBm)\t\t\tAntenna gain (dBi)\t\tDirectional gain (dBi)\tPower density (mW/cm2)
                \t\tAnt 0\tAnt 1\tTotal\tAnt 0\tAnt 1\t\t
                HT20\t5180\t16.99\t16.99\t20.00\t2.99\t2.99\t6.00\t0.0792
                """, "HT20; 5180; 26.00");
    }

    @Test
    void chainsWithNothingSaidAreCorrelated() {
        Reading reading = assertReads(
                "Mode,Frequency (MHz),Chain 0 (dBm),Chain 1 (dBm),Antenna gain (dBi)\nHT20,5180,17,17,3",
                "HT20; 5180; 26.02");
        assertThat(reading.notes()).anyMatch(note -> note.contains("taken to be correlated"));
    }

    @Test
    void aTotalOfChainsListedOnTheirOwnRows() {
        assertReads("""
                Mode,Port,Frequency (MHz),Power (dBm),Gain (dBi)
                HT20,Ant 0,5180,17.00,3
                ,Ant 1,,17.00,
                ,Total,,20.01,
                """, "HT20; 5180; 20.00", "HT20, line 3; 5180; 20.00", "HT20, line 4; 5180; 23.01");
    }

    @Test
    void beamformingGainIsAdded() {
        assertReads(
                "Mode,Frequency (MHz),Power (dBm),Antenna gain (dBi),Beamforming gain (dB),S (mW/cm2)\nVHT80,5210,20,3,3,0.0792",
                "VHT80; 5210; 26.00");
    }

    @Test
    void timeAveragedPowerBesideItsDutyCountsOnce() {
        Reading burst = assertReads("""
                Mode,Frequency (MHz),Burst power (dBm),Duty cycle,Time-averaged power (dBm),Gain (dBi),Power density (mW/cm2),Limit (mW/cm2)
                GSM 850,824.2,33,1:8,23.97,0,0.0496,0.549
                """, "GSM 850; 824.2; 33.00");
        Reading averaged = assertReads(
                "Mode,Frequency (MHz),Duty (%),Frame-averaged power (dBm),Gain (dBi)\nGSM 850,824.2,12.5,23.97,0",
                "GSM 850; 824.2; 23.97");

        assertThat(Tables.assess(averaged).totalRatio())
                .isCloseTo(Tables.assess(burst).totalRatio(), withinPercentage(0.1));
    }

    @Test
    void radiatedPowersOfEveryKind() {
        assertReads("""
                Mode,Frequency (MHz),E.I.R.P. (dBm),ERP (mW),Field strength at 3 m (dBµV/m),Duty factor
                A,2440,10,,,0.5
                B,868.3,,25,,1
                C,433.92,,,95.23,1
                """, "A; 2440; 10.00", "B; 868.3; 16.13", "C; 433.92; 0.00");
    }

    @Test
    void theDistanceBesideAFieldStrengthIsNotTheSeparation() {
        Reading reading = assertReads(
                "Frequency (MHz),Field strength (dBuV/m),Distance (m)\n433.92,95.23,3", "433.92 MHz; 433.92; 0.00");
        assertThat(reading.devices().getFirst().exposure().distance()).isEqualTo(Distance.ofCentimetres(20));
    }

    @Test
    void aSafeDistanceIsAResult() {
        Reading reading = assertReads("""
                Band,Frequency (MHz),Power (W),Gain (dBd),Duty (%),Limit (mW/cm2),Safe distance (cm),Margin (dB)
                VHF,150,50,0,50,0.2,128,-16.1
                UHF,450,40,3,50,0.3,132,-16.4
                """, "VHF; 150; 49.14", "UHF; 450; 51.17");
        assertThat(reading.notes()).contains("No distance is stated, so 20 cm is used.");
    }

    @Test
    void aWorksheetThatRunsDownThePage() {
        assertReads("""
                Exposure at a given distance
                      Peak power at the antenna terminal:       20,00   (dBm)
                      Peak power at the antenna terminal:      100,00   (mW)
                                            Antenna gain:           2   (dBi)
                                                Distance:          20   (cm)
                                               Frequency:        2405   (MHz)
                                               MPE limit:           1   (mW/cm^2)
                                           Power density:    0,031530 (mW/cm^2)
                          Maximum allowable antenna gain:       17,01 (dBi)
                """, "2405 MHz; 2405; 22.00");
    }

    @Test
    void modesAcrossThePage() {
        assertReads("""
                Parameter,Unit,Wi-Fi,BLE
                Frequency,MHz,2412,2402
                Output power,dBm,20,8
                Antenna gain,dBi,2,2
                Power density,mW/cm2,0.0315,0.0020
                """, "Wi-Fi; 2412; 22.00", "BLE; 2402; 10.00");
    }

    @Test
    void aPdfCopiedWithItsLayout() {
        assertReads("""
                3.1 Calculated result

                                 Frequency     Output Power    Antenna    Power Density     Limit
                   Mode            (MHz)          (dBm)         Gain        (mW/cm2)       (mW/cm2)
                                                                (dBi)
                802.11b HT20     2412-2462        20.00          2.0         0.0315           1
                   BLE           2402-2480         8.00          2.0         0.0020           1

                The device complies at 20 cm.
                """, "802.11b HT20; 2412-2462; 22.00", "BLE; 2402-2480; 10.00");
    }

    @Test
    void aPdfCopiedAsPlainWords() {
        assertReads("""
                Mode
                Frequency
                (MHz)
                Tune-up power
                (dBm)
                Antenna gain
                (dBi)
                Power density
                (mW/cm2) Ratio Result
                LTE Band 2 1850 - 1910 23 ± 1 3.0 0.0997 0.0997 Pass
                BLE 2402-2480 8.0 2.0 0.0020 0.0020 Pass
                """, "LTE Band 2; 1850-1910; 27.00", "BLE; 2402-2480; 10.00");
    }

    @Test
    void headingsThatHaveSlippedStayWithTheirColumns() {
        assertReads("""
                \u001B[32mMode          Output Power (dBm)     Antenna Gain (dBi)
                LTE B12  30.0          6.0
                """, "LTE B12; 699-716; 36.00");
    }

    @Test
    void plainWordsWithNoLabelsAreCountedFromTheLeft() {
        assertReads("""
                Power (dBm) Frequency (MHz) Gain (dBi) Distance (cm) Remark one Remark two
                8.48 2437 2 20 7 9
                """, "2437 MHz; 2437; 10.48");
    }

    @Test
    void programmersHeadings() {
        assertReads(
                "radio,mode,freq_mhz,tx_power_dbm,antennaGainDbi,duty_pct,distance_cm\nW,b,2412,20,2,100,20",
                "b; 2412; 22.00");
    }

    @Test
    void severalTablesAmongTheProseOfAReport() {
        Reading reading = assertReads("""
                Limits for occupational exposure
                Frequency range (MHz)\tElectric field (V/m)\tPower density (mW/cm2)
                30-300\t61.4\t1.0
                Result - (Antenna Gain :3dBi)
                Mode\tFrequency (MHz)\tPower (dBm)\tS (mW/cm2)
                a\t5180\t20\t0.0397
                Result - (Antenna Gain :6dBi)
                Mode\tFrequency (MHz)\tPower (mW)\tS (W/m2)
                n\t5180\t100\t0.792
                """, "a; 5180; 23.00", "n; 5180; 26.00");
        assertThat(reading.devices().getFirst().exposure().environment()).isEqualTo(Environment.GENERAL);
    }

    @Test
    void aDeviceColumnBringsInManyDevices() {
        Reading reading = Tables.read("""
                Device,Radio,Mode,Frequency (MHz),EIRP (dBm),Distance (cm)
                Hub,Wi-Fi,b,2412,20,20
                ,BLE,1M,2402,5,20
                Tag,BLE,1M,2402,0,0.5
                """);

        assertThat(reading.devices())
                .extracting(
                        device -> device.identity().model(),
                        device -> device.radios().size(),
                        device -> device.exposure().distance().centimetres())
                .containsExactly(tuple("Hub", 2, 20.0), tuple("Tag", 1, 0.5));
    }

    private static Reading assertReads(String table, String... modes) {
        Reading reading = Tables.read(table);
        assertThat(Tables.modes(reading)).as("%s", reading.notes()).containsExactly(modes);
        CheckResult check = Tables.check(table);
        assertThat(check.findings()).isEmpty();
        if (reading.table().columns().stream()
                .anyMatch(column -> column.heading().unit().dimension() == Dimension.DENSITY)) {
            assertThat(check.checked()).isGreaterThanOrEqualTo(modes.length);
        }
        return reading;
    }
}
