package dev.farfield.web.portfolio;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.Status;
import dev.farfield.web.ui.Anchors;
import dev.farfield.web.ui.Formats;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The EL functions of the portfolio's pages. */
public final class Labels {
    private Labels() {}

    public static List<Edition> editions() {
        return RuleBook.standard().all().stream().map(RuleSet::edition).toList();
    }

    /** A rule set's short name. One that this release no longer has is shown by its id. */
    public static String market(String ruleSet) {
        RuleBook rules = RuleBook.standard();
        return rules.ids().contains(ruleSet) ? rules.get(ruleSet).edition().name() : ruleSet;
    }

    public static String markets(List<String> ruleSets) {
        return ruleSets.stream().map(Labels::market).collect(Collectors.joining(", "));
    }

    public static String statusIcon(Status status) {
        return status == Status.NOT_ASSESSED ? "question-circle" : Formats.verdictIcon(status);
    }

    /** The radio and mode that decide a result; empty where there is none. */
    public static String cause(MarketStatus standing) {
        return standing.causeMode() == null ? "" : standing.causeRadio() + " · " + standing.causeMode();
    }

    /** The device page, at the mode that decides the result. */
    public static String causeUrl(long deviceId, String revision, MarketStatus standing) {
        String anchor = standing.causeMode() == null
                ? ""
                : "#" + Anchors.modeAnchor(standing.causeRadio(), standing.causeMode());
        return "/device?id=" + deviceId + "&revision=" + Formats.url(revision) + anchor;
    }

    /** The FCC ID and IC number that a device has. */
    public static String identifiers(DeviceRow device) {
        String fcc = device.fccId().isEmpty() ? "" : "FCC ID " + device.fccId();
        return device.icNumber().isEmpty() ? fcc : (fcc.isEmpty() ? "" : fcc + " · ") + "IC " + device.icNumber();
    }

    public static String gains(Antenna antenna) {
        return antenna.gains().stream().map(BandGain::toString).collect(Collectors.joining("; "));
    }

    public static boolean overdue(@Nullable LocalDate due) {
        return due != null && due.isBefore(LocalDate.now(ZoneId.systemDefault()));
    }

    /** A gain or loss of margin, with its sign. */
    public static String signedDb(@Nullable Object decibels) {
        String shown = Formats.db(decibels);
        return decibels == null ? shown : (shown.startsWith("-") || shown.equals("0.00") ? "" : "+") + shown + " dB";
    }
}
