package dev.farfield.benchmark;

import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.RuleBook;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A mode of the portfolio as one row of a lab's sheet.
 *
 * @param farFieldRatios Farfield's own, for each market
 */
record SheetRow(String model, double distanceCm, ModeResult result, List<Double> farFieldRatios) {
    /** The current revisions of the first devices. */
    static Stream<SheetRow> of(int devices) {
        Evaluator evaluator = new Evaluator(RuleBook.standard());
        return IntStream.range(0, devices)
                .mapToObj(number -> Portfolio.device(number, 2))
                .flatMap(device -> {
                    List<Assessment> assessments = evaluator.evaluate(device).assessments();
                    return IntStream.range(0, Portfolio.MODES)
                            .mapToObj(m -> new SheetRow(
                                    device.identity().model(),
                                    device.exposure().distance().centimetres(),
                                    assessments.getFirst().modes().get(m),
                                    assessments.stream()
                                            .map(each -> Objects.requireNonNull(
                                                    each.modes().get(m).farFieldRatio()))
                                            .toList()));
                });
    }

    Band band() {
        return Band.ofMegahertz(result.fromMHz(), result.toMHz());
    }

    /** Every generated mode has a tolerance of 1 dB. */
    double nominalDbm() {
        return result.conductedDbm() - 1;
    }

    double gainDbi() {
        return Objects.requireNonNull(result.gainDbi());
    }
}
