package dev.farfield.core.module;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.module.Origins.Origin;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a host is outside the conditions of a module's grant, or has other figures than the module. */
public final class Departures {
    /** The code of the caution. */
    public static final String CAUTION = "module-conditions";

    private static final int NAMED = 20;

    private Departures() {}

    /** One caution for the grant's conditions and one for the figures, where each applies. */
    public static List<Caution> cautions(Device host, RadioModule module) {
        String which = "module " + module.name() + " (FCC ID " + module.fccId() + ")";
        return Stream.concat(
                        caution(
                                "The device is outside the conditions of the grant of " + which,
                                conditions(host, module)),
                        caution("The figures differ from those of " + which, figures(host, module)))
                .toList();
    }

    /** A phrase for each condition that the host does not meet. */
    public static List<String> conditions(Device host, RadioModule module) {
        GrantConditions grant = module.grant();
        List<Radio> own = module.radiosIn(host);
        Set<String> ways = new LinkedHashSet<>();
        for (Radio radio : own) {
            radio.modes().forEach(mode -> gains(host, mode, grant, ways));
            Distance least = grant.leastDistance();
            radio.modes().stream()
                    .map(mode -> Objects.requireNonNullElse(
                            mode.distance(), host.exposure().distance()))
                    .min(Comparator.comparingDouble(Distance::centimetres))
                    .filter(nearest -> least != null && nearest.centimetres() < least.centimetres())
                    .ifPresent(nearest -> ways.add(
                            radio.name() + " is " + nearest + " from people, and the grant asks for " + least));
        }
        if (!grant.withOthers()) {
            company(host, module, ways);
        }
        return List.copyOf(ways);
    }

    /** A phrase for each figure that is not the module's. To leave out a whole band or a weaker mode is no departure. */
    public static List<String> figures(Device host, RadioModule module) {
        List<String> ways = new ArrayList<>();
        module.radiosIn(host).stream()
                .filter(radio -> radio.modes().isEmpty())
                .forEach(radio -> ways.add(radio.name() + " has none of the module's modes"));
        for (Origins radio : Origins.in(host, module)) {
            for (Mode mode : radio.host().modes()) {
                String place = radio.host().name() + ", " + mode.name();
                radio.of(mode).stream()
                        .map(Origin::mode)
                        .max(Levels.BY_STRENGTH)
                        .ifPresentOrElse(
                                own -> differences(mode, own).forEach(way -> ways.add(place + " " + way)),
                                () -> ways.add(place + " is at " + mode.band() + ", where the module has no mode"));
            }
            List<Mode> used = radio.used().map(Origin::mode).toList();
            for (Mode own : radio.home().modes()) {
                used.stream()
                        .filter(other -> other.band().equals(own.band()))
                        .max(Levels.BY_STRENGTH)
                        .filter(strongest -> Levels.strength(own) > Levels.strength(strongest) + Levels.SLACK)
                        .ifPresent(strongest -> ways.add("%s leaves out the stronger mode %s (%s)"
                                .formatted(radio.host().name(), own.name(), Levels.inWords(own))));
            }
        }
        return ways;
    }

    static List<String> differences(Mode mode, Mode own) {
        List<String> ways = new ArrayList<>();
        if (!Levels.samePower(mode, own)) {
            ways.add("has " + Levels.inWords(mode) + ", not " + Levels.inWords(own));
        }
        if (!mode.band().equals(own.band())) {
            ways.add("is at " + mode.band() + ", not " + own.band());
        }
        if (mode.dutyPercent() != own.dutyPercent()) {
            ways.add("has a duty of " + ModeField.DUTY.describe(mode) + ", not " + ModeField.DUTY.describe(own));
        }
        int chains = RadioModule.chains(own);
        if (!mode.gainUnknown() && RadioModule.chains(mode) != chains) {
            ways.add("has a chain count of " + RadioModule.chains(mode) + ", not " + chains);
        } else if (chains > 1 && mode.correlated() != own.correlated()) {
            ways.add(
                    own.correlated()
                            ? "has uncorrelated chains, not correlated ones"
                            : "has correlated chains, not uncorrelated ones");
        }

        return ways;
    }

    private static void gains(Device host, Mode mode, GrantConditions grant, Set<String> ways) {
        for (BandGain limit : grant.limitsIn(mode.band())) {
            Band shared = Band.ofMegahertz(
                    Math.max(limit.band().fromMHz(), mode.band().fromMHz()),
                    Math.min(limit.band().toMHz(), mode.band().toMHz()));
            mode.antennas().stream()
                    .flatMap(name -> host.withAlternatives(name).stream())
                    .filter(antenna -> antenna.gains().stream()
                            .anyMatch(gain -> gain.band().overlaps(shared)))
                    .filter(antenna -> antenna.netGainDbi(shared) > limit.gain().dBi() + Levels.SLACK)
                    .forEach(antenna -> ways.add("antenna %s has %s dBi%s at %s, and the grant allows %s"
                            .formatted(
                                    antenna.name(),
                                    Numbers.exact(Levels.tidy(antenna.netGainDbi(shared))),
                                    antenna.cableLossDb() == 0 ? "" : " after cable loss",
                                    limit.band(),
                                    limit.gain())));
        }
    }

    private static void company(Device host, RadioModule module, Set<String> ways) {
        List<Origins> own = Origins.in(host, module);
        Set<String> ownNames = module.radiosIn(host).stream().map(Radio::name).collect(Collectors.toSet());
        for (List<String> group : host.groups()) {
            List<Origins> sending = own.stream()
                    .filter(radio -> group.contains(radio.host().name())
                            && !radio.host().modes().isEmpty())
                    .toList();
            String others = group.stream()
                    .filter(name -> !ownNames.contains(name)
                            && !host.radio(name).orElseThrow().modes().isEmpty())
                    .collect(Collectors.joining(", "));
            if (!sending.isEmpty() && !others.isEmpty()) {
                ways.add("it transmits together with " + others + ", which the grant does not allow");
            }
            if (Origins.copies(sending) > 1) {
                ways.add("it transmits together with another of its kind, which the grant does not allow");
            }
        }
    }

    private static Stream<Caution> caution(String opening, List<String> ways) {
        String more = ways.size() > NAMED ? "; and " + (ways.size() - NAMED) + " more" : "";
        return ways.isEmpty()
                ? Stream.empty()
                : Stream.of(new Caution(
                        CAUTION,
                        opening + ": " + String.join("; ", ways.subList(0, Math.min(NAMED, ways.size()))) + more
                                + "."));
    }
}
