package dev.farfield.web.device;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.persistence.portfolio.ProjectList;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The inputs around the grid: markets, antennas, the groups of radios, and the projects that list the device. */
@Named
@RequestScoped
public class Inputs {
    @Inject
    DevicePage page;

    @Inject
    ProjectList projectList;

    private @Nullable List<Map.Entry<Long, String>> projects;

    /** A checkbox. */
    public record Choice(String id, String label, boolean ticked) {}

    public List<Edition> getEditions() {
        return RuleBook.standard().all().stream().map(RuleSet::edition).toList();
    }

    public List<Choice> getMarkets() {
        List<String> chosen = page.getDevice().ruleSets();
        return getEditions().stream()
                .map(each -> new Choice(each.id(), label(each), chosen.contains(each.id())))
                .toList();
    }

    public String label(Edition edition) {
        return edition.name().equals(edition.market()) ? edition.name() : edition.name() + " · " + edition.market();
    }

    public List<Map.Entry<Long, String>> getProjects() {
        if (projects == null) {
            projects = List.copyOf(
                    projectList.namesWith(page.getRevision().deviceId()).entrySet());
        }
        return projects;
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
                : device.groups().stream()
                        .skip(stated.size())
                        .map(List::getFirst)
                        .collect(Collectors.joining(", "));
    }

    public String gains(Antenna antenna) {
        return antenna.gains().stream().map(BandGain::toString).collect(Collectors.joining("; "));
    }
}
