package dev.farfield.web.portfolio;

import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.web.ui.Anchors;
import dev.farfield.web.ui.Formats;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The EL functions of the portfolio's pages. */
public final class Labels {
    private Labels() {}

    /** Those in force first. */
    public static List<Edition> editions() {
        return RuleBook.standard().all().stream()
                .sorted(Comparator.comparing(set -> set.supersededBy().isPresent()))
                .map(RuleSet::edition)
                .toList();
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

    public static boolean overdue(@Nullable LocalDate due) {
        return due != null && due.isBefore(LocalDate.now(ZoneId.systemDefault()));
    }

    /** A change, with its sign. */
    public static String signedDb(@Nullable Object decibels) {
        String shown = Formats.db(decibels);
        return decibels == null
                ? shown
                : (shown.startsWith("-") || shown.equals("0.00") ? "" : "+") + shown.replace('-', '−') + " dB";
    }
}
