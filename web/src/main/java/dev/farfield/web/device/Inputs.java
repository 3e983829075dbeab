package dev.farfield.web.device;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Collectors;

/** The inputs around the grid: markets, antennas and the groups of radios. */
@Named
@RequestScoped
public class Inputs {
    @Inject
    DevicePage page;

    /** A checkbox. */
    public record Choice(String id, String label, boolean ticked) {}

    public List<Edition> getEditions() {
        return RuleBook.standard().all().stream().map(RuleSet::edition).toList();
    }

    public List<Choice> getMarkets() {
        List<String> chosen = page.getDevice().ruleSets();
        return getEditions().stream()
                .map(each -> new Choice(each.id(), each.name() + " · " + each.market(), chosen.contains(each.id())))
                .toList();
    }

    /** A row of checkboxes per stated group, with one for each radio. */
    public List<List<Choice>> getGroups() {
        Device device = page.getDevice();
        List<List<String>> stated = device.simultaneous();
        return stated == null
                ? List.of()
                : stated.stream()
                        .map(group -> device.radios().stream()
                                .map(radio -> new Choice(radio.name(), radio.name(), group.contains(radio.name())))
                                .toList())
                        .toList();
    }

    /** The radios that are in no group. */
    public String getAlone() {
        Device device = page.getDevice();
        List<List<String>> stated = device.simultaneous();
        return stated == null
                ? ""
                : device.groups().stream().skip(stated.size()).map(List::getFirst).collect(Collectors.joining(", "));
    }

    public String gains(Antenna antenna) {
        return antenna.gains().stream().map(BandGain::toString).collect(Collectors.joining("; "));
    }
}
