package dev.farfield.web.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.device.Device;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.web.device.edit.NamedBands;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What "Add bands" shows for the list typed so far: each band's range and suggested markets, and the catalogue. */
public record BandList(List<Chosen> chosen, List<Family> families, List<NamedBand.Duty> duties) {
    /** A name as typed. Where it is not known, its range is the reason; "entry" is the catalogue's own name for it. */
    public record Chosen(String name, String entry, boolean known, String range, String notUsedIn) {}

    public record Family(String name, List<Tick> bands) {}

    static BandList of(String typed, Device device) {
        List<Chosen> chosen = new ArrayList<>();
        List<NamedBand> known = new ArrayList<>();
        for (String name : NamedBands.names(typed.substring(0, Math.min(typed.length(), NamedBands.LONGEST_LIST)))) {
            try {
                NamedBand band = BandCatalogue.standard().get(name);
                String markets = NamedBands.suggested(band, device).stream()
                        .map(RuleBook.standard().markets()::get)
                        .collect(Collectors.joining(", "));
                known.add(band);
                chosen.add(new Chosen(name, band.name(), true, band.band().range(), markets));
            } catch (InvalidInputException e) {
                chosen.add(new Chosen(name, "", false, e.reason(), ""));
            }
        }
        Map<String, Family> families = new LinkedHashMap<>();
        for (NamedBand band : BandCatalogue.standard().all()) {
            families.computeIfAbsent(band.family(), name -> new Family(name, new ArrayList<>()))
                    .bands()
                    .add(new Tick(band.name(), band.band().toString(), known.contains(band), ""));
        }
        return new BandList(
                chosen,
                List.copyOf(families.values()),
                known.stream()
                        .flatMap(band -> band.duties().stream())
                        .distinct()
                        .toList());
    }
}
