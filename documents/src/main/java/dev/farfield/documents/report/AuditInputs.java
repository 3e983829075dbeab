package dev.farfield.documents.report;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.report.AuditSheet.Formula;
import dev.farfield.documents.report.AuditSheet.Input;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Workbook;

/** The sheets that hold a device's inputs, and take each mode from its stated power to its exposure. */
final class AuditInputs {

    /** The columns of the Modes sheet that the markets' sheets read. */
    static final String CONDUCTED_MW = "M";

    static final String EIRP_MW = "N";
    static final String DENSITY = "O";
    static final String E_FIELD = "P";
    static final String H_FIELD = "Q";

    private final AuditSheet modes;
    private final AuditSheet chains;
    private final AuditSheet antennas;
    private final Device device;
    private final Map<String, Integer> antennaRows = new HashMap<>();
    private final Map<List<String>, Integer> modeRows = new HashMap<>();

    AuditInputs(Workbook book, EvaluationReport report) {
        device = report.device();
        modes = new AuditSheet(
                book, "Modes", report, 18, 26, 10, 10, 18, 11, 12, 12, 9, 13, 11, 11, 14, 14, 14, 12, 12);
        chains = new AuditSheet(book, "Chains", report, 18, 26, 26, 12, 12, 12, 14, 14);
        antennas = new AuditSheet(book, "Antennas", report, 30, 12, 12, 12, 12, 12);
        modes.headings(
                "Radio",
                "Mode",
                "From (MHz)",
                "To (MHz)",
                "Stated as",
                "Stated value",
                "Measured at (m)",
                "Tolerance (dB)",
                "Duty (%)",
                "Correlated (1 = yes)",
                "Net gain (dBi)",
                "EIRP (dBm)",
                "Average P (mW)",
                "Average EIRP (mW)",
                "S (mW/cm²)",
                "E (V/m)",
                "H (A/m)");
        chains.headings(
                "Radio",
                "Mode",
                "Antenna",
                "Net gain (dBi)",
                "Numeric gain",
                "Its square root",
                "Chain power (dBm)",
                "Chain power (mW)");
        antennas.headings("Antenna", "From (MHz)", "To (MHz)", "Gain (dBi)", "Cable loss (dB)", "Net gain (dBi)");
        List.of(modes, chains, antennas).forEach(AuditSheet::freeze);
        device.antennas().forEach(this::antenna);
        device.radios().forEach(radio -> radio.modes().forEach(mode -> mode(radio.name(), mode)));
    }

    /** Returns a reference to one of a mode's cells. */
    String cell(ModeResult mode, String column) {
        return modes.prefix() + column + modeRows.get(List.of(mode.radio(), mode.mode()));
    }

    private void antenna(Antenna antenna) {
        int first = antennas.next();
        antennaRows.put(antenna.name(), first);
        for (BandGain gain : antenna.gains()) {
            Object loss = antennas.next() == first ? new Input(antenna.cableLossDb()) : new Formula("E" + first);
            antennas.row(
                    antenna.name(),
                    gain.band().fromMHz(),
                    gain.band().toMHz(),
                    new Input(gain.gain().dBi()),
                    loss,
                    new Formula("D#-E#"));
        }
    }

    private void mode(String radio, Mode mode) {
        int first = chains.next();
        for (int i = 0; i < mode.antennas().size(); i++) {
            Input power = mode.power() instanceof ModePower.Chains each
                    ? new Input(each.chains().get(i).dBm())
                    : null;
            String antenna = mode.antennas().get(i);
            chains.row(
                    radio,
                    mode.name(),
                    antenna,
                    highestGain(antenna, mode.band()),
                    new Formula("10^(D#/10)"),
                    new Formula("SQRT(E#)"),
                    power,
                    power == null ? null : new Formula("10^(G#/10)"));
        }
        int count = mode.antennas().size();
        Function<String, String> sum =
                column -> "SUM(" + chains.prefix() + column + first + ":" + column + (first + count - 1) + ")";
        Object gain = switch (count) {
            case 0 -> 0;
            case 1 -> new Formula(chains.prefix() + "D" + first);
            default -> new Formula("10*LOG10(IF(J#=1," + sum.apply("F") + "^2," + sum.apply("E") + ")/" + count + ")");
        };
        Stated stated = switch (mode.power()) {
            case ModePower.Conducted total ->
                new Stated("dBm conducted", new Input(total.power().dBm()), "F#+H#+K#");
            case ModePower.Chains each ->
                new Stated("dBm conducted", new Formula("10*LOG10(" + sum.apply("H") + ")"), "F#+H#+K#");
            case ModePower.Eirp eirp ->
                new Stated("dBm EIRP", new Input(eirp.power().dBm()), "F#+H#");
            case ModePower.Erp erp ->
                new Stated("dBm ERP", new Input(erp.power().dBm()), "F#+2.15+H#");
            case ModePower.Field field ->
                new Stated("dBµV/m", new Input(field.dBuVPerM()), "F#+20*LOG10(G#)-104.77+H#");
        };
        int row = modes.row(
                radio,
                mode.name(),
                mode.band().fromMHz(),
                mode.band().toMHz(),
                stated.unit(),
                stated.value(),
                mode.power() instanceof ModePower.Field field ? new Input(field.atM()) : null,
                new Input(mode.toleranceDb()),
                new Input(mode.dutyPercent()),
                count > 1 ? new Input(mode.correlated() ? 1 : 0) : null,
                gain,
                new Formula(stated.eirp()),
                new Formula("10^((L#-K#)/10)*I#/100"),
                new Formula("10^(L#/10)*I#/100"),
                new Formula("Reflection*N#/(4*PI()*DistanceCm^2)"),
                new Formula("SQRT(120*PI()*O#*10)"),
                new Formula("P#/(120*PI())"));
        modeRows.put(List.of(radio, mode.name()), row);
    }

    private record Stated(String unit, Object value, String eirp) {}

    private Formula highestGain(String antenna, Band band) {
        List<BandGain> gains = device.antenna(antenna).orElseThrow().gains();
        int first = Objects.requireNonNull(antennaRows.get(antenna));
        // A formula takes at most 255 arguments, so the highest gains are the ones kept.
        List<String> cells = IntStream.range(0, gains.size())
                .filter(i -> gains.get(i).band().overlaps(band))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -gains.get(i).gain().dBi()))
                .limit(200)
                .map(i -> antennas.prefix() + "F" + (first + i))
                .toList();
        return new Formula(cells.size() == 1 ? cells.getFirst() : "MAX(" + String.join(",", cells) + ")");
    }
}
