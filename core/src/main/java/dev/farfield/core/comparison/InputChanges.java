package dev.farfield.core.comparison;

import static dev.farfield.core.Numbers.exact;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import dev.farfield.core.rules.RuleBook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the inputs that differ between two revisions. */
final class InputChanges {
    private final Pairing pairing;
    private final List<Change> changes = new ArrayList<>();

    InputChanges(Device before, Device after) {
        pairing = new Pairing(before, after);
    }

    List<Change> list() {
        device(new Fields<>("Device", pairing.before, pairing.after));
        pairing.antennas.forEach(
                pair -> compare(pair, antenna -> "Antenna " + antenna.name(), InputChanges::describe, this::antenna));
        pairing.radios.forEach(pair -> compare(
                pair,
                radio -> "Radio " + radio.name(),
                radio -> radio.moduleFccId().isEmpty() ? "" : "module " + radio.moduleFccId(),
                InputChanges::radio));
        pairing.modes.forEach(
                pair -> compare(pair, Pairing.Placed::label, placed -> describe(placed.mode()), this::mode));
        return List.copyOf(changes);
    }

    /** Two versions of one subject, compared field by field. */
    private final class Fields<T> {
        final String subject;
        final T before;
        final T after;

        Fields(String subject, T before, T after) {
            this.subject = subject;
            this.before = before;
            this.after = after;
        }

        void compare(String field, Function<T, String> words) {
            String was = words.apply(before);
            String now = words.apply(after);
            if (!was.equals(now)) {
                changes.add(new Change(
                        Change.Kind.CHANGED,
                        subject,
                        field,
                        was.isEmpty() ? "none" : was,
                        now.isEmpty() ? "none" : now));
            }
        }
    }

    private <T> void compare(
            Pairing.Pair<T> pair, Function<T, String> subject, Function<T, String> whole, Consumer<Fields<T>> fields) {
        T before = pair.before();
        T after = pair.after();
        if (before != null && after != null) {
            if (!before.equals(after)) {
                fields.accept(new Fields<>(subject.apply(after), before, after));
            }
        } else if (after != null) {
            changes.add(new Change(Change.Kind.ADDED, subject.apply(after), "", "", whole.apply(after)));
        } else if (before != null) {
            changes.add(new Change(Change.Kind.REMOVED, subject.apply(before), "", whole.apply(before), ""));
        }
    }

    private void device(Fields<Device> fields) {
        fields.compare("Model", device -> device.identity().model());
        fields.compare("Manufacturer", device -> device.identity().manufacturer());
        fields.compare("FCC ID", device -> device.identity().fccId());
        fields.compare("IC number", device -> device.identity().icNumber());
        fields.compare("Description", device -> device.identity().description());
        fields.compare("PMN", device -> device.identity().pmn());
        fields.compare("HVIN", device -> device.identity().hvin());
        fields.compare("FVIN", device -> device.identity().fvin());
        fields.compare("Distance", device -> device.exposure().distance().toString());
        fields.compare("Environment", device -> device.exposure().environment().label());
        fields.compare("Reflection factor", device -> exact(device.exposure().reflectionFactor()));
        fields.compare("Worn on a limb", device -> yesOrNo(device.exposure().extremity()));
        fields.compare(
                "Antenna spacing", device -> Objects.toString(device.exposure().antennaSpacing(), ""));
        fields.compare("Markets", device -> sorted(device.ruleSets().stream().map(InputChanges::market), ", "));
        boolean bothAll = fields.before.simultaneous() == null && fields.after.simultaneous() == null;
        if (!bothAll
                && (fields.before.simultaneous() == null
                        || fields.after.simultaneous() == null
                        || !groups(pairing.groupsBefore()).equals(groups(pairing.groupsAfter())))) {
            fields.compare(
                    "Transmit together",
                    device -> device.simultaneous() == null ? "all radios" : groups(device.groups()));
        }
    }

    private void antenna(Fields<Antenna> fields) {
        fields.compare("Name", Antenna::name);
        fields.compare("Maker", Antenna::maker);
        fields.compare("Part number", Antenna::partNumber);
        fields.compare("Type", Antenna::type);
        fields.compare("Size", antenna -> Objects.toString(antenna.size(), ""));
        fields.compare("Cable loss", antenna -> exact(antenna.cableLossDb()) + " dB");
        fields.compare("Gain", InputChanges::gains);
        if (!pairing.renamedAntennas(List.of(fields.before.alternativeTo())).contains(fields.after.alternativeTo())) {
            fields.compare("Alternative to", Antenna::alternativeTo);
        }
    }

    private static void radio(Fields<Radio> fields) {
        fields.compare("Name", Radio::name);
        fields.compare("Module FCC ID", Radio::moduleFccId);
    }

    private void mode(Fields<Pairing.Placed> placed) {
        Fields<Mode> fields = new Fields<>(placed.subject, placed.before.mode(), placed.after.mode());
        boolean sameAntennas = pairing.renamedAntennas(fields.before.antennas()).equals(fields.after.antennas());
        for (ModeField<?> field : ModeField.ALL) {
            if (field != ModeField.ANTENNAS || !sameAntennas) {
                fields.compare(field.label(), mode -> words(field, mode));
            }
        }
    }

    private static String describe(Antenna antenna) {
        return parts(
                antenna.maker(),
                antenna.partNumber(),
                antenna.type(),
                gains(antenna),
                antenna.cableLossDb() == 0 ? "" : exact(antenna.cableLossDb()) + " dB cable loss",
                antenna.alternativeTo().isEmpty() ? "" : "an alternative to " + antenna.alternativeTo());
    }

    private static String describe(Mode mode) {
        return parts(
                mode.band().toString(),
                mode.output().toString(),
                mode.toleranceDb() == 0 ? "" : exact(mode.toleranceDb()) + " dB tolerance",
                mode.antennas().isEmpty() ? "" : "on " + String.join(" + ", mode.antennas()),
                mode.dutyPercent() == 100 ? "" : exact(mode.dutyPercent()) + " % duty",
                mode.distance() == null ? "" : "at " + mode.distance(),
                mode.notIn().isEmpty() ? "" : "left out of " + words(ModeField.NOT_IN, mode),
                outsideResults(mode));
    }

    static String words(ModeField<?> field, Mode mode) {
        if (field == ModeField.NOT_IN) {
            return sorted(
                    mode.notIn().stream()
                            .map(id -> RuleBook.standard().markets().getOrDefault(id, id)),
                    "; ");
        }
        return field == ModeField.EVALUATIONS ? outsideResults(mode) : field.describe(mode);
    }

    private static String gains(Antenna antenna) {
        return antenna.gains().stream()
                .sorted(Comparator.comparingDouble(each -> each.band().fromMHz()))
                .map(BandGain::toString)
                .collect(Collectors.joining("; "));
    }

    private static String outsideResults(Mode mode) {
        return sorted(
                mode.evaluations().stream()
                        .map(result -> market(result.ruleSet()) + ": " + result
                                + (result.covers() == null ? "" : ", covering " + result.covers())),
                "; ");
    }

    private static String groups(List<List<String>> groups) {
        return sorted(
                groups.stream().filter(group -> group.size() > 1).map(group -> sorted(group.stream(), " + ")), "; ");
    }

    private static String market(String id) {
        return RuleBook.standard().ids().contains(id)
                ? RuleBook.standard().get(id).edition().name()
                : id;
    }

    private static String parts(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    private static String sorted(Stream<String> words, String separator) {
        return words.sorted().collect(Collectors.joining(separator));
    }

    private static String yesOrNo(boolean value) {
        return value ? "yes" : "no";
    }
}
