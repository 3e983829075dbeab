package dev.farfield.documents.table.figures;

import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.bands.NamedBand;
import dev.farfield.documents.table.source.Cells;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The kind of radio and the band that a mode's name, a sub-heading or a label speaks of.
 *
 * @param families several for a label such as "BT/Wi-Fi"
 * @param bandName a name in the catalogue, which may fit several bands; empty if none
 */
public record Technology(Set<Family> families, String bandName) {
    public static final Technology UNKNOWN = new Technology(Set.of(), "");

    /** Modes of one family are one radio's alternatives, unless a document says otherwise. */
    public enum Family {
        BLUETOOTH(
                "Bluetooth",
                "Bluetooth",
                "blue ?tooth|(?<![a-z])(bt|btle|ble|edr|bdr|[123]-?dh[135])(?![a-z])|8-?dpsk|4 ?-?dqpsk"),
        WIFI("Wi-Fi", "Wi-Fi", "wi-? ?fi|wlan|802\\.11|\\b11 ?(a[cx]?|[bgn])(?![a-z])|u-?nii|\\bv?ht ?[2-8]0"),
        CELLULAR(
                "Cellular",
                "",
                "(?<![a-z])(lte|e?gsm|e?gprs|dcs|pcs|wcdma|umts|hs[du]?pa|nb-?iot|cat[ .-]?m1?|emtc|wwan|nr|fdd|tdd|cellular)(?=band|b\\d|[^a-z]|$)"),
        LORA("LoRa", "LoRa", "lora"),
        ZIGBEE("Zigbee", "Zigbee", "zig ?bee|\\bthread\\b|802\\.15\\.4"),
        DECT("DECT", "", "\\bdect\\b"),
        UWB("UWB", "UWB", "\\buwb\\b"),
        NFC("NFC", "NFC", "\\bnfc\\b"),
        RFID("RFID", "", "\\brfid\\b"),
        Z_WAVE("Z-Wave", "", "\\bz.?wave\\b"),
        SIGFOX("Sigfox", "", "sigfox"),
        SATELLITE("Satellite", "", "iridium|globalstar|inmarsat"),
        RADAR("Radar", "", "\\b(radar|fmcw)\\b(?! detect)");

        private final String label;
        private final String bandName;
        private final Pattern words;

        Family(String label, String bandName, String words) {
            this.label = label;
            this.bandName = bandName;
            this.words = Pattern.compile(words);
        }

        public String label() {
            return label;
        }
    }

    private static final Pattern GSM = Pattern.compile("(?:gsm|gprs|edge|dcs|pcs)[ _-]?(850|900|1800|1900)");
    private static final Pattern NUMBERED = Pattern.compile(
            "(?:band ?|(?<![a-z\\d.])b ?|(?:wcdma|umts|lte|fdd|tdd)[ _-]?b?|(?<![a-z\\d.])n(?=\\d))(\\d{1,2}|[ivx]{1,5})(?![\\da-z]|\\.\\d| ?[mg]hz)");
    private static final Pattern UNII = Pattern.compile("u-?nii[ -]?(?:band ?)?(2 ?[ac]|[13-8])");
    private static final Pattern GIGAHERTZ = Pattern.compile("(?<![\\d.])(2\\.4|5(?:\\.[1-8])?|6) ?g(?:hz|wi|\\b|_)");
    private static final Pattern LETTER = Pattern.compile("(?:802\\.|\\b)11 ?(ac|[abg])(?![a-z]|/)");

    public static Technology in(String text) {
        String folded = Cells.fold(Cells.shorten(text, 200));
        Set<Family> families = EnumSet.noneOf(Family.class);
        Stream.of(Family.values())
                .filter(family -> family.words.matcher(folded).find())
                .forEach(families::add);
        if (families.size() > 1) {
            return new Technology(families, "");
        }
        String band = band(folded, families);
        if (families.isEmpty() && band.matches("(B|GSM ).*")) {
            families.add(Family.CELLULAR);
        }
        boolean exact = BandCatalogue.standard().candidates(text).size() == 1;
        return new Technology(
                families,
                exact
                        ? text
                        : band.isEmpty() && !families.isEmpty()
                                ? families.iterator().next().bandName
                                : band);
    }

    /** What a name means under a sub-heading: "Band 1" or "802.11n" under "5 GHz Wi-Fi". */
    public static Technology in(String name, String heading) {
        Technology own = in(name);
        Technology above = in(heading);
        if (above.isUnknown() || above.families.size() > 1) {
            return own.isUnknown() ? above : own;
        }
        boolean bareNumber = own.families.contains(Family.CELLULAR)
                && !Family.CELLULAR.words.matcher(Cells.fold(name)).find();
        boolean settled = own.bands().size() == 1 && !own.families.isEmpty() && !bareNumber;
        boolean other = !bareNumber
                && !own.families.isEmpty()
                && !above.families.isEmpty()
                && !own.families.equals(above.families);
        return settled || other ? own : in(name + " | " + heading);
    }

    public boolean isUnknown() {
        return families.isEmpty() && bandName.isEmpty();
    }

    /** The bands that it may be in; none where that is not known. */
    public List<NamedBand> bands() {
        return bandName.isEmpty()
                ? families.contains(Family.CELLULAR)
                        ? List.of()
                        : families.stream()
                                .flatMap(family -> BandCatalogue.standard().candidates(family.bandName).stream())
                                .toList()
                : BandCatalogue.standard().candidates(bandName);
    }

    public boolean sharesFamilyWith(Technology other) {
        return !Collections.disjoint(families, other.families);
    }

    /** Whether both name a kind of radio, and not the same. */
    public boolean excludes(Technology other) {
        return !families.isEmpty() && !other.families.isEmpty() && !sharesFamilyWith(other);
    }

    private static String band(String text, Set<Family> families) {
        boolean wifi = families.contains(Family.WIFI);
        if (!wifi && (families.isEmpty() || families.contains(Family.CELLULAR))) {
            Optional<String> cellular = first(GSM, text)
                    .map(number -> "GSM " + number)
                    .or(() -> first(NUMBERED, text)
                            .filter(number -> !families.isEmpty() || text.contains("band"))
                            .map(number -> "Band " + number.toUpperCase(Locale.ROOT)));
            if (cellular.isPresent() || !families.isEmpty()) {
                return cellular.orElse("");
            }
        } else if (!wifi) {
            return "";
        }
        List<String> gigahertz = GIGAHERTZ
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
        return first(UNII, text)
                .map(number -> "U-NII-" + number.toUpperCase(Locale.ROOT))
                .or(() -> gigahertz.size() == 1
                        ? Optional.of(
                                switch (gigahertz.getFirst()) {
                                    case "5.1", "5.2" -> "U-NII-1";
                                    case "5.3" -> "U-NII-2A";
                                    case "5.4", "5.5", "5.6" -> "U-NII-2C";
                                    case "5.7", "5.8" -> "U-NII-3";
                                    default -> "Wi-Fi " + gigahertz.getFirst() + " GHz";
                                })
                        : Optional.empty())
                .or(() -> first(LETTER, text)
                        .filter(letter -> gigahertz.isEmpty())
                        .map(letter -> "802.11" + letter))
                .orElse("");
    }

    private static Optional<String> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst().map(found -> found.group(1));
    }
}
