package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.bands.PowerCap;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.internal.Decibels;
import dev.farfield.core.internal.Threshold;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gathers an assessment's cautions: one for each kind, naming the modes it concerns. */
final class Cautions {
    private final Judgement judgement;
    private final List<Caution> cautions = new ArrayList<>();

    private Cautions(Judgement judgement) {
        this.judgement = judgement;
    }

    static List<Caution> of(Judgement judgement) {
        Cautions all = new Cautions(judgement);
        all.nearField();
        all.cautions.addAll(Unconfirmed.in(judgement));
        all.assumptions();
        all.outsideResults();
        all.fieldsAndCaps();
        all.looseEnds();
        return all.cautions;
    }

    private void nearField() {
        List<String> names = new ArrayList<>();
        double furthest = 0;
        for (JudgedMode mode : judgement.modes) {
            double boundary =
                    mode.basis == ModeBasis.MPE && mode.emission.eirpKnown() ? NearField.endsAtCm(mode.emission) : 0;
            if (mode.emission.distanceCm() < boundary) {
                names.add(mode.emission.label());
                furthest = Math.max(furthest, boundary);
            }
        }
        if (!names.isEmpty()) {
            add(
                    "near-field",
                    names,
                    "The distance is in the near field for {}. The far field starts as far out as "
                            + Numbers.up(furthest, 1) + " cm; closer in, far-field figures are only estimates.");
        }
    }

    private void assumptions() {
        add(
                "duty-basis",
                mode -> mode.emission.mode().dutyPercent() < 100
                        && mode.emission.mode().dutyBasis().isEmpty(),
                "A duty factor under 100 % is used with no basis given for {}. Only source-based time averaging may be claimed.");
        if (judgement.device.exposure().environment() == Environment.OCCUPATIONAL) {
            cautions.add(
                    new Caution(
                            "occupational",
                            "Occupational limits are used. They hold only for people who know of the exposure and can control it."));
        }
        add(
                "total-power",
                mode -> mode.emission.mode().output() instanceof ModePower.Conducted
                        && mode.emission.antennas().size() > 1,
                "One power is given for several antennas in {}. It is taken as the total over all chains, not as the power of each.");
        add(
                "radiated-power",
                mode -> mode.byExemption() && radiated(mode),
                "Only a radiated power is known for {}. Conducted power is taken as EIRP, less the antenna's gain where one is named.");
        add(
                "radiated-power",
                mode -> radiated(mode) && judgement.antennas.hasAlternatives(mode.emission.mode()),
                "The radiated power of {} does not follow its antenna's alternatives. Check that it is the highest of any of them.");
        add(
                "distance-floor",
                mode -> mode.byExemption()
                        && (touching(mode)
                                || mode.routes().thresholds().stream().anyMatch(Threshold::floored)),
                "The distance is under 5 mm, and is taken as 5 mm in the exemption threshold for {}.");
    }

    private void outsideResults() {
        add(
                "outside-result",
                mode -> decides(mode, result -> result.covers() == null),
                "An outside result decides for {}, and does not say what it covers. Check that it was obtained at this power, antenna and distance.");
        add(
                "outside-result",
                mode -> decides(mode, result -> result.covers() != null),
                "An outside result decides for {}. Check that it was obtained for the figures that it is said to cover.");
        add(
                "outside-result",
                mode -> decides(mode, result -> result.reference().isEmpty()),
                "The outside result for {} has no reference. Name the report that it comes from.");
        describe(
                "outside-result-stale",
                mode -> mode.evidence.stale().isEmpty()
                        ? ""
                        : String.join("; ", new LinkedHashSet<>(mode.evidence.stale())),
                "An outside result no longer covers {}, and cannot pass it. Confirm that it covers the new figures, or obtain another.");
        describe(
                "outside-limit",
                mode -> mode.evidence.slips().stream()
                        .map(slip -> Numbers.exact(slip.limit()) + " "
                                + (slip.unit().isEmpty() ? "with no unit" : slip.unit()) + " is stated")
                        .collect(Collectors.joining("; ")),
                "The SAR limit for {} is above this rule set's, so the rule set's is used.");
    }

    private void fieldsAndCaps() {
        add(
                "one-field",
                mode -> mode.emission.mode().output() instanceof MeasuredFields fields
                        && (fields.eVm() == null || fields.hAm() == null),
                "Only one of E and H was measured for {}. In the near field, the one does not follow from the other.");
        add(
                "fcc-inquiry",
                mode -> mode.ruleSet.fields().needsInquiry(mode.emission.mode().band(), mode.partOfFieldLimit()),
                "A field of {} is over half of its limit. A charger then needs the FCC's agreement (KDB 680106).");
        describe(
                "radiated-power-cap",
                mode -> {
                    PowerCap cap = mode.cap();
                    return cap == null
                                    || !mode.emission.eirpKnown()
                                    || Numbers.withinLimit(Decibels.toRatio(mode.emission.eirpDbm() - cap.eirpDbm()))
                            ? ""
                            : Numbers.up(mode.emission.eirpDbm() - cap.eirpDbm(), 2) + " dB over " + cap;
                },
                "The radiated power is over the FCC's cap for {}. The exposure verdict does not depend on it.");
    }

    /** Parts of the device that the verdict leaves out without anyone having said so. */
    private void looseEnds() {
        Device device = judgement.device;
        Set<String> used = new HashSet<>();
        device.modes().forEach(mode -> {
            used.addAll(mode.antennas());
            if (judgement.antennas.hasAlternatives(mode)) {
                judgement.antennas.usable(mode).forEach(antenna -> used.add(antenna.name()));
            }
        });
        add(
                "unused-antenna",
                device.antennas().stream()
                        .map(Antenna::name)
                        .filter(name -> !used.contains(name))
                        .toList(),
                "No mode uses {}, so the verdict says nothing about it. Use it, make it an alternative to an antenna whose bands it covers, or remove it.");
        List<List<String>> groups = device.simultaneous();
        if (groups != null && device.radios().size() > 1) {
            Set<String> grouped = groups.stream().flatMap(List::stream).collect(Collectors.toSet());
            add(
                    "ungrouped-radio",
                    device.radios().stream()
                            .map(Radio::name)
                            .filter(name -> !grouped.contains(name))
                            .toList(),
                    "No group holds {}, so it is taken to transmit alone. Add it to its groups, or give it a group of its own.");
        }
    }

    private boolean touching(JudgedMode mode) {
        return Objects.requireNonNullElse(
                        mode.emission.mode().distance(),
                        judgement.device.exposure().distance())
                .touching();
    }

    private static boolean radiated(JudgedMode mode) {
        return !mode.emission.conducted() && !mode.emission.mode().measured();
    }

    private static boolean decides(JudgedMode mode, Predicate<OutsideResult> condition) {
        return !mode.emission.mode().evaluations().isEmpty()
                && mode.evidence.results().anyMatch(condition);
    }

    private void add(String code, Predicate<JudgedMode> applies, String message) {
        List<String> names = new ArrayList<>();
        for (JudgedMode mode : judgement.modes) {
            if (applies.test(mode)) {
                names.add(mode.emission.label());
            }
        }
        add(code, names, message);
    }

    /** Applies to the modes that have a detail, which follows each one's name. */
    private void describe(String code, Function<JudgedMode, String> detail, String message) {
        List<String> names = new ArrayList<>();
        for (JudgedMode mode : judgement.modes) {
            String words = detail.apply(mode);
            if (!words.isEmpty()) {
                names.add(mode.emission.label() + " (" + words + ")");
            }
        }
        add(code, names, message);
    }

    private void add(String code, List<String> names, String message) {
        if (!names.isEmpty()) {
            cautions.add(new Caution(code, message.replace("{}", Names.list(names))));
        }
    }
}
