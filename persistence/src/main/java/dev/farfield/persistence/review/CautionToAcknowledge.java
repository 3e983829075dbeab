package dev.farfield.persistence.review;

import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.evaluation.Result;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * A caution that a reviewer must acknowledge, once for all the markets that raise it in the same words.
 *
 * @param key stands for exactly this wording
 * @param ruleSet the names of the markets' rule sets
 */
public record CautionToAcknowledge(String key, String ruleSet, String message) {

    public static List<CautionToAcknowledge> in(Result result) {
        Map<Caution, Set<String>> markets = new LinkedHashMap<>();
        for (Assessment assessment : result.assessments()) {
            for (Caution caution : assessment.cautions()) {
                markets.computeIfAbsent(caution, each -> new LinkedHashSet<>())
                        .add(assessment.edition().name());
            }
        }
        return markets.entrySet().stream()
                .map(each -> new CautionToAcknowledge(
                        keyOf(each.getKey()),
                        String.join(", ", each.getValue()),
                        each.getKey().message()))
                .toList();
    }

    private static String keyOf(Caution caution) {
        UUID digest = UUID.nameUUIDFromBytes(caution.message().getBytes(StandardCharsets.UTF_8));
        return caution.code() + "-" + HexFormat.of().toHexDigits(digest.getLeastSignificantBits());
    }
}
