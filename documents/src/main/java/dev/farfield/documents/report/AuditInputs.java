package dev.farfield.documents.report;

import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.report.AuditSheet.Formula;
import dev.farfield.documents.report.AuditSheet.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/** The sheet that holds each mode's inputs, and takes it from its stated power to its exposure. */
final class AuditInputs {

    /** The columns of the Modes sheet that the markets' sheets read. */
    static final String DUTY = "I";

    static final String GAIN = "K";
    static final String CONDUCTED_MW = "M";
    static final String EIRP_MW = "N";
    static final String DENSITY = "O";
    static final String E_FIELD = "P";
    static final String H_FIELD = "Q";
    static final String DISTANCE = "S";

    /** The fields that no formula reads. They follow as text. */
    private static final List<ModeField<?>> DESCRIBED = Stream.concat(
                    Stream.of(ModeField.BAND_NAME), ModeField.PLAIN.stream())
            .filter(field -> !List.of(ModeField.CORRELATED, ModeField.DUTY, ModeField.DISTANCE)
                    .contains(field))
            .toList();

    private final AuditSheet modes;
    private final AuditGains gains;
    private final Set<List<String>> farField;
    private final Map<List<String>, Integer> modeRows = new HashMap<>();
    private final Map<List<String>, Formula> options = new HashMap<>();

    AuditInputs(Workbook book, EvaluationReport report) {
        modes = new AuditSheet(
                book, "Modes", report, 18, 26, 10, 10, 18, 11, 12, 12, 9, 13, 11, 11, 14, 14, 14, 12, 12, 11, 11, 14,
                26, 14);
        gains = new AuditGains(book, report);
        farField = report.assessments().stream()
                .flatMap(each -> each.modes().stream())
                .filter(mode -> mode.basis() == ModeBasis.MPE)
                .map(mode -> List.of(mode.radio(), mode.mode()))
                .collect(Collectors.toSet());
        modes.headings(Stream.concat(
                        Stream.of(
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
                                "H (A/m)",
                                "Distance (cm)",
                                "Judged at (cm)"),
                        DESCRIBED.stream().map(ModeField::heading))
                .toArray(String[]::new));
        modes.freeze();
        report.device().radios().forEach(radio -> radio.modes().forEach(mode -> mode(radio.name(), mode)));
    }

    /** Returns a reference to one of a mode's cells. */
    String cell(ModeResult mode, String column) {
        return modes.prefix() + column + modeRows.get(List.of(mode.radio(), mode.mode()));
    }

    /** Returns a conducted mode's power with its tolerance, in dBm. */
    String tuneUp(ModeResult mode) {
        return "(" + cell(mode, "F") + "+" + cell(mode, "H") + ")";
    }

    /** Returns a mode's net gain with one of its antenna options. */
    Formula gainWith(ModeResult result, Mode mode, String antenna) {
        return options.computeIfAbsent(
                List.of(result.radio(), result.mode(), antenna),
                key -> gains.chains(result.radio(), mode, antenna).gain(cell(result, "J")));
    }

    private void mode(String radio, Mode mode) {
        List<@Nullable Object> cells = new ArrayList<>(
                List.of(radio, mode.name(), mode.band().fromMHz(), mode.band().toMHz()));
        cells.addAll(
                switch (mode.output()) {
                    case ModePower power ->
                        calculated(
                                mode,
                                power,
                                gains.chains(radio, mode, null),
                                farField.contains(List.of(radio, mode.name())));
                    case MeasuredFields fields -> measured(mode, fields);
                });
        Distance own = mode.distance();
        if (mode.measured()) {
            // A measurement cannot be moved.
            cells.add(own == null ? new Formula("DistanceCm") : own.centimetres());
        } else {
            cells.add(own == null ? new Formula("DistanceCm") : new Input(own.centimetres()));
        }
        cells.add(new Formula("IF(R#=0," + Exposure.NEAREST.centimetres() + ",R#)"));
        DESCRIBED.forEach(field -> cells.add(field.text(mode)));
        modeRows.put(List.of(radio, mode.name()), modes.row(cells.toArray()));
    }

    private static List<@Nullable Object> measured(Mode mode, MeasuredFields fields) {
        return Arrays.<@Nullable Object>asList(
                "measured fields",
                null,
                null,
                null,
                new Input(mode.dutyPercent()),
                null,
                null,
                null,
                null,
                null,
                null,
                Input.of(fields.eVm()),
                Input.of(fields.hAm()));
    }

    private static List<@Nullable Object> calculated(
            Mode mode, ModePower power, AuditGains.Chains chains, boolean farField) {
        Stated stated = switch (power) {
            case ModePower.Conducted total ->
                new Stated("dBm conducted", new Input(total.power().dBm()), "F#+H#+K#");
            case ModePower.Chains each ->
                new Stated("dBm conducted", new Formula("10*LOG10(" + chains.sum("H") + ")"), "F#+H#+K#");
            case ModePower.Eirp eirp ->
                new Stated("dBm EIRP", new Input(eirp.power().dBm()), "F#+H#");
            case ModePower.Erp erp ->
                new Stated("dBm ERP", new Input(erp.power().dBm()), "F#+2.15+H#");
            case ModePower.Field field ->
                new Stated("dBµV/m", new Input(field.dBuVPerM()), "F#+20*LOG10(G#)-104.77+H#");
        };
        boolean known = !mode.gainUnknown();
        Object withoutAntenna = known ? 0 : "unknown";
        return Arrays.<@Nullable Object>asList(
                stated.unit(),
                stated.value(),
                power instanceof ModePower.Field field ? new Input(field.atM()) : null,
                new Input(mode.toleranceDb()),
                new Input(mode.dutyPercent()),
                mode.antennas().size() > 1 ? new Input(mode.correlated() ? 1 : 0) : null,
                mode.antennas().isEmpty() ? withoutAntenna : chains.gain("J#"),
                Formula.when(known, stated.eirp()),
                new Formula(power.conducted() ? "10^((F#+H#)/10)*I#/100" : "10^((L#-K#)/10)*I#/100"),
                Formula.when(known, "10^(L#/10)*I#/100"),
                Formula.when(known && farField, "Reflection*N#/(4*PI()*S#^2)"),
                Formula.when(known && farField, "SQRT(120*PI()*O#*10)"),
                Formula.when(known && farField, "P#/(120*PI())"));
    }

    private record Stated(String unit, Object value, String eirp) {}
}
