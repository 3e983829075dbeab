package dev.farfield.web.device;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.web.ui.Formats;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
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

    public List<Tick> getMarkets() {
        List<String> chosen = page.getDevice().ruleSets();
        return RuleBook.standard().all().stream()
                .map(RuleSet::edition)
                .map(each -> new Tick(each.id(), label(each), chosen.contains(each.id()), superseded(each)))
                .toList();
    }

    private static String label(Edition edition) {
        return edition.name().equals(edition.market()) ? edition.name() : edition.name() + " · " + edition.market();
    }

    /** Empty for an edition that is in force. */
    private static String superseded(Edition edition) {
        RuleBook rules = RuleBook.standard();
        return rules.get(edition.id())
                .supersededBy()
                .map(id -> "Superseded by " + rules.get(id).edition().name())
                .orElse("");
    }

    public List<Map.Entry<Long, String>> getProjects() {
        if (projects == null) {
            projects = List.copyOf(
                    projectList.namesWith(page.getRevision().deviceId()).entrySet());
        }
        return projects;
    }

    /** A row of checkboxes per stated group, with one for each radio. */
    public List<List<Tick>> getGroups() {
        Device device = page.getDevice();
        List<List<String>> stated = device.simultaneous();
        return stated == null
                ? List.of()
                : stated.stream()
                        .map(group -> device.radios().stream()
                                .map(radio -> new Tick(radio.name(), radio.name(), group.contains(radio.name()), ""))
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

    /** The antennas that one click can make this one an alternative to: those that serve a band which it has too. */
    public List<String> replaceable(Antenna antenna) {
        Device device = page.getDevice();
        if (!antenna.alternativeTo().isEmpty()
                || device.withAlternatives(antenna.name()).size() > 1
                || device.modes().anyMatch(mode -> mode.antennas().contains(antenna.name()))) {
            return List.of();
        }
        return device.antennas().stream()
                .filter(other -> !other.equals(antenna) && other.alternativeTo().isEmpty())
                .filter(other -> other.gains().stream()
                        .anyMatch(gain -> antenna.gains().stream()
                                .anyMatch(own -> own.band().overlaps(gain.band()))))
                .map(Antenna::name)
                .toList();
    }

    /** In how many of the modes that may have an alternative it is the one that they are judged with. */
    public String governs(Antenna antenna) {
        if (antenna.alternativeTo().isEmpty()) {
            return "";
        }
        Map<List<String>, Boolean> byMode = new HashMap<>();
        page.getResult().assessments().stream()
                .flatMap(market -> market.modes().stream())
                .forEach(mode -> mode.options().stream()
                        .filter(option -> option.antenna().equals(antenna.name()))
                        .forEach(option -> byMode.put(List.of(mode.radio(), mode.mode()), option.governs())));
        long governed = byMode.values().stream().filter(Boolean::booleanValue).count();
        return byMode.isEmpty()
                ? "Serves no mode yet"
                : "Governs " + governed + " of " + Formats.count(byMode.size(), "mode");
    }
}
