package dev.farfield.documents.table.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.rows.RowAntennas;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a device's antennas from the gains in its rows, so that every row keeps exactly its own gain. A listed antenna that gives those gains is taken whole. */
final class AntennaBuilder {
    private final Map<RowAntennas.Use, Band> bands = new LinkedHashMap<>();
    private final Map<RowAntennas.Use, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final List<Antenna> antennas = new ArrayList<>();

    AntennaBuilder(List<TableRow> rows, List<Antenna> listed, Notes notes) {
        Map<String, Antenna> whole = new LinkedHashMap<>();
        listed.forEach(antenna -> whole.put(antenna.name(), antenna));
        Map<String, Antenna> described = Map.copyOf(whole);
        for (TableRow row : rows) {
            for (RowAntennas.Use use : row.antennas().uses()) {
                bands.merge(use, row.mode().band(), Frequencies::spanning);
                Antenna antenna = whole.get(use.name());
                if (antenna != null && !gives(antenna, use, row.mode().band())) {
                    whole.remove(use.name());
                    notes.add(
                            "The antenna list differs from the rows for " + Cells.quote(use.name())
                                    + ", and the rows' figures are used",
                            row.line());
                }
            }
        }
        Set<String> named = bands.keySet().stream().map(RowAntennas.Use::name).collect(Collectors.toSet());
        Optional<String> unlisted =
                named.stream().filter(name -> !described.containsKey(name)).findFirst();
        // Under another spelling, an antenna would lose its alternatives.
        listed.stream()
                .map(Antenna::alternativeTo)
                .filter(name -> unlisted.isPresent() && described.containsKey(name) && !named.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidInputException(
                            "",
                            "no row names " + Cells.quote(name) + ", which has alternatives, and "
                                    + Cells.quote(unlisted.orElse(""))
                                    + " is not in the antenna list: spell them alike, or list it too");
                });
        antennas.addAll(whole.values());
        taken.addAll(whole.keySet());
        bands.keySet().stream()
                .collect(Collectors.groupingBy(
                        use -> TableCell.isAbsent(use.name()) && !described.containsKey(use.name())
                                ? ""
                                : Cells.shorten(use.name(), described.containsKey(use.name()) ? 200 : 150),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((name, uses) -> {
                    if (whole.containsKey(name)) {
                        uses.forEach(use -> names.put(use, name));
                    } else if (!name.isEmpty() && isOnePart(uses)) {
                        add(name, uses);
                        antennas.add(antennas.removeLast()
                                .withAlternativeTo(Optional.ofNullable(described.get(name))
                                        .map(Antenna::alternativeTo)
                                        .orElse("")));
                    } else if (described.containsKey(name)
                            && listed.stream()
                                    .anyMatch(each -> each.alternativeTo().equals(name)
                                            || (each.name().equals(name)
                                                    && !each.alternativeTo().isEmpty()))) {
                        throw new InvalidInputException(
                                "",
                                "the rows give " + Cells.quote(name)
                                        + " different gains in one band, so its alternatives cannot be kept: make the rows and the antenna list agree");
                    } else {
                        uses.forEach(use -> add(
                                (name + " " + Numbers.significant(use.gain().dBi()) + " dBi"
                                                + (name.isEmpty() ? " antenna" : ""))
                                        .strip(),
                                List.of(use)));
                    }
                });
    }

    List<Antenna> antennas() {
        return antennas;
    }

    List<String> namesIn(TableRow row) {
        return row.antennas().uses().stream()
                .map(use -> Objects.requireNonNull(names.get(use)))
                .toList();
    }

    private static boolean gives(Antenna listed, RowAntennas.Use use, Band band) {
        return listed.covers(band)
                && listed.gainIn(band).equals(use.gain())
                && listed.cableLossDb() == use.cableLossDb()
                && Objects.equals(listed.size(), use.size());
    }

    /** Whether the uses differ only in gain, and only between separate bands. */
    private boolean isOnePart(List<RowAntennas.Use> uses) {
        RowAntennas.Use first = uses.getFirst();
        List<Band> sorted = uses.stream()
                .map(this::band)
                .sorted(Comparator.comparingDouble(Band::fromMHz))
                .toList();
        return uses.size() <= 50
                && uses.stream()
                        .allMatch(use ->
                                use.cableLossDb() == first.cableLossDb() && Objects.equals(use.size(), first.size()))
                && IntStream.range(1, sorted.size())
                        .allMatch(i -> sorted.get(i - 1).toMHz() < sorted.get(i).fromMHz());
    }

    private void add(String wanted, List<RowAntennas.Use> uses) {
        String name = wanted;
        for (int number = antennas.size() + 1; !taken.add(name); number++) {
            name = wanted + " (" + number + ")";
        }
        for (RowAntennas.Use use : uses) {
            names.put(use, name);
        }
        List<BandGain> gains =
                uses.stream().map(use -> new BandGain(band(use), use.gain())).toList();
        antennas.add(new Antenna(
                name, "", "", "", uses.getFirst().size(), uses.getFirst().cableLossDb(), gains));
    }

    private Band band(RowAntennas.Use use) {
        return Objects.requireNonNull(bands.get(use));
    }
}
