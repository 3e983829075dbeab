package dev.farfield.documents.report;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.evaluation.Stimulation;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleTable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A device in one market: the assessment, with the look-ups that its report and its workbook need.
 *
 * @param modes those that are listed
 */
record Assessed(Device device, Assessment assessment, List<ModeResult> modes) {

    Assessed(Device device, Assessment assessment) {
        this(device, assessment, assessment.modes());
    }

    /** Lists only so many modes: those of the worst case, those that do not pass, and then the highest ratios. */
    Assessed abridged(int most) {
        if (modes.size() <= most) {
            return this;
        }
        Set<List<String>> worst = assessment.worstCase().stream()
                .map(share -> List.of(share.radio(), share.mode()))
                .collect(Collectors.toSet());
        Comparator<ModeResult> weight = Comparator.comparing(
                        (ModeResult mode) -> worst.contains(List.of(mode.radio(), mode.mode())))
                .thenComparing(ModeResult::verdict)
                .thenComparing(mode -> Objects.requireNonNullElse(mode.ratio(), 0.0));
        return new Assessed(
                device,
                assessment,
                IntStream.range(0, modes.size())
                        .boxed()
                        .sorted(Comparator.comparing(modes::get, weight.reversed()))
                        .limit(most)
                        .sorted()
                        .map(modes::get)
                        .toList());
    }

    boolean inWorstCase(ModeResult mode) {
        return assessment.worstCase().stream()
                .anyMatch(share -> share.ratio() != null
                        && share.radio().equals(mode.radio())
                        && share.mode().equals(mode.mode()));
    }

    /** Returns the distance as it was stated, where touching is 0. */
    Distance distance(ModeResult mode) {
        return Objects.requireNonNullElse(
                inputs(mode).distance(), device.exposure().distance());
    }

    Edition edition() {
        return assessment.edition();
    }

    List<ModeResult> modes(Predicate<ModeResult> condition) {
        return modes().stream().filter(condition).toList();
    }

    List<ModeResult> modes(ModeBasis basis) {
        return modes(mode -> mode.basis() == basis);
    }

    Mode inputs(ModeResult result) {
        return inputs(result.radio(), result.mode());
    }

    Mode inputs(String radio, String name) {
        return device.radio(radio).orElseThrow().modes().stream()
                .filter(mode -> mode.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the table that holds a limit's row. */
    RuleTable table(Limit limit) {
        return assessment.tables().stream()
                .filter(table -> table.id().equals(limit.table()))
                .findFirst()
                .orElse(assessment.tables().getFirst());
    }

    RuleTable table(Exemption route) {
        return assessment.tables().stream()
                .filter(table -> table.id().equals(route.table()))
                .findFirst()
                .orElseThrow();
    }

    /** Returns those that decide a mode, for heating and for stimulation. */
    static Stream<OutsideResult> outsideResults(ModeResult mode) {
        Stimulation stimulation = mode.stimulation();
        return Stream.concat(
                Stream.ofNullable(mode.outsideResult()),
                stimulation == null ? Stream.empty() : stimulation.outsideResults().stream());
    }

    /** Returns the radios that transmit together, less those with no mode in this market. */
    List<List<String>> groups() {
        Set<String> present = modes().stream().map(ModeResult::radio).collect(Collectors.toSet());
        return device.groups().stream()
                .map(group -> group.stream().filter(present::contains).toList())
                .filter(group -> !group.isEmpty())
                .toList();
    }

    boolean hasMinimumDistance() {
        return hasMinimumDistance(assessment);
    }

    /** Returns the minimum distance for the tier that the device was not evaluated for. */
    @Nullable
    Double otherTierMinimumCm() {
        return device.exposure().environment() == Environment.GENERAL
                ? assessment.occupationalMinDistanceCm()
                : assessment.generalMinDistanceCm();
    }

    /** It is a far-field figure, which could only mislead beside a mode that people come closer to than 20 cm. */
    static boolean hasMinimumDistance(Assessment market) {
        return market.minDistanceCm() != null
                && market.uses(ModeBasis.MPE)
                && market.modes().stream().noneMatch(ModeResult::portable);
    }

    /** Whether a mode has no ratio, alone or for a sum, so that the totals leave it out and are only lower bounds. */
    boolean partial() {
        return assessment.modes().stream().anyMatch(mode -> mode.ratio() == null && !onlyStimulates(mode))
                || assessment.combinations().stream()
                        .flatMap(sum -> sum.shares().stream())
                        .anyMatch(share -> share.ratio() == null && !onlyStimulates(mode(share)));
    }

    /** Under 100 kHz most rules ask nothing about heating. */
    static boolean onlyStimulates(ModeResult mode) {
        return mode.ratio() == null && mode.stimulation() != null && mode.toMHz() < 0.1;
    }

    ModeResult mode(Share share) {
        return assessment.mode(share.radio(), share.mode()).orElseThrow();
    }

    /** Whether a route's own ratio is the given one, which it is not where a rule's rounding decides. */
    static boolean gives(Exemption route, double ratio) {
        return Math.abs(route.comparedMw() / route.thresholdMw() - ratio) <= 1e-9 * ratio;
    }

    /** Whether a sum of several radios goes by the 1 mW route, which holds for all of them or for none. */
    boolean byLowPower(Combination sum) {
        return sum.shares().size() > 1
                && sum.shares().stream().allMatch(share -> {
                    Double ratio = share.ratio();
                    return ratio == null
                            ? onlyStimulates(mode(share))
                            : mode(share).routes().stream().anyMatch(route -> !route.summable() && gives(route, ratio));
                });
    }
}
