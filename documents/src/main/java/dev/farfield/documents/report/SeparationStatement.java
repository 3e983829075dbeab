package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.rules.Edition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Wording for the user manual. It names only markets that pass, and states the evaluation distance rounded up, since
 * that is the distance at which they were shown to pass.
 *
 * @param language a language tag: en or fr
 */
public record SeparationStatement(String language, String label, String text) {

    private static final String CANADIAN = "ised-";

    /** Returns the English statement and, for Canada, the French; none where no market passes. */
    public static List<SeparationStatement> of(Exposure exposure, List<Assessment> assessments) {
        List<Edition> passed = assessments.stream()
                .filter(each -> each.verdict() == Verdict.PASS)
                .map(Assessment::edition)
                .toList();
        List<Edition> canadian =
                passed.stream().filter(each -> each.id().startsWith(CANADIAN)).toList();
        List<SeparationStatement> statements = new ArrayList<>();
        if (!passed.isEmpty()) {
            statements.add(new SeparationStatement("en", "English", english(exposure, passed)));
        }
        if (!canadian.isEmpty()) {
            statements.add(new SeparationStatement("fr", "French, for Canada", french(exposure, canadian)));
        }
        return List.copyOf(statements);
    }

    /** Says why a market has no statement, one sentence each, and at what distance it might have one. */
    public static List<String> withheld(List<Assessment> assessments) {
        List<String> sentences = new ArrayList<>();
        for (Assessment each : assessments) {
            String start = "There is no statement for " + MarketName.inSentence(each.edition());
            Double minimum = each.minDistanceCm();
            boolean calculated = each.modes().stream().allMatch(mode -> mode.outsideResult() == null);
            if (each.verdict() == Verdict.NEEDS_TESTING) {
                sentences.add(start + ", where compliance has yet to be shown.");
            } else if (each.verdict() == Verdict.FAIL) {
                boolean helps = minimum != null && calculated && each.basis() == Basis.MPE && !Words.partial(each);
                sentences.add(start + ", where the device fails."
                        + (helps && minimum != null
                                ? " Its total is within the limit from " + Numbers.up(minimum, 0)
                                        + " cm: evaluate it at that distance to obtain one."
                                : ""));
            }
        }
        return List.copyOf(sentences);
    }

    private static String english(Exposure exposure, List<Edition> editions) {
        boolean general = exposure.environment() == Environment.GENERAL;
        return "This equipment meets the radio-frequency exposure requirements for "
                + (general
                        ? "the general public (uncontrolled environment)"
                        : "occupational use (controlled environment)")
                + " in "
                + Words.list(editions.stream().map(MarketName::inSentence).toList()) + ". "
                + (exposure.portable() && exposure.extremity()
                        ? "It was evaluated for use on a limb only. Keep at least " + distance(exposure)
                                + " between its antennas and the limb."
                        : "Keep at least " + distance(exposure)
                                + " between its antennas and any person while it transmits.")
                + (general ? "" : " It is only for people who know of the exposure and can control it.");
    }

    private static String french(Exposure exposure, List<Edition> editions) {
        boolean general = exposure.environment() == Environment.GENERAL;
        String issues = editions.stream()
                .map(each -> each.id().substring(CANADIAN.length()) + "e édition")
                .collect(Collectors.joining(" et "));
        return "Cet équipement respecte les exigences d’exposition aux radiofréquences du CNR-102 d’ISDE (" + issues
                + ") pour "
                + (general
                        ? "le grand public (environnement non contrôlé). "
                        : "un usage professionnel (environnement contrôlé). ")
                + (exposure.portable() && exposure.extremity()
                        ? "Il a été évalué uniquement pour une utilisation sur un membre. Gardez au moins "
                                + distance(exposure) + " entre ses antennes et le membre."
                        : "Gardez au moins " + distance(exposure)
                                + " entre ses antennes et toute personne lorsqu’il émet.")
                + (general
                        ? ""
                        : " Il est réservé aux personnes informées de l’exposition et en mesure de la maîtriser.");
    }

    private static String distance(Exposure exposure) {
        Distance distance = exposure.distance();
        return exposure.portable()
                ? Numbers.up(distance.millimetres(), 0) + " mm"
                : Numbers.up(distance.centimetres(), 0) + " cm";
    }
}
