package dev.farfield.documents.report;

import dev.farfield.core.device.Environment;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.rules.Edition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The words and clauses in which each authority expects to read about exposure. */
enum MarketTerms {
    US(
            "general population/uncontrolled exposure",
            "occupational/controlled exposure",
            "maximum permissible exposure (MPE) limits",
            "exempt from routine RF exposure evaluation"),
    CANADA(
            "the general public (uncontrolled environment)",
            "controlled use (controlled environment)",
            "reference levels",
            "exempt from routine evaluation"),
    EU("the general public", "workers", "reference levels", "within the low-power exclusion level"),
    OTHER("the general public", "occupational exposure", "limits", "exempt from further evaluation");

    private final String general;
    private final String occupational;
    private final String limits;
    private final String exempt;

    MarketTerms(String general, String occupational, String limits, String exempt) {
        this.general = general;
        this.occupational = occupational;
        this.limits = limits;
        this.exempt = exempt;
    }

    static MarketTerms of(Edition edition) {
        return switch (edition.market()) {
            case "United States" -> US;
            case "Canada" -> CANADA;
            case "European Union" -> EU;
            default -> OTHER;
        };
    }

    String tier(Environment environment) {
        return environment == Environment.GENERAL ? general : occupational;
    }

    String limits(Environment environment) {
        return this == EU && environment == Environment.OCCUPATIONAL ? "action levels" : limits;
    }

    static String exempt(Edition edition) {
        return edition.id().equals("fcc-v06") ? "excluded from SAR testing" : of(edition).exempt;
    }

    /** Returns such as "mobile device (47 CFR 2.1091)". */
    String name(DeviceClass kind) {
        return kind.word() + " device" + (this == US ? " (" + kind.fccClause() + ")" : "");
    }

    /** Returns the texts that a market's result rests on, each with its edition. */
    static String standards(Assessed market, List<DeviceClass> classes) {
        Edition edition = market.edition();
        // A remark in brackets is about Farfield's source, not about the standard.
        String version = edition.edition().replaceFirst(" \\(.*\\)$", "");
        return switch (of(edition)) {
            case US ->
                "47 CFR "
                        + classes.stream()
                                .map(kind -> kind.fccClause().substring("47 CFR ".length()) + ", ")
                                .filter(clause -> !clause.startsWith("1."))
                                .collect(Collectors.joining())
                        + edition.citation().replaceFirst("^47 CFR ", "")
                        + (edition.citation().contains(version) ? "" : ", " + Words.uncapitalised(version))
                        + (market.modes(mode -> mode.measured() && mode.fromMHz() < 0.3)
                                        .isEmpty()
                                ? ""
                                : "; KDB 680106");
            case EU -> european(market);
            case CANADA, OTHER -> edition.citation();
        };
    }

    private static String european(Assessed market) {
        List<String> texts = new ArrayList<>();
        boolean lowPower = market.assessment().uses(ModeBasis.EXEMPTION);
        if (!lowPower || market.modes().stream().anyMatch(mode -> mode.basis() != ModeBasis.EXEMPTION)) {
            texts.add("EN IEC 62311:2020");
        }
        if (lowPower) {
            texts.add("EN 62479:2010");
        }
        texts.add(
                market.device().exposure().environment() == Environment.GENERAL
                        ? "Council Recommendation 1999/519/EC"
                        : "Directive 2013/35/EU");
        return Words.list(texts) + ", for Article 3.1(a) of Directive 2014/53/EU";
    }
}
