package dev.farfield.documents.table.rows;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.quantity.Power;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row's highest conducted and its highest radiated power, each with its tolerance: tune-up before target before measured. */
final class StatedPowers {

    /** Reports turn a field strength into EIRP with 104.77 rounded in several ways. */
    private static final double FIELD_CONSTANT_ROUNDING_DB = 0.08;

    private final RowCells row;
    private final List<Figure> targets;
    private final List<Figure> measured;
    private final List<Figure> tuneUps;
    private double toleranceDb;

    StatedPowers(RowCells row) {
        this.row = row;
        targets = row.figures(Meaning.TARGET);
        measured = row.lesserFigures(Meaning.CONDUCTED);
        tuneUps = row.figures(Meaning.TUNE_UP);
        // Where the stated power is a radiated one in words, the EIRP beside it is what results, with the tolerance in
        // it.
        boolean resulting = tuneUps.isEmpty()
                && measured.isEmpty()
                && row.entry().cell(Meaning.CONDUCTED).isPresent();
        for (Figure tolerance : resulting ? List.<Figure>of() : row.figures(Meaning.TOLERANCE)) {
            Double plus = tolerance.plusDb();
            if (plus != null) {
                targets.add(tolerance);
            } else if (tolerance.value() < 0) {
                throw tolerance.cell().refusal("must not be negative: give the upper tolerance");
            }
            double decibels = plus != null
                    ? plus
                    : tolerance.unit() == Unit.DB ? tolerance.value() : Unit.NUMERIC.toBase(1 + tolerance.base());
            toleranceDb = Math.max(toleranceDb, decibels);
        }
    }

    @Nullable
    RowPower conducted() {
        List<Figure> chains = row.figures(Meaning.CHAIN_POWER);
        List<Figure> tunedChains = chains.stream()
                .filter(chain -> chain.cell().column().tuned()
                        || chain.cell().column().heading().has(Vocabulary.TARGET))
                .toList();
        List<RowPower> options = new ArrayList<>();
        add(options, tuneUps);
        add(options, targets);
        addChains(options, tunedChains);
        boolean declared = !options.isEmpty()
                && (!tuneUps.isEmpty()
                        || options.stream().anyMatch(option -> option.toleranceDb() > 0)
                        || !tunedChains.isEmpty());
        if (!declared) {
            addChains(options, chains);
            add(options, measured);
        }
        if (options.isEmpty()) {
            add(options, row.figures(Meaning.AVERAGED));
        }
        RowPower chosen = best(options);
        List<Figure> measuredChains =
                chains.stream().filter(chain -> !tunedChains.contains(chain)).toList();
        return chosen != null && declared
                ? DeclaredPower.against(row, chosen, measured, byChain(measuredChains))
                : chosen;
    }

    @Nullable
    RowPower radiated() {
        List<Figure> all = Stream.concat(row.figures(Meaning.EIRP).stream(), row.figures(Meaning.ERP).stream())
                .toList();
        List<Figure> peak =
                all.stream().allMatch(figure -> figure.cell().column().averaged())
                        ? all
                        : all.stream()
                                .filter(figure -> !figure.cell().column().averaged())
                                .toList();
        List<Figure> tuned =
                peak.stream().filter(figure -> figure.cell().column().tuned()).toList();
        List<Figure> fields = row.figures(Meaning.FIELD_STRENGTH);
        List<RowPower> options = new ArrayList<>();
        for (Meaning meaning : List.of(Meaning.EIRP, Meaning.ERP)) {
            add(
                    options,
                    (tuned.isEmpty() ? peak : tuned)
                            .stream()
                                    .filter(figure -> figure.cell().column().meaning() == meaning)
                                    .toList());
        }
        if (options.isEmpty() && !fields.isEmpty()) {
            Figure level = row.highest(fields);
            double metres = row.measuringMetres(level);
            ModePower field = level.cell().build(() -> new ModePower.Field(level.value(), metres));
            return new RowPower(
                    field,
                    toleranceDb,
                    List.of(level),
                    List.of(new Candidate(0, level.roundingDb() + FIELD_CONSTANT_ROUNDING_DB)));
        }
        return best(options);
    }

    /** Adds the highest of figures that mean the same, with the others as its candidates. */
    private void add(List<RowPower> options, List<Figure> figures) {
        if (figures.isEmpty()) {
            return;
        }
        Figure figure = row.highest(figures);
        Power power = figure.cell().build(() -> Power.ofDbm(figure.base()));
        double tolerance = toleranceOf(figure);
        List<Candidate> candidates = new ArrayList<>(List.of(new Candidate(0, figure.roundingDb())));
        for (Figure each : figures) {
            candidates.add(new Candidate(each.base() - figure.base(), each.roundingDb()));
            if (each.cell().column().tuned() && each.plusDb() == null) {
                candidates.add(new Candidate(each.base() - figure.base() - tolerance, each.roundingDb()));
            }
        }
        if (figure.cell().column().heading().has(Vocabulary.PER_CHAIN)
                && figure.cell().column().meaning().conducted()) {
            int count = chainsOf(figure);
            options.add(new RowPower(
                    new ModePower.Chains(Collections.nCopies(count, power)),
                    tolerance,
                    Collections.nCopies(count, figure),
                    candidates));
            return;
        }
        ModePower modePower = switch (figure.cell().column().meaning()) {
            case EIRP -> new ModePower.Eirp(power);
            case ERP -> new ModePower.Erp(power);
            default -> new ModePower.Conducted(power);
        };
        options.add(new RowPower(modePower, tolerance, List.of(figure), candidates));
    }

    private int chainsOf(Figure perChain) {
        int count = row.chainCount();
        if (count == 0) {
            count = (int) row.entry().cells(Meaning.GAIN).stream()
                    .map(gain -> gain.column().chain())
                    .filter(chain -> !chain.isEmpty())
                    .distinct()
                    .count();
        }
        if (count == 0) {
            throw perChain.cell()
                    .refusal(
                            "is the power of one chain, but the number of chains is missing: add a column \"Number of chains\"");
        }
        return count;
    }

    private void addChains(List<RowPower> options, List<Figure> figures) {
        List<Figure> chains = byChain(figures);
        if (!chains.isEmpty()) {
            if (chains.size() < row.chainCount()) {
                throw new InvalidInputException(
                        "",
                        "the row has %d chains but gives the power of %d".formatted(row.chainCount(), chains.size()));
            }
            options.add(RowPower.ofChains(
                    chains, chains.stream().mapToDouble(this::toleranceOf).max().orElse(0)));
        }
    }

    private List<Figure> byChain(List<Figure> figures) {
        if (figures.isEmpty()) {
            return figures;
        }
        Map<String, List<Figure>> byChain = figures.stream()
                .collect(Collectors.groupingBy(
                        figure -> figure.cell().column().chain(), LinkedHashMap::new, Collectors.toList()));
        return byChain.values().stream().map(row::highest).toList();
    }

    /** A tune-up power may have the tolerance in it already. Where nothing shows that, adding it is the safe reading. */
    private double toleranceOf(Figure figure) {
        Column column = figure.cell().column();
        Double own = figure.plusDb();
        boolean raised = column.heading().words().contains("max")
                && Stream.concat(measured.stream(), targets.stream())
                        .anyMatch(base -> base.cell().column().index() < column.index()
                                && Math.abs(base.base() + toleranceDb - figure.base()) < 0.006);
        if (own != null
                || toleranceDb == 0
                || !(column.tuned() || (raised && column.meaning().conducted()))
                || column.meaning() == Meaning.TARGET) {
            return own == null ? toleranceDb : own;
        }
        boolean shown = !targets.isEmpty()
                || Stream.concat(measured.stream(), row.figures(column.meaning()).stream())
                        .anyMatch(base -> Math.abs(base.base() + toleranceDb - figure.base()) < Figure.SAME_DB);
        if (shown || column.heading().has(Vocabulary.MAXIMUM)) {
            if (!shown) {
                row.notes().add(column.quoted() + " is taken to include the tolerance, which is not added again");
            }
            return 0;
        }
        row.note("The tolerance is added to " + column.quoted() + ", since nothing shows that it includes it");
        return toleranceDb;
    }

    /** The first option, unless a later one is clearly higher. The rest become its candidates. */
    private @Nullable RowPower best(List<RowPower> options) {
        if (options.size() <= 1) {
            return options.isEmpty() ? null : options.getFirst();
        }
        RowPower best = options.getFirst();
        for (RowPower option : options) {
            if (option.totalDbm() > best.totalDbm() + Figure.SAME_DB) {
                row.note(option.from().getFirst().cell().column().quoted() + " gives a higher power than "
                        + best.from().getFirst().cell().column().quoted() + ", and is the one used");
                best = option;
            }
        }
        List<Candidate> candidates = new ArrayList<>(best.candidates());
        for (RowPower option : options) {
            double offset = option.totalDbm() - best.totalDbm();
            option.candidates()
                    .forEach(each -> candidates.add(new Candidate(each.decibels() + offset, each.roundingDb())));
        }
        return new RowPower(best.power(), best.toleranceDb(), best.from(), candidates);
    }
}
