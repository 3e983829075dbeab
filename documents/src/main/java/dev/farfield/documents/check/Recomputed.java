package dev.farfield.documents.check;

import dev.farfield.core.device.ModeField;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.rows.Candidate;
import dev.farfield.documents.table.rows.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * One row, evaluated, with the spread that its rounded inputs leave. Exposure is proportional to power, so every
 * other reading of the inputs is an offset in dB.
 */
record Recomputed(int place, TableRow row, ModeResult result, List<String> ruleSets, List<Candidate> offsets) {
    static Recomputed of(int place, TableRow row, List<String> ruleSets, Evaluator evaluator) {
        ModeResult result = evaluator
                .evaluate(row.alone(ruleSets.subList(0, 1))
                        .withModes((radio, mode) -> mode.with(ModeField.NOT_IN, List.of())))
                .assessments()
                .getFirst()
                .modes()
                .getFirst();
        List<Candidate> gains = new ArrayList<>(List.of(new Candidate(0, 0)));
        Double gain = result.gainDbi();
        if (result.conducted() && gain != null) {
            gains.set(0, new Candidate(0, row.antennas().roundingDb()));
            row.antennas()
                    .candidates()
                    .forEach(each -> gains.add(new Candidate(each.decibels() - gain, each.roundingDb())));
        }
        List<Candidate> offsets = row.power().candidates().stream()
                .flatMap(power -> gains.stream()
                        .map(each -> new Candidate(
                                power.decibels() + each.decibels(), power.roundingDb() + each.roundingDb())))
                .distinct()
                .limit(100)
                .collect(Collectors.toCollection(ArrayList::new));
        return new Recomputed(place, row, result, ruleSets, offsets);
    }

    static double factor(double decibels) {
        return Unit.NUMERIC.fromBase(decibels);
    }

    /** Whether the figure follows from the inputs, given its value in the base unit for an offset in dB. */
    boolean explains(Figure printed, DoubleUnaryOperator value) {
        return offsets.stream()
                .anyMatch(each -> Agreement.between(
                        printed,
                        value.applyAsDouble(each.decibels() - each.roundingDb()),
                        value.applyAsDouble(each.decibels() + each.roundingDb())));
    }

    /** Power density in mW/cm², or a field in V/m or A/m. */
    double exposure(Dimension dimension, double offsetDb) {
        return switch (dimension) {
            case ELECTRIC -> result.eFieldVm() * factor(offsetDb / 2);
            case MAGNETIC -> result.hFieldAm() * factor(offsetDb / 2);
            default -> result.powerDensityMwCm2() * factor(offsetDb);
        };
    }

    /** The plane-wave power density of a density or field in its base unit. */
    double asDensity(Dimension dimension, double value) {
        return dimension == Dimension.DENSITY
                ? value
                : result.powerDensityMwCm2() * Math.pow(value / exposure(dimension, 0), 2);
    }

    double dutyDb() {
        return Unit.NUMERIC.toBase(row.mode().dutyPercent() / 100);
    }

    double distanceCm() {
        return row.exposure().distance().centimetres();
    }
}
