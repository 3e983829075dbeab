package dev.farfield.documents.table.device;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.rows.RowAntennas;
import dev.farfield.documents.table.rows.TableRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a device's antennas from the gains in its rows, so that every row keeps exactly its own gain. */
final class AntennaBuilder {
    private final Map<RowAntennas.Use, Band> bands = new LinkedHashMap<>();
    private final Map<RowAntennas.Use, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final List<Antenna> antennas = new ArrayList<>();

    AntennaBuilder(List<TableRow> rows) {
        for (TableRow row : rows) {
            row.antennas().uses().forEach(use -> bands.merge(use, row.mode().band(), Frequencies::spanning));
        }
        bands.keySet().stream()
                .collect(Collectors.groupingBy(RowAntennas.Use::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, uses) -> {
                    if (!name.isEmpty() && isOnePart(uses)) {
                        add(name, uses);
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
