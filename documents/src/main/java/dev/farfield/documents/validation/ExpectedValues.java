package dev.farfield.documents.validation;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds a result against an expected file, which is a subset of the result's JSON. */
final class ExpectedValues {

    static final String TOLERANCE = "0.1 % (0.01 dB for decibel values)";

    private static final double RELATIVE = 0.001;
    private static final double DECIBELS = 0.01;
    private static final String ABSENT = "absent";

    /** Names of the list items that values belong to. They make no check of their own unless they differ. */
    private static final Set<String> NAMES = Set.of("ruleSet", "radio", "mode");

    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("totalRatio", "total ratio"),
            Map.entry("minDistanceCm", "minimum distance (cm)"),
            Map.entry("frequencyMHz", "frequency (MHz)"),
            Map.entry("eirpDbm", "EIRP (dBm)"),
            Map.entry("powerDensityMwCm2", "power density (mW/cm²)"),
            Map.entry("eFieldVm", "E (V/m)"),
            Map.entry("hFieldAm", "H (A/m)"),
            Map.entry("limitMwCm2", "limit (mW/cm²)"),
            Map.entry("maxGainDbi", "largest gain (dBi)"),
            Map.entry("allowedGainDbi", "allowed gain (dBi)"),
            Map.entry("gainLimitedBy", "gain limited by"),
            Map.entry("stimulationRatio", "stimulation ratio"),
            Map.entry("comparedMw", "compared power (mW)"),
            Map.entry("thresholdMw", "threshold (mW)"),
            Map.entry("worstCase", "worst case"),
            Map.entry("ruleSet", "rule set"));

    private final List<ValueCheck> checks = new ArrayList<>();

    private ExpectedValues() {}

    static List<ValueCheck> compare(JsonNode expected, JsonNode result) {
        ExpectedValues values = new ExpectedValues();
        values.object("", expected, result, false);
        return values.checks;
    }

    private void object(String place, JsonNode expected, JsonNode obtained, boolean namesCount) {
        for (Map.Entry<String, JsonNode> field : expected.properties()) {
            String key = field.getKey();
            JsonNode wanted = field.getValue();
            JsonNode got = obtained.path(key);
            String quantity = place + LABELS.getOrDefault(key, key);
            if (wanted.isArray()) {
                array(place, key, wanted, got);
            } else if (wanted.isObject()) {
                object(quantity + ", ", wanted, got, namesCount);
            } else if (!key.equals("source")) {
                boolean agrees = agrees(key, wanted, got);
                if (namesCount || !agrees || !NAMES.contains(key)) {
                    checks.add(new ValueCheck(quantity, text(wanted), text(got), agrees));
                }
            }
        }
    }

    private void array(String place, String key, JsonNode expected, JsonNode obtained) {
        if (key.equals("cautions")) {
            cautions(place, expected, obtained);
            return;
        }
        if (expected.size() != obtained.size()) {
            checks.add(new ValueCheck(place + "number of " + key, "" + expected.size(), "" + obtained.size(), false));
        }
        for (int i = 0; i < expected.size(); i++) {
            JsonNode item = obtained.path(i);
            String name = switch (key) {
                case "assessments" -> item.path("ruleSet").asText();
                case "modes" ->
                    item.path("radio").asText() + " / " + item.path("mode").asText();
                default -> LABELS.getOrDefault(key, key) + " " + (i + 1);
            };
            object(place + name + ", ", expected.get(i), item, key.equals("worstCase"));
        }
    }

    /** An expected caution may stand anywhere among the result's. */
    private void cautions(String place, JsonNode expected, JsonNode obtained) {
        List<String> codes = obtained.findValuesAsText("code");
        for (String code : expected.findValuesAsText("code")) {
            checks.add(new ValueCheck(
                    place + "caution", code, codes.contains(code) ? code : ABSENT, codes.contains(code)));
        }
    }

    private static boolean agrees(String key, JsonNode expected, JsonNode obtained) {
        if (!expected.isNumber() || !obtained.isNumber()) {
            return expected.equals(obtained);
        }
        double allowed = key.matches(".*Db[mi]?") ? DECIBELS : RELATIVE * Math.abs(expected.asDouble());
        return Math.abs(expected.asDouble() - obtained.asDouble()) <= allowed;
    }

    private static String text(JsonNode value) {
        if (value.isNumber()) {
            return value.decimalValue()
                    .round(new MathContext(6))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return value.isMissingNode() ? ABSENT : value.asText();
    }
}
