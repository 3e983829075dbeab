package dev.farfield.web.library;

import dev.farfield.core.device.Antenna;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.impact.RevisionImpact;
import dev.farfield.persistence.portfolio.Outcome;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.web.ui.Formats;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a change to an antenna or a module would do: the figures that differ, and each revision's result before and after. */
public record Preview(List<FieldChange> changes, List<Row> rows) {

    /** One revision that has it. */
    public record Row(Outcome outcome, RevisionState state, boolean touched, String cause) {

        public String consequence() {
            if (!touched) {
                return "Nothing changes for it";
            }
            if (cause.isEmpty()) {
                return "Keeps its approved record, which has these figures";
            }
            return switch (state) {
                case DRAFT -> "Recomputed";
                case IN_REVIEW -> "Recomputed, and back to draft";
                default -> "Keeps its approved record; flagged as out of date";
            };
        }
    }

    public static Preview of(Antenna before, Antenna after, List<RevisionImpact> impacts) {
        List<FieldChange> changes = Stream.of(
                        new FieldChange("Name", before.name(), after.name()),
                        new FieldChange("Maker", before.maker(), after.maker()),
                        new FieldChange("Part number", before.partNumber(), after.partNumber()),
                        new FieldChange("Type", before.type(), after.type()),
                        new FieldChange(
                                "Size", Objects.toString(before.size(), ""), Objects.toString(after.size(), "")),
                        new FieldChange("Gain", Formats.gains(before), Formats.gains(after)))
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .toList();
        return of(changes, impacts);
    }

    public static Preview of(List<FieldChange> changes, List<RevisionImpact> impacts) {
        List<Row> rows = impacts.stream()
                .map(each -> new Row(outcomeOf(each), each.state(), each.touched(), String.join(" ", each.causes())))
                .sorted(Comparator.comparing(Row::outcome, Outcome.BY_IMPORTANCE))
                .toList();
        return new Preview(changes, rows);
    }

    /** In a market whose verdict gets worse, or else in the one that ends up worst. */
    private static Outcome outcomeOf(RevisionImpact impact) {
        return impact.before().stream()
                .flatMap(before -> impact.after().stream()
                        .filter(after -> after.ruleSet().equals(before.ruleSet()))
                        .map(after -> new Outcome(
                                impact.deviceId(),
                                impact.model(),
                                impact.label(),
                                MarketStatus.of(before),
                                MarketStatus.of(after))))
                .max(Comparator.comparing(Outcome::worse).thenComparing(Outcome::after, MarketStatus.BY_SEVERITY))
                .orElseThrow();
    }

    public long touched() {
        return rows.stream().filter(Row::touched).count();
    }

    /** How many revisions would get a worse verdict. */
    public long worse() {
        return rows.stream().filter(row -> row.outcome().worse()).count();
    }
}
