package dev.farfield.documents.table.rows;

import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a row's gains, one for all chains or one each, with cable loss and size. */
final class AntennaReader {
    /** Further apart than this, two gains combine to less than the higher alone. */
    private static final double WIDEST_SPREAD_DB = 7.6;

    private final RowCells row;
    private final List<Figure> gains;
    private final List<Figure> losses;
    private final List<Candidate> candidates = new ArrayList<>();
    private final double arrayDb;
    private final double arrayRoundingDb;

    private AntennaReader(RowCells row) {
        this.row = row;
        gains = row.figures(Meaning.GAIN);
        losses = row.figures(Meaning.CABLE_LOSS);
        List<Figure> array = row.figures(Meaning.ARRAY_GAIN);
        arrayDb =
                array.isEmpty() ? 0 : array.stream().mapToDouble(Figure::value).sum();
        arrayRoundingDb = array.isEmpty()
                ? 0
                : array.stream().mapToDouble(Figure::roundingDb).sum();
        for (Figure loss : losses) {
            if (loss.value() < 0 || loss.value() > 100) {
                throw loss.cell()
                        .refusal("must be from 0 to 100 dB, not "
                                + Cells.quote(loss.cell().text()) + ": write a loss without a minus sign");
            }
        }
    }

    /** Takes the names of the row's chains; none where its power is one figure. */
    static RowAntennas read(RowCells row, List<String> chains) {
        return new AntennaReader(row).choose(chains);
    }

    private RowAntennas choose(List<String> chains) {
        int count = Math.max(1, chains.isEmpty() ? row.chainCount() : chains.size());
        gains.forEach(gain -> candidates.add(
                new Candidate(gain.upper() + arrayDb - lossOf(chainOf(gain)), gain.roundingDb() + arrayRoundingDb)));
        List<Figure> directional = row.figures(Meaning.DIRECTIONAL_GAIN);
        if (!directional.isEmpty()) {
            return directional(directional, count);
        }
        if (gains.isEmpty()) {
            return new RowAntennas(List.of(), true, 0, List.of());
        }
        if (count == 1 && gains.size() == 1 && losses.isEmpty() && !describesAntenna()) {
            // Nearly every row of a large table.
            Figure gain = gains.getFirst();
            return new RowAntennas(
                    List.of(new RowAntennas.Use("", net(gain, arrayDb), 0, null)),
                    true,
                    gain.roundingDb() + arrayRoundingDb,
                    candidates);
        }
        Optional<Boolean> stated = row.entry()
                .cell(Meaning.CORRELATED)
                .filter(cell -> !TableCell.isAbsent(cell.text()))
                .map(TableCell::yes);
        List<String> named =
                gains.stream().map(AntennaReader::chainOf).distinct().toList();
        if (named.contains("") || (!chains.isEmpty() && !named.containsAll(chains) && named.size() != count)) {
            Figure gain = row.highest(gains);
            return antennas(
                    Collections.nCopies(count, gain), count == 1 || stated.orElseGet(this::correlatedWithOneGain));
        }
        List<Figure> each = (named.containsAll(chains) && !chains.isEmpty() ? chains : named)
                .stream()
                        .map(chain -> row.highest(gains.stream()
                                .filter(gain -> chainOf(gain).equals(chain))
                                .toList()))
                        .toList();
        if (each.size() > 1 && stated.isEmpty()) {
            if (chains.isEmpty() && highestAloneIsWorse(each)) {
                return antennas(List.of(row.highest(each)), true);
            }
            row.note(
                    arrayDb == 0
                            ? "The antennas are taken to carry correlated signals at once; a column \"Correlated\" with \"no\" says otherwise"
                            : "The array gain is added to each antenna's gain");
            double mean = each.stream()
                    .mapToDouble(gain -> Unit.NUMERIC.fromBase(gain.upper() - lossOf(chainOf(gain))))
                    .average()
                    .orElse(1);
            candidates.add(
                    new Candidate(Unit.NUMERIC.toBase(mean), each.getFirst().roundingDb()));
        }
        return antennas(each, stated.orElse(true));
    }

    /** The power may go to one antenna only. Beside a weak one, two or more strong ones still combine to more than that. */
    private boolean highestAloneIsWorse(List<Figure> each) {
        double most = each.stream().mapToDouble(Figure::upper).max().orElse(0);
        double amplitudes = each.stream()
                .mapToDouble(gain -> Unit.NUMERIC.fromBase(gain.upper() / 2))
                .sum();
        return each.stream().anyMatch(gain -> gain.upper() < most - WIDEST_SPREAD_DB)
                && (arrayDb != 0 || Unit.NUMERIC.toBase(amplitudes * amplitudes / each.size()) < most);
    }

    /** A report that prints results beside one gain has calculated with that gain; a bare list of inputs has not said. */
    private boolean correlatedWithOneGain() {
        boolean whole = arrayDb != 0
                || Stream.of(Meaning.EIRP, Meaning.ERP, Meaning.DENSITY, Meaning.FIELD, Meaning.RATIO)
                        .anyMatch(row.entry()::hasColumn);
        row.notes()
                .add(
                        whole
                                ? "The gain is taken as that of all chains together; a column \"Correlated\" with \"yes\" adds the array gain"
                                : "The chains are taken to be correlated, which adds array gain; a column \"Correlated\" with \"no\" says otherwise");
        return !whole;
    }

    private RowAntennas directional(List<Figure> figures, int count) {
        Figure whole = row.highest(figures);
        // "Net", "total" and the like may have the cable loss in them already.
        double loss = whole.cell().column().heading().words().contains("direction") ? lossOf("") : 0;
        for (Figure each : figures) {
            candidates.add(new Candidate(each.upper(), each.roundingDb()));
            candidates.add(new Candidate(each.upper() - lossOf(""), each.roundingDb()));
        }
        Optional<Figure> single = gains.stream().max(Comparator.comparingDouble(Figure::upper));
        if (single.isPresent()
                && single.get().upper() + arrayDb - lossOf(chainOf(single.get()))
                        > whole.upper() - loss + Figure.SAME_DB) {
            row.note(single.get().cell().column().quoted() + " gives a higher gain than "
                    + whole.cell().column().quoted() + ", and is the one used");
            return antennas(Collections.nCopies(count, single.get()), count == 1);
        }
        return new RowAntennas(
                Collections.nCopies(count, use(whole, 0, loss)), count == 1, whole.roundingDb(), candidates);
    }

    private RowAntennas antennas(List<Figure> each, boolean correlated) {
        double rounding = each.stream().mapToDouble(Figure::roundingDb).max().orElse(0)
                + arrayRoundingDb
                + losses.stream().mapToDouble(Figure::roundingDb).max().orElse(0);
        List<RowAntennas.Use> uses = each.stream()
                .map(gain -> use(gain, arrayDb, lossOf(chainOf(gain))))
                .toList();
        // With an array gain in the table, correlation is counted already.
        return new RowAntennas(
                uses,
                correlated && (arrayDb == 0 || each.size() == 1),
                rounding,
                each.size() > 1 && row.entry().cell(Meaning.CORRELATED).isPresent() ? List.of() : candidates);
    }

    private RowAntennas.Use use(Figure gain, double addedDb, double lossDb) {
        String chain = chainOf(gain);
        String name = row.entry().cells(Meaning.ANTENNA).stream()
                .filter(cell -> serves(cell, chain))
                .map(TableCell::text)
                .collect(Collectors.joining(" "));
        Distance size = row.figures(Meaning.ANTENNA_SIZE).stream()
                .filter(figure -> serves(figure.cell(), chain))
                .findFirst()
                .map(figure -> figure.cell().build(() -> Distance.ofCentimetres(figure.base())))
                .orElse(null);
        return new RowAntennas.Use(name, net(gain, addedDb), lossDb, size);
    }

    private static Gain net(Figure gain, double addedDb) {
        return gain.cell().build(() -> Gain.ofDbi(gain.upper() + addedDb));
    }

    private boolean describesAntenna() {
        return row.entry().hasColumn(Meaning.ANTENNA)
                || row.entry().hasColumn(Meaning.ANTENNA_SIZE)
                || row.entry().hasColumn(Meaning.CORRELATED);
    }

    /** With several loss columns the least counts: one may be the sum of the others. */
    private double lossOf(String chain) {
        return losses.stream()
                .filter(loss -> serves(loss.cell(), chain))
                .mapToDouble(Figure::value)
                .min()
                .orElse(0);
    }

    private static boolean serves(TableCell cell, String chain) {
        return cell.column().chain().isEmpty() || cell.column().chain().equals(chain);
    }

    private static String chainOf(Figure gain) {
        return gain.cell().column().chain();
    }
}
