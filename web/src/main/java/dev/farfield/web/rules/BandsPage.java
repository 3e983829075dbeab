package dev.farfield.web.rules;

import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.rules.RuleBook;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Backs /bands: the bands that can be typed by name. */
@Named
@RequestScoped
public class BandsPage {
    /** The bands of one technology. */
    public record Family(String name, List<NamedBand> bands) {}

    public List<Family> getFamilies() {
        Map<String, List<NamedBand>> families = BandCatalogue.standard().all().stream()
                .collect(Collectors.groupingBy(NamedBand::family, LinkedHashMap::new, Collectors.toList()));
        return families.entrySet().stream()
                .map(each -> new Family(each.getKey(), each.getValue()))
                .toList();
    }

    public String notUsedIn(NamedBand band) {
        Map<String, String> markets = RuleBook.standard().markets();
        return band.notUsedIn().stream().map(id -> markets.getOrDefault(id, id)).collect(Collectors.joining(", "));
    }
}
