package dev.farfield.persistence.project;

import dev.farfield.core.evaluation.Share;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.Standing;
import java.io.Serializable;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One revision's status in one market, with the mode to look at first. */
public record MarketStatus(
        String ruleSet,
        Status status,
        @Nullable Double totalRatio,
        @Nullable Double minDistanceCm,
        @Nullable String causeRadio,
        @Nullable String causeMode)
        implements Serializable {

    /** Puts the better first: by status, then by percent of the limit. */
    public static final Comparator<MarketStatus> BY_SEVERITY = Comparator.comparing(MarketStatus::status)
            .thenComparingDouble(each -> Objects.requireNonNullElse(each.totalRatio(), 0.0));

    public static MarketStatus of(Summary summary) {
        Share cause = summary.cause();
        return new MarketStatus(
                summary.ruleSet(),
                Status.parse(summary.verdict().id()),
                summary.totalRatio(),
                summary.minDistanceCm(),
                cause == null ? null : cause.radio(),
                cause == null ? null : cause.mode());
    }

    /** Reads the columns of the view {@code project_cell}, or of a query that names its columns the same. */
    public static MarketStatus read(ResultSet row) throws SQLException {
        return read(row, "");
    }

    /** The same, where each column's name has a prefix. */
    public static MarketStatus read(ResultSet row, String prefix) throws SQLException {
        return new MarketStatus(
                row.getString(prefix + "rule_set"),
                Status.parse(row.getString(prefix + "status")),
                Sql.number(row, prefix + "total_ratio"),
                Sql.number(row, prefix + "min_distance_cm"),
                row.getString(prefix + "cause_radio"),
                row.getString(prefix + "cause_mode"));
    }

    /** With no mode to name, there is nothing to test yet. */
    public boolean incomplete() {
        return status == Status.NEEDS_TESTING && causeMode == null;
    }

    public String label() {
        return incomplete() ? Standing.INCOMPLETE : status.label();
    }

    /** The room left under the limit; negative when over it, and null without a ratio. */
    public @Nullable Double marginDb() {
        return totalRatio == null || totalRatio <= 0 ? null : -10 * Math.log10(totalRatio);
    }
}
