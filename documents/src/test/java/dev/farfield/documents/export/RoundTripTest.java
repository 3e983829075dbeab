package dev.farfield.documents.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.Numbers;
import dev.farfield.core.RandomDevices;
import dev.farfield.core.Variations;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.input.Tables;
import dev.farfield.documents.table.rows.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    /** Names that a spreadsheet would run, or that the reader could take for part of a table's layout. */
    private static final List<String> NAMES = List.of(
            "Wi-Fi",
            "wi-fi",
            "=1+1",
            "+A",
            "-",
            "@SUM(A1)",
            "'=x",
            "Total",
            "Note 1",
            "Gain (dBi)",
            "a,b;c|d",
            "say \"x\"",
            "2412",
            "1,000",
            "n/a",
            "Модуль 無線",
            "Distance: 5 cm",
            "<b>*x*</b>",
            "A + B",
            "_x0041_");

    @Property(tries = 150, seed = "6")
    void whatIsExportedImportsToTheSameResults(@ForAll long seed) {
        Device device = device(new Random(seed));

        assertThat(DeviceFile.read(DeviceFile.write(device))).isEqualTo(device);
        for (SheetFormat format : SheetFormat.values()) {
            Device imported = InputFile.of("export", DeviceSheet.write(device, format))
                    .read(ReadOptions.NONE)
                    .devices()
                    .getFirst();

            String csv = new String(DeviceSheet.write(device, SheetFormat.CSV), StandardCharsets.UTF_8);
            assertThat(imported.identity()).as(csv).isEqualTo(device.identity());
            assertThat(imported.exposure()).as(csv).isEqualTo(device.exposure());
            assertThat(outcome(imported)).as(csv).isEqualTo(outcome(device));
        }
    }

    @ParameterizedTest
    @EnumSource(SheetFormat.class)
    void everyComponentOfEveryInputSurvives(SheetFormat format) {
        Map<String, Device> devices = new TreeMap<>(Variations.all());
        devices.put("full", Variations.full());
        devices.put("no groups", Variations.full().withSimultaneous(List.of()));

        devices.forEach((component, device) -> assertThat(imported(DeviceSheet.write(device, format)))
                .as(component)
                .isEqualTo(device));
    }

    @Property(tries = 100, seed = "6")
    void devicesOfEveryKindImportToTheSameResults(@ForAll long seed) {
        Device device = RandomDevices.mixed(seed);
        byte[] sheet = DeviceSheet.write(device, SheetFormat.CSV);

        assertThat(new Evaluator(RuleBook.standard()).summarize(imported(sheet)))
                .as(new String(sheet, StandardCharsets.UTF_8))
                .isEqualTo(new Evaluator(RuleBook.standard()).summarize(device));
    }

    @Test
    void aGainChangedInARowReplacesTheListedOne() {
        Device device = DeviceFile.read("""
                {"format": 1, "model": "M", "distanceCm": 20, "ruleSets": ["fcc"],
                 "antennas": [{"name": "Whip", "partNumber": "W-1", "gains": [{"fromMHz": 2400, "toMHz": 2500, "dBi": 2}]}],
                 "radios": [{"name": "R", "modes": [{"name": "b", "band": "BLE", "power": {"kind": "conducted", "dBm": 10}, "antennas": ["Whip"]}]}]}""");
        String sheet = new String(DeviceSheet.write(device, SheetFormat.CSV), StandardCharsets.UTF_8);

        Reading reading = Tables.read(sheet.replace(",Whip,2,100", ",Whip,9,100"));

        assertThat(Tables.modes(reading)).containsExactly("b; 2402-2480; 19.00");
        assertThat(reading.devices().getFirst().antennas().getFirst().partNumber())
                .isEmpty();
        assertThat(reading.notes()).anyMatch(note -> note.contains("antenna list differs"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ANTENNA LIST", "Antenna_list", "Ａntenna list"})
    void theAntennaListIsFoundHoweverItIsSpelt(String start) {
        String sheet =
                start + ",Name,From (MHz),Gain (dBi),Alternative to\nlisted antenna,Whip,2412,2\n,Patch,2412,5,Whip\n\n"
                        + "Mode,Frequency (MHz),Power (dBm),Antenna,Gain (dBi)\nb,2412,10,Whip,2";

        assertThat(Tables.modes(Tables.read(sheet))).containsExactly("b; 2412; 15.00");
        assertThatThrownBy(() -> Tables.read(sheet.replace("Alternative to", "Replaces")))
                .hasMessageContaining("not a heading of the antenna list");
        assertThatThrownBy(() -> Tables.read(sheet.replace("10,Whip", "10,WHIP")))
                .hasMessageContaining("spell them alike");
    }

    private static Device imported(byte[] sheet) {
        return InputFile.of("export", sheet).read(ReadOptions.NONE).devices().getFirst();
    }

    @Test
    void theTemplateImportsOnceARowIsTypedIn() {
        String template = new String(DeviceSheet.template(SheetFormat.CSV), StandardCharsets.UTF_8);

        assertThatThrownBy(() -> Tables.read(template)).hasMessage("the table has a header but no rows of figures");
        assertThat(Tables.modes(Tables.read(template + "W,b,2412,2462,20,,1,PCB,2,0.5\nW,z,2405,,,6")))
                .containsExactly("b; 2412-2462; 22.50", "z; 2405; 6.00");
    }

    @Test
    void textThatLooksLikeAFormulaStaysText() throws IOException {
        List<List<?>> rows = List.of(List.of("=1+1", "+1", "-x", "@a", -1.5));

        assertThat(new String(SheetFormat.CSV.write("S", rows), StandardCharsets.UTF_8))
                .isEqualTo("\uFEFF'=1+1,'+1,'-x,'@a,-1.5\r\n");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(SheetFormat.XLSX.write("S", rows)))) {
            assertThat(IntStream.range(0, 5)
                            .mapToObj(
                                    i -> book.getSheet("S").getRow(0).getCell(i).getCellType()))
                    .containsExactly(
                            CellType.STRING, CellType.STRING, CellType.STRING, CellType.STRING, CellType.NUMERIC);
        }
    }

    private static List<String> outcome(Device device) {
        List<String> lines = new ArrayList<>();
        for (Assessment each :
                new Evaluator(RuleBook.standard()).evaluate(device).assessments()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%s %s %.9e %s",
                    each.ruleSet(),
                    each.verdict(),
                    each.totalRatio(),
                    each.cautions().stream().map(Caution::code).toList()));
            each.modes()
                    .forEach(mode -> lines.add(String.format(
                            Locale.ROOT,
                            "%s/%s %.9e %.9e %s",
                            mode.radio(),
                            mode.mode(),
                            mode.powerDensityMwCm2(),
                            mode.ratio(),
                            mode.verdict())));
        }
        return lines;
    }

    private static Device device(Random random) {
        List<Antenna> antennas = names(random, 3).stream()
                .map(name -> new Antenna(
                        name,
                        "",
                        "",
                        "",
                        random.nextBoolean() ? null : Distance.ofCentimetres(figure(random, 1, 40)),
                        random.nextBoolean() ? 0 : figure(random, 0, 3),
                        List.of(
                                BandGain.of(1, 2_000, figure(random, -10, 15)),
                                BandGain.of(2_000, 9_000, figure(random, -10, 15)))))
                .toList();
        List<Radio> radios = names(random, 4).stream()
                .map(name -> Radio.of(
                        name,
                        names(random, 4).stream()
                                .map(mode -> mode(random, mode, antennas))
                                .toList()))
                .toList();
        List<List<String>> groups = random.nextBoolean()
                ? null
                : Stream.generate(() -> radios.stream()
                                .filter(radio -> random.nextBoolean())
                                .map(Radio::name)
                                .toList())
                        .limit(random.nextInt(3))
                        .filter(group -> !group.isEmpty())
                        .toList();
        Exposure exposure = new Exposure(
                Distance.ofCentimetres(figure(random, 1, 60)),
                random.nextBoolean() ? Environment.GENERAL : Environment.OCCUPATIONAL,
                random.nextBoolean() ? 1 : 2.56,
                random.nextBoolean(),
                random.nextBoolean() ? null : Distance.ofCentimetres(2.5));
        List<String> ruleSets = RuleBook.standard().ids().stream()
                .filter(id -> id.equals("fcc") || random.nextInt(4) == 0)
                .toList();
        return new Device(
                new Identity(name(random), name(random), "ABC-1", "", "B"),
                exposure,
                ruleSets,
                antennas,
                radios,
                groups);
    }

    private static Mode mode(Random random, String name, List<Antenna> antennas) {
        int kind = random.nextInt(5);
        List<String> used = Stream.generate(
                        () -> antennas.get(random.nextInt(antennas.size())).name())
                .limit(random.nextInt(3) + (kind < 2 ? 1L : 0L))
                .toList();
        Supplier<Power> power = () -> Power.ofDbm(figure(random, -20, 33));
        ModePower modePower = switch (kind) {
            case 0 -> new ModePower.Conducted(power.get());
            case 1 ->
                new ModePower.Chains(Stream.generate(power).limit(used.size()).toList());
            case 2 -> new ModePower.Eirp(power.get());
            case 3 -> new ModePower.Erp(power.get());
            default -> new ModePower.Field(figure(random, 60, 120), 3);
        };
        double from = figure(random, 13, 6_000);
        List<OutsideResult> outside = random.nextInt(5) > 0
                ? List.of()
                : List.of(new OutsideResult("fcc", figure(random, 0, 2), 1.6, "W/kg", name(random)));
        return new Mode(
                name,
                Band.ofMegahertz(from, from + random.nextInt(3) * 40),
                modePower,
                random.nextInt(3) * 0.75,
                used,
                random.nextBoolean(),
                random.nextBoolean() ? 100 : figure(random, 1, 99),
                random.nextBoolean() ? "" : name(random),
                outside);
    }

    private static double figure(Random random, double from, double to) {
        double value = random.nextDouble(from, to);
        int decimals = random.nextInt(5);
        return decimals == 4 ? value : Double.parseDouble(Numbers.fixed(value, decimals));
    }

    private static String name(Random random) {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    private static List<String> names(Random random, int most) {
        return Stream.generate(() -> name(random))
                .limit(1L + random.nextInt(most))
                .distinct()
                .toList();
    }
}
