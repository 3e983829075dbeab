package dev.farfield.documents.report;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Power;
import dev.farfield.documents.report.AuditSheet.Formula;
import dev.farfield.documents.report.AuditSheet.Input;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/** The sheets that take each antenna's data to a mode's net gain, and add up the powers of its chains. */
final class AuditGains {

    /** The rows of the Chains sheet that belong to one mode. */
    record Chains(String prefix, int first, int count) {
        String sum(String column) {
            return "SUM(" + prefix + column + first + ":" + column + (first + count - 1) + ")";
        }

        /** Takes the cell that is 1 where the chains are correlated. */
        Formula gain(String correlated) {
            return new Formula(
                    count == 1
                            ? prefix + "D" + first
                            : "10*LOG10(IF(" + correlated + "=1," + sum("F") + "^2," + sum("E") + ")/" + count + ")");
        }
    }

    private static final int MOST_ARGUMENTS = 200;

    private final AuditSheet chains;
    private final AuditSheet antennas;
    private final Device device;
    private final Map<String, Integer> antennaRows = new HashMap<>();

    AuditGains(Workbook book, EvaluationReport report) {
        device = report.device();
        chains = new AuditSheet(book, "Chains", report, 18, 26, 30, 12, 12, 12, 14, 14);
        antennas = new AuditSheet(book, "Antennas", report, 30, 12, 12, 12, 12, 12, 30);
        chains.headings(
                "Radio",
                "Mode",
                "Antenna",
                "Net gain (dBi)",
                "Numeric gain",
                "Its square root",
                "Chain power (dBm)",
                "Chain power (mW)");
        antennas.headings(
                "Antenna",
                "From (MHz)",
                "To (MHz)",
                "Gain (dBi)",
                "Cable loss (dB)",
                "Net gain (dBi)",
                "Alternative to");
        chains.freeze();
        antennas.freeze();
        device.antennas().forEach(this::antenna);
    }

    /** Writes a mode's chains, each with the worst antenna that it may have, or with the option wherever that fits. */
    Chains chains(String radio, Mode mode, @Nullable String option) {
        List<Power> powers =
                option == null && mode.output() instanceof ModePower.Chains each ? each.chains() : List.of();
        Chains rows = new Chains(
                chains.prefix(), chains.next(), Math.max(mode.antennas().size(), powers.size()));
        for (int i = 0; i < rows.count(); i++) {
            List<Antenna> choice = mode.antennas().isEmpty() ? List.of() : choice(mode, i, option);
            boolean known = !choice.isEmpty();
            chains.row(
                    radio,
                    option == null ? mode.name() : mode.name() + ", with " + option,
                    String.join(" or ", choice.stream().map(Antenna::name).toList()),
                    known ? highestGain(choice, mode.band()) : "unknown",
                    known ? new Formula("10^(D#/10)") : null,
                    known ? new Formula("SQRT(E#)") : null,
                    powers.isEmpty() ? null : new Input(powers.get(i).dBm()),
                    powers.isEmpty() ? null : new Formula("10^(G#/10)"));
        }
        return rows;
    }

    /** A radiated power keeps the antenna that it was measured with. */
    private List<Antenna> choice(Mode mode, int chain, @Nullable String option) {
        List<Antenna> family = device.withAlternatives(mode.antennas().get(chain));
        List<Antenna> usable = family.stream()
                .limit(mode.output().conducted() ? family.size() : 1)
                .filter(antenna -> antenna.covers(mode.band()))
                .toList();
        List<Antenna> chosen =
                usable.stream().filter(antenna -> antenna.name().equals(option)).toList();
        return chosen.isEmpty() ? usable : chosen;
    }

    private void antenna(Antenna antenna) {
        int first = antennas.next();
        antennaRows.put(antenna.name(), first);
        for (BandGain gain : antenna.gains()) {
            Object loss = antennas.next() == first ? new Input(antenna.cableLossDb()) : new Formula("E" + first);
            antennas.row(
                    antenna.name(),
                    gain.band().fromMHz(),
                    gain.band().toMHz(),
                    new Input(gain.gain().dBi()),
                    loss,
                    new Formula("D#-E#"),
                    antenna.alternativeTo());
        }
    }

    private Formula highestGain(List<Antenna> choice, Band band) {
        Map<String, Double> gains = new LinkedHashMap<>();
        for (Antenna antenna : choice) {
            int row = Objects.requireNonNull(antennaRows.get(antenna.name()));
            for (BandGain gain : antenna.gains()) {
                if (gain.band().overlaps(band)) {
                    gains.put(antennas.prefix() + "F" + row, gain.gain().dBi() - antenna.cableLossDb());
                }
                row++;
            }
        }
        // A formula takes at most 255 arguments, so the highest gains are the ones kept.
        List<String> cells = gains.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(MOST_ARGUMENTS)
                .map(Map.Entry::getKey)
                .toList();
        return new Formula(cells.size() == 1 ? cells.getFirst() : "MAX(" + String.join(",", cells) + ")");
    }
}
