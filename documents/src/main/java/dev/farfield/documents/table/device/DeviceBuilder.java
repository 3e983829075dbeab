package dev.farfield.documents.table.device;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.MarketWords;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.rows.Naming;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds one device from its rows. Where they disagree about something that a device has only one of, the stricter counts. */
public final class DeviceBuilder {
    /** The note that a page drops once the user has said which radios transmit together. */
    public static final String ALL_TOGETHER = "Nothing says which radios transmit together, so all are summed";

    private final List<TableRow> rows;
    private final List<Antenna> listed;
    private final ReadOptions options;
    private final Notes notes;

    public DeviceBuilder(List<TableRow> rows, List<Antenna> listed, ReadOptions options, Notes notes) {
        this.listed = listed;
        this.rows = rows;
        this.options = options;
        this.notes = notes;
    }

    /**
     * Builds the device.
     *
     * @param groups those of all the file's devices, of which it keeps its own radios; null if nothing says
     * @param unstated the rule sets to use where neither the user nor a setting names any
     * @param cited whether those are the ones that the document cites
     */
    public Device build(
            String fallbackModel, @Nullable List<List<String>> groups, List<String> unstated, boolean cited) {
        AntennaBuilder antennas = new AntennaBuilder(rows, listed, notes);
        Exposure exposure = exposure();
        Map<String, List<TableRow>> byRadio = rows.stream()
                .collect(Collectors.groupingBy(row -> row.names().radio(), LinkedHashMap::new, Collectors.toList()));
        List<Radio> radios = new ArrayList<>();
        byRadio.forEach((radio, own) -> {
            Iterator<String> names = Naming.distinct(own).iterator();
            radios.add(new Radio(
                    radio,
                    first(own, Meaning.MODULE_FCC_ID),
                    own.stream()
                            .map(row -> row.mode().toBuilder()
                                    .set(ModeField.NAME, names.next())
                                    .set(ModeField.ANTENNAS, antennas.namesIn(row))
                                    .set(ModeField.DISTANCE, ownDistance(row, exposure.distance()))
                                    .build())
                            .toList()));
        });
        if (byRadio.keySet().equals(Set.of(Naming.ONLY_RADIO))
                && rows.size() > 1
                && rows.getFirst().cells(Meaning.RADIO).isEmpty()) {
            notes.add("There is no radio column, so the rows are one radio's alternatives and nothing was summed");
        } else if (radios.size() > 1 && groups == null) {
            notes.add(ALL_TOGETHER);
        }
        List<List<String>> own = Objects.requireNonNullElse(groups, List.<List<String>>of()).stream()
                .map(group -> group.stream().filter(byRadio::containsKey).toList())
                .filter(group -> !group.isEmpty())
                .toList();
        boolean all = (own.isEmpty() && (groups == null || !groups.isEmpty()))
                || (own.size() == 1 && own.getFirst().size() == radios.size());
        return new Device(
                identity(fallbackModel),
                exposure,
                ruleSets(unstated, cited),
                antennas.antennas(),
                radios,
                all ? null : own);
    }

    private Identity identity(String fallbackModel) {
        String model = rows.getFirst().names().device();
        String revision = first(rows, Meaning.REVISION);
        return new Identity(
                model.isEmpty() ? fallbackModel : model,
                first(rows, Meaning.MANUFACTURER),
                first(rows, Meaning.FCC_ID),
                first(rows, Meaning.IC_NUMBER),
                revision.isEmpty() ? "A" : revision,
                first(rows, Meaning.DESCRIPTION),
                first(rows, Meaning.PMN),
                first(rows, Meaning.HVIN),
                first(rows, Meaning.FVIN));
    }

    private static String first(List<TableRow> rows, Meaning meaning) {
        return rows.stream()
                .flatMap(row -> row.cells(meaning).stream())
                .findFirst()
                .map(cell -> meaning == Meaning.DESCRIPTION ? cell.text() : Cells.shorten(cell.text(), 200))
                .orElse("");
    }

    private Exposure exposure() {
        Distance distance = distance();
        List<Exposure> stated = rows.stream()
                .map(row -> row.exposure().withDistance(distance))
                .distinct()
                .toList();
        Exposure strictest = stated.getFirst();
        for (Exposure each : stated) {
            strictest = new Exposure(
                    strictest.distance(),
                    each.environment() == strictest.environment() ? each.environment() : Environment.GENERAL,
                    Math.max(each.reflectionFactor(), strictest.reflectionFactor()),
                    each.extremity() && strictest.extremity(),
                    Objects.equals(each.antennaSpacing(), strictest.antennaSpacing()) ? each.antennaSpacing() : null);
        }
        if (stated.size() > 1) {
            notes.add(
                    "The rows differ in their exposure, and a device has one: the strictest, with the %s limits, is used for all"
                            .formatted(strictest.environment().id()),
                    rows.getFirst().line());
        }
        return strictest;
    }

    /** The sheet's setting where it has one, and otherwise the shortest. */
    private Distance distance() {
        return rows.stream()
                .map(row -> setting(row).orElse(row.exposure().distance()))
                .min(Comparator.comparingDouble(Distance::centimetres))
                .orElseThrow();
    }

    private @Nullable Distance ownDistance(TableRow row, Distance device) {
        Distance own = row.exposure().distance();
        boolean besideSetting =
                setting(row).isPresent() && row.cells(Meaning.DISTANCE).stream().anyMatch(TableCell::isInTable);
        return besideSetting || !own.equals(device) ? own : null;
    }

    private Optional<Distance> setting(TableRow row) {
        return Optional.ofNullable(row.entry().settings().get(Meaning.DISTANCE))
                .filter(cell -> options.distance() == null)
                .flatMap(row::figure)
                .map(figure -> figure.cell().build(() -> Distance.ofCentimetres(figure.base())));
    }

    private List<String> ruleSets(List<String> unstated, boolean cited) {
        if (!options.ruleSets().isEmpty()) {
            return options.ruleSets();
        }
        Set<String> ids = new LinkedHashSet<>();
        Set<String> seen = new HashSet<>();
        rows.stream()
                .flatMap(row -> row.cells(Meaning.RULE_SETS).stream())
                .filter(cell -> seen.add(cell.text()))
                .forEach(cell -> {
                    for (String name : cell.text().split("[,;+/&]", -1)) {
                        String id = Cells.fold(name);
                        List<String> named = RuleBook.standard().ids().contains(id) || id.matches("[a-z]+-\\w+")
                                ? List.of()
                                : MarketWords.in(name);
                        ids.addAll(
                                named.isEmpty() && !id.isEmpty()
                                        ? List.of(cell.build(() ->
                                                RuleBook.standard().get(id).id()))
                                        : named);
                    }
                });
        if (ids.isEmpty()) {
            ids.addAll(unstated);
            String names = ids.stream()
                    .map(id -> RuleBook.standard().get(id).edition().name())
                    .collect(Collectors.joining(", "));
            notes.add(
                    cited
                            ? "The rule sets are those that the document cites: " + names
                            : "No rule set is stated, so " + names + (ids.size() == 1 ? " is used" : " are used"));
        }
        return List.copyOf(ids);
    }
}
