package dev.farfield.documents.export;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import dev.farfield.documents.table.device.ListedAntennas;
import dev.farfield.documents.table.device.RadioGroups;
import dev.farfield.documents.table.figures.TableCell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a device's inputs as a table that reads back to the same device, and the blank template in the same layout. */
public final class DeviceSheet {
    private record Line(Radio radio, Mode mode, List<Antenna> antennas) {}

    private final List<Line> lines = new ArrayList<>();
    private final Map<String, Function<Line, Optional<?>>> columns = new LinkedHashMap<>();

    private DeviceSheet(Device device) {
        Map<String, Antenna> antennas =
                device.antennas().stream().collect(Collectors.toMap(Antenna::name, antenna -> antenna));
        for (Radio radio : device.radios()) {
            radio.modes()
                    .forEach(mode -> lines.add(new Line(
                            radio,
                            mode,
                            mode.antennas().stream()
                                    .map(name -> Objects.requireNonNull(antennas.get(name)))
                                    .toList())));
        }
        columns.put("Radio", line -> Optional.of(line.radio().name()));
        columns.put("Mode", line -> Optional.of(line.mode().name()));
        columns.put("From (MHz)", line -> Optional.of(line.mode().band().fromMHz()));
        columns.put("To (MHz)", line -> Optional.of(line.mode().band().toMHz()));
        ifUsed(
                ModeField.BAND_NAME.heading(),
                line -> Optional.of(line.mode().bandName()).filter(name -> !name.isEmpty()));
        powerColumns();
        antennaColumns();
        ModeField.PLAIN.forEach(this::plainColumn);
        ifUsed("Module FCC ID", line -> Optional.of(line.radio().moduleFccId()).filter(id -> !id.isEmpty()));
        for (int i = 0; i < most(line -> line.mode().evaluations().size()); i++) {
            int place = i;
            columns.put(
                    "Outside result " + (i + 1),
                    line -> at(line.mode().evaluations(), place).map(OutsideResult::text));
        }
    }

    public static byte[] write(Device device, SheetFormat format) {
        List<List<?>> rows = settings(device);
        int header = rows.size();
        DeviceSheet sheet = new DeviceSheet(device);
        rows.add(List.copyOf(sheet.columns.keySet()));
        for (Line line : sheet.lines) {
            List<@Nullable Object> cells = new ArrayList<>();
            sheet.columns
                    .values()
                    .forEach(column -> cells.add(column.apply(line).orElse(null)));
            rows.add(cells);
        }
        return format.write("Modes", rows, header);
    }

    /** A table with the usual settings and headings, and no rows. */
    public static byte[] template(SheetFormat format) {
        List<List<?>> rows = List.of(
                List.of("Model"),
                List.of("Manufacturer"),
                List.of("FCC ID"),
                List.of("Distance (cm)", 20),
                List.of("Environment", "general"),
                List.of("Rule sets", "fcc"),
                List.of("Transmit together"),
                List.of("Note: one row per mode. Give a conducted power with its antenna gain or else an EIRP."),
                List.of(
                        "Note: a band name such as B12 or BLE can stand for the frequencies. A row's distance replaces the one above. A mode can be left out of markets such as us or eu."),
                List.of(
                        "Note: all radios are summed unless each group is named on a \"Transmit together\" row with one radio to a cell."),
                List.of(),
                List.of(
                        "Radio",
                        "Mode",
                        "From (MHz)",
                        "To (MHz)",
                        "Conducted power (dBm)",
                        "EIRP (dBm)",
                        "Tolerance (dB)",
                        "Antenna",
                        "Antenna gain (dBi)",
                        "Cable loss (dB)",
                        "Duty (%)",
                        "Duty basis",
                        "Band name",
                        "Distance (cm)",
                        "Left out of"));
        return format.write("Modes", rows, rows.size() - 1);
    }

    private static List<List<?>> settings(Device device) {
        Identity identity = device.identity();
        Exposure exposure = device.exposure();
        Distance spacing = exposure.antennaSpacing();
        List<List<?>> rows = Stream.<List<?>>of(
                        List.of("Model", identity.model()),
                        List.of("Manufacturer", identity.manufacturer()),
                        List.of("FCC ID", identity.fccId()),
                        List.of("IC number", identity.icNumber()),
                        List.of("Revision", identity.revision()),
                        List.of("Product description", identity.description()),
                        List.of("PMN", identity.pmn()),
                        List.of("HVIN", identity.hvin()),
                        List.of("FVIN", identity.fvin()),
                        List.of("Distance (cm)", exposure.distance().centimetres()),
                        List.of("Environment", exposure.environment().id()),
                        List.of("Rule sets", String.join(", ", device.ruleSets())),
                        List.of(
                                "Reflection factor",
                                exposure.reflectionFactor() == 1 ? "" : exposure.reflectionFactor()),
                        List.of("Worn on a limb", exposure.extremity() ? "yes" : ""),
                        List.of("Antenna spacing (cm)", spacing == null ? "" : spacing.centimetres()))
                .filter(row -> !row.getLast().equals(""))
                .collect(Collectors.toCollection(ArrayList::new));
        List<List<String>> groups = Objects.requireNonNullElse(device.simultaneous(), device.groups());
        (groups.isEmpty() ? List.of(List.of(RadioGroups.NEVER)) : groups)
                .forEach(group -> rows.add(Stream.concat(Stream.of("Transmit together"), group.stream())
                        .toList()));
        rows.add(List.of());
        if (!device.antennas().isEmpty()) {
            rows.add(ListedAntennas.HEADER);
            device.antennas().forEach(antenna -> rows.addAll(ListedAntennas.rows(antenna)));
            rows.add(List.of());
        }
        return rows;
    }

    /** A field has a column once a mode uses it. Duty always has, and so has correlation where there are chains, or the reader would have to assume them. */
    private void plainColumn(ModeField<?> field) {
        if (field == ModeField.DUTY
                || lines.stream()
                        .anyMatch(line -> !field.isUsual(line.mode())
                                || (field == ModeField.CORRELATED
                                        && line.antennas().size() > 1))) {
            columns.put(
                    field == ModeField.CORRELATED ? "Correlated" : field.heading(),
                    line -> Optional.of(
                            field.stored(line.mode()) instanceof Number number
                                    ? number
                                    : field == ModeField.DISTANCE ? TableCell.AS_DEVICE : field.text(line.mode())));
        }
    }

    private void powerColumns() {
        ifUsed(
                "Conducted power (dBm)",
                line -> power(line, ModePower.Conducted.class)
                        .map(each -> each.power().dBm()));
        for (int i = 0;
                i
                        < most(line -> power(line, ModePower.Chains.class)
                                .map(each -> each.chains().size())
                                .orElse(0));
                i++) {
            int chain = i;
            ifUsed(
                    "Chain " + (i + 1) + " power (dBm)",
                    line -> power(line, ModePower.Chains.class)
                            .flatMap(each -> at(each.chains(), chain))
                            .map(Power::dBm));
        }
        ifUsed(
                "EIRP (dBm)",
                line -> power(line, ModePower.Eirp.class)
                        .map(each -> each.power().dBm()));
        ifUsed(
                "ERP (dBm)",
                line -> power(line, ModePower.Erp.class)
                        .map(each -> each.power().dBm()));
        ifUsed(
                "Field strength (dBµV/m)",
                line -> power(line, ModePower.Field.class).map(ModePower.Field::dBuVPerM));
        ifUsed(
                "Measuring distance (m)",
                line -> power(line, ModePower.Field.class).map(ModePower.Field::atM));
        ifUsed("Measured E (V/m)", line -> power(line, MeasuredFields.class).map(MeasuredFields::eVm));
        ifUsed("Measured H (A/m)", line -> power(line, MeasuredFields.class).map(MeasuredFields::hAm));
        columns.put("Tolerance (dB)", line -> Optional.of(line.mode().toleranceDb()));
    }

    private void antennaColumns() {
        boolean several = most(line -> line.antennas().size()) > 1;
        boolean numbered =
                several || lines.stream().anyMatch(line -> line.mode().output() instanceof ModePower.Chains);
        for (int i = 0;
                i < most(line -> line.mode().gainUnknown() ? 1 : line.antennas().size());
                i++) {
            int chain = i;
            String antenna = numbered ? "Antenna " + (i + 1) : "Antenna";
            columns.put(antenna, line -> at(line.antennas(), chain).map(Antenna::name));
            columns.put(
                    antenna + " gain (dBi)",
                    line -> line.mode().gainUnknown() && chain == 0
                            ? Optional.of(TableCell.UNKNOWN_GAIN)
                            : at(line.antennas(), chain)
                                    .map(each -> each.gainIn(line.mode().band()).dBi()));
            ifUsed(
                    antenna + " cable loss (dB)",
                    line -> at(line.antennas(), chain).map(Antenna::cableLossDb).filter(loss -> loss > 0));
            ifUsed(
                    antenna + " size (cm)",
                    line -> at(line.antennas(), chain).map(Antenna::size).map(Distance::centimetres));
        }
    }

    private void ifUsed(String heading, Function<Line, Optional<?>> cell) {
        if (lines.stream().anyMatch(line -> cell.apply(line).isPresent())) {
            columns.put(heading, cell);
        }
    }

    private int most(Function<Line, Integer> count) {
        return lines.stream().map(count).reduce(0, Math::max);
    }

    private static <T> Optional<T> power(Line line, Class<T> kind) {
        return Optional.of(line.mode().output()).filter(kind::isInstance).map(kind::cast);
    }

    private static <T> Optional<T> at(List<T> items, int place) {
        return place < items.size() ? Optional.of(items.get(place)) : Optional.empty();
    }
}
