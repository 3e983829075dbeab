package dev.farfield.core.bands;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.internal.Resources;
import dev.farfield.core.quantity.Band;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The bands that can be typed by name. A mode stores its frequencies, so a later catalogue changes no stored result. */
public final class BandCatalogue {
    private static final Pattern CELLULAR = Pattern.compile(
            "(?<system>(?:ltem|lte|4g|5g|nr|catm1|catm|cat1bis|cat1|catnb1|catnb2|emtc|nbiot|eutra|wcdma|umts|hspa|fdd|tdd)*)"
                    + "(?<marker>band|b|n)?(?:n?0?(?<number>\\d{1,2})|(?<roman>[ivx]{1,5}))");
    private static final List<String> ROMAN =
            List.of("i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi".split(" ", -1));
    private static final int LONGEST_NAME = 60;
    private static final BandCatalogue STANDARD = new BandCatalogue(Resources.text(BandCatalogue.class, "bands.txt"));

    private final List<NamedBand> all = new ArrayList<>();
    private final Map<String, List<NamedBand>> byName = new HashMap<>();

    private BandCatalogue(String text) {
        String family = "";
        for (String line : text.lines().toList()) {
            if (line.startsWith("[")) {
                family = line.substring(1, line.length() - 1);
            } else if (line.startsWith("|")) {
                add(
                        family,
                        Stream.of(line.substring(1).split("\\|", -1))
                                .map(String::strip)
                                .toList());
            }
        }
    }

    public static BandCatalogue standard() {
        return STANDARD;
    }

    public List<NamedBand> all() {
        return List.copyOf(all);
    }

    /** Every band that a name can mean: none for an unknown one, and several for one such as "LoRa". */
    public List<NamedBand> candidates(String name) {
        if (name.length() > LONGEST_NAME) {
            return List.of();
        }
        String key = key(name);
        List<NamedBand> named = byName.get(key);
        return List.copyOf(named == null ? byName.getOrDefault(cellular(key), List.of()) : named);
    }

    /** The one band of that name. Refuses an unknown name, and one that fits several, listing them. */
    public NamedBand get(String name) {
        List<NamedBand> found = known(name);
        if (found.size() > 1) {
            throw new InvalidInputException("", "\"" + name.strip() + "\" fits several bands: choose " + list(found));
        }
        return found.getFirst();
    }

    /** The band of that name in which the frequencies lie; refuses where there is none. */
    public NamedBand get(String name, Band frequencies) {
        List<NamedBand> found = known(name);
        return find(name, frequencies)
                .orElseThrow(() -> new InvalidInputException("", frequencies + " does not lie in " + list(found)));
    }

    public Optional<NamedBand> find(String name, Band frequencies) {
        return name.isEmpty()
                ? Optional.empty()
                : candidates(name).stream()
                        .filter(each -> each.band().contains(frequencies))
                        .findFirst();
    }

    private List<NamedBand> known(String name) {
        List<NamedBand> found = candidates(name);
        if (found.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "\"" + name.strip()
                            + "\" is not a known band: give a name such as B12, n77, U-NII-3 or BLE, or frequencies");
        }
        return found;
    }

    private void add(String family, List<String> cells) {
        List<String> names = items(cells.get(0));
        NamedBand band = new NamedBand(
                names.getFirst(),
                family,
                Band.parse(cells.get(1).replace("†", "")),
                cells.get(3).isEmpty() ? null : PowerCap.parse(cells.get(3), cells.get(4)),
                items(cells.get(2)),
                cells.get(1).contains("†"));
        all.add(band);
        names.stream()
                .map(BandCatalogue::key)
                .distinct()
                .forEach(key ->
                        byName.computeIfAbsent(key, any -> new ArrayList<>()).add(band));
    }

    /** "LTE Band 12", "n12" and "WCDMA Band XII" all become "b12". A bare number is a frequency, not a band. */
    private static String cellular(String key) {
        Matcher parts = CELLULAR.matcher(key);
        if (!parts.matches() || (parts.group("system").isEmpty() && parts.group("marker") == null)) {
            return "";
        }
        String roman = parts.group("roman");
        return "b" + (roman == null ? Integer.parseInt(parts.group("number")) : ROMAN.indexOf(roman) + 1);
    }

    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Pd}_./()]", "");
    }

    private static List<String> items(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(", ", -1));
    }

    private static String list(List<NamedBand> bands) {
        return bands.stream().map(NamedBand::toString).collect(Collectors.joining(" or "));
    }
}
