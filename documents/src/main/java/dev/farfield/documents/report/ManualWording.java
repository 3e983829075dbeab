package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.ResourceBundle;
import java.util.TreeMap;

/** Puts a manual's statement together in one language, from the sentences that suit the device. */
enum ManualWording {
    ENGLISH(Locale.ROOT),
    FRENCH(Locale.FRENCH);

    private final Locale language;

    ManualWording(Locale language) {
        this.language = language;
    }

    /** Takes the rules that are met, already in words. */
    String text(EvaluationReport report, String rules, List<Assessed> passed) {
        Exposure exposure = report.device().exposure();
        String tier = exposure.environment().id();
        NavigableMap<Double, List<String>> radios = radiosByDistance(passed);
        boolean near = radios.firstKey() < Exposure.MOBILE_DISTANCE.centimetres();
        String body = words(near && exposure.extremity() ? "limb" : "body");
        List<String> sentences = new ArrayList<>(List.of(words("meets." + tier, rules)));
        if (near && exposure.extremity()) {
            sentences.add(words("limb.only"));
        }
        radios.forEach((centimetres, names) -> {
            String antennas = radios.size() == 1 ? words("antennas") : words("antennas.of", String.join(", ", names));
            if (centimetres == 0) {
                sentences.add(words("touching", antennas, body));
            } else if (centimetres < Exposure.MOBILE_DISTANCE.centimetres()) {
                String distance =
                        centimetres < 5 ? Numbers.up(centimetres * 10, 0) + " mm" : Numbers.up(centimetres, 0) + " cm";
                sentences.add(words("near", distance, antennas, body));
            } else {
                sentences.add(words(
                        report.setup().fixed() && !near ? "fixed" : "mobile",
                        Numbers.up(centimetres, 0) + " cm",
                        antennas));
            }
        });
        if (report.device().antennas().stream()
                .anyMatch(antenna -> !antenna.alternativeTo().isEmpty())) {
            sentences.add(words("options"));
        }
        if (exposure.environment() == Environment.OCCUPATIONAL) {
            sentences.add(words("trained"));
        }
        return String.join(" ", sentences);
    }

    /** Each radio needs the greatest distance of its modes. An exemption at 5 mm is the same as one at the skin. */
    private static NavigableMap<Double, List<String>> radiosByDistance(List<Assessed> markets) {
        Map<String, Double> needed = new LinkedHashMap<>();
        for (Assessed market : markets) {
            for (ModeResult mode : market.assessment().modes()) {
                boolean none = mode.distanceCm() <= Exposure.NEAREST.centimetres()
                        && (mode.basis() == ModeBasis.EXEMPTION
                                || market.distance(mode).touching());
                needed.merge(mode.radio(), none ? 0 : mode.distanceCm(), Math::max);
            }
        }
        NavigableMap<Double, List<String>> radios = new TreeMap<>();
        needed.forEach((radio, centimetres) ->
                radios.computeIfAbsent(centimetres, key -> new ArrayList<>()).add(radio));
        return radios;
    }

    private String words(String key, Object... parts) {
        ResourceBundle.Control exact =
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);
        return String.format(
                Locale.ROOT,
                ResourceBundle.getBundle(getClass().getPackageName() + ".manual", language, exact)
                        .getString(key),
                parts);
    }
}
