package dev.farfield.web.review;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.comparison.Comparison;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.report.ReportSources;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import dev.farfield.web.http.RevisionAddress;
import dev.farfield.web.picker.Suggestion;
import dev.farfield.web.ui.Formats;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Backs /compare?from=7:A&amp;to=7:B. A device id alone stands for its current revision. */
@Named
@RequestScoped
public class ComparePage {
    private static final int ENTRIES = 20;

    @Inject
    Revisions revisions;

    @Inject
    HistoryLog history;

    @Inject
    ReportSources reports;

    private Revision from;
    private Revision to;
    private Comparison comparison;
    private List<Choice> choices;
    private List<HistoryEntry> entries;
    private final Typing typed = new Typing();
    private @Nullable Suggestion other;

    /** A revision that either side can be switched to. */
    public record Choice(String address, String name) {}

    @PostConstruct
    void load() {
        from = named("from");
        to = named("to");
        comparison = Comparison.of(from.device(), from.result(), to.device(), to.result());
        choices = (isOneDevice() ? Stream.of(to) : Stream.of(from, to))
                .flatMap(this::choicesLike)
                .toList();
        entries = isOneDevice() ? history.between(from.id(), to.id(), ENTRIES) : List.of();
        typed.put("from", address(from));
        typed.put("to", address(to));
    }

    /** The choice goes into the address, so that it can be bookmarked. */
    public void compare() {
        String first = other == null ? typed.text("from") : Long.toString(other.id());
        Attempt.redirect("/compare?from=" + Formats.url(first) + "&to=" + Formats.url(typed.text("to")));
    }

    public Revision getFrom() {
        return from;
    }

    public Revision getTo() {
        return to;
    }

    public Comparison getComparison() {
        return comparison;
    }

    public List<Choice> getChoices() {
        return choices;
    }

    public List<HistoryEntry> getEntries() {
        return entries;
    }

    public Typing getTyped() {
        return typed;
    }

    public @Nullable Suggestion getOther() {
        return other;
    }

    public void setOther(@Nullable Suggestion other) {
        this.other = other;
    }

    public boolean isOneDevice() {
        return from.deviceId() == to.deviceId();
    }

    /** Whether a change report can lead from the one to the other. */
    public boolean isReportable() {
        return isOneDevice() && reports.approvedBefore(to).contains(from.label());
    }

    public String address(Revision revision) {
        return revision.deviceId() + ":" + revision.label();
    }

    /** Names the model only where the two differ in it. */
    public String name(Revision revision) {
        return (isOneDevice() ? "Revision " : revision.device().identity().model() + " ") + revision.label();
    }

    private Stream<Choice> choicesLike(Revision revision) {
        String model = revision.device().identity().model();
        return revisions.labels(revision.deviceId()).stream()
                .map(label -> new Choice(revision.deviceId() + ":" + label, model + ", revision " + label));
    }

    private Revision named(String side) {
        try {
            return RevisionAddress.parse(side, PageAddress.text(side)).load(revisions);
        } catch (InvalidInputException e) {
            throw new NotFoundException(
                    "The address must name two revisions, as in /compare?from=7:A&to=7:B. Start from a device's Revisions tab.");
        }
    }
}
