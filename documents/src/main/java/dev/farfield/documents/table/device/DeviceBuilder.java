package dev.farfield.documents.table.device;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Radio;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.headings.MarketWords;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.rows.Naming;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds one device from its rows. Where they disagree about something that a device has only one of, the stricter counts. */
public final class DeviceBuilder {
    /** The note that a page drops once the user has said which radios transmit together. */
    public static final String ALL_TOGETHER = "Nothing says which radios transmit together, so all are summed";

    private final List<TableRow> rows;
    private final ReadOptions options;
    private final Notes notes;

    public DeviceBuilder(List<TableRow> rows, ReadOptions options, Notes notes) {
        this.rows = rows;
        this.options = options;
        this.notes = notes;
    }

    /** Takes the groups of all the file's devices, and keeps its own radios of each. */
    public Device build(String fallbackModel, List<List<String>> groups) {
        AntennaBuilder antennas = new AntennaBuilder(rows);
        Map<String, List<TableRow>> byRadio = rows.stream()
                .collect(Collectors.groupingBy(row -> row.names().radio(), LinkedHashMap::new, Collectors.toList()));
        List<Radio> radios = new ArrayList<>();
        byRadio.forEach((radio, own) -> {
            Iterator<String> names = Naming.distinct(own).iterator();
            radios.add(Radio.of(
                    radio,
                    own.stream()
                            .map(row -> row.mode()
                                    .withName(names.next())
                                    .withPower(row.mode().power(), antennas.namesIn(row)))
                            .toList()));
        });
        if (byRadio.keySet().equals(Set.of(Naming.ONLY_RADIO))
                && rows.size() > 1
                && rows.getFirst().cells(Meaning.RADIO).isEmpty()) {
            notes.add("There is no radio column, so the rows are one radio's alternatives and nothing was summed");
        } else if (radios.size() > 1 && groups.isEmpty()) {
            notes.add(ALL_TOGETHER);
        }
        List<List<String>> own = groups.stream()
                .map(group -> group.stream().filter(byRadio::containsKey).toList())
                .filter(group -> !group.isEmpty())
                .toList();
        boolean all = own.isEmpty() || (own.size() == 1 && own.getFirst().size() == radios.size());
        return new Device(
                identity(fallbackModel), exposure(), ruleSets(), antennas.antennas(), radios, all ? null : own);
    }

    private Identity identity(String fallbackModel) {
        String model = rows.getFirst().names().device();
        String revision = first(Meaning.REVISION);
        return new Identity(
                model.isEmpty() ? fallbackModel : model,
                first(Meaning.MANUFACTURER),
                first(Meaning.FCC_ID),
                first(Meaning.IC_NUMBER),
                revision.isEmpty() ? "A" : revision);
    }

    private String first(Meaning meaning) {
        return rows.stream()
                .flatMap(row -> row.cells(meaning).stream())
                .findFirst()
                .map(cell -> Cells.shorten(cell.text(), 200))
                .orElse("");
    }

    private Exposure exposure() {
        List<Exposure> stated = rows.stream().map(TableRow::exposure).distinct().toList();
        Exposure strictest = stated.getFirst();
        for (Exposure each : stated) {
            strictest = new Exposure(
                    each.distance().centimetres() < strictest.distance().centimetres()
                            ? each.distance()
                            : strictest.distance(),
                    each.environment() == strictest.environment() ? each.environment() : Environment.GENERAL,
                    Math.max(each.reflectionFactor(), strictest.reflectionFactor()),
                    each.extremity() && strictest.extremity(),
                    Objects.equals(each.antennaSpacing(), strictest.antennaSpacing()) ? each.antennaSpacing() : null);
        }
        if (stated.size() > 1) {
            notes.add(
                    "The rows differ in distance or exposure, and a device has one of each: %s and the %s limits are used for all"
                            .formatted(
                                    strictest.distance(),
                                    strictest.environment().id()),
                    rows.getFirst().line());
        }
        return strictest;
    }

    private List<String> ruleSets() {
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
            Device base = options.base();
            ids.addAll(base == null ? List.of("fcc") : base.ruleSets());
            notes.add("No rule set is stated, so " + String.join(", ", ids)
                    + (ids.size() == 1 ? " is used" : " are used"));
        }
        return List.copyOf(ids);
    }
}
