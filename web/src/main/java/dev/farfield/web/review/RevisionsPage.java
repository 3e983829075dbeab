package dev.farfield.web.review;

import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionOverview;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.portfolio.Lookalikes;
import dev.farfield.persistence.report.ReportSources;
import dev.farfield.persistence.report.ReportSources.Grant;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import dev.farfield.web.ui.Axis;
import dev.farfield.web.ui.LineChart;
import dev.farfield.web.ui.Point;
import dev.farfield.web.ui.Series;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Backs /revisions: a device's revisions over time, and starting a revision or a device from one. */
@Named
@RequestScoped
public class RevisionsPage {

    @Inject
    Lookalikes lookalikes;

    @Inject
    CurrentUser user;

    @Inject
    Revisions revisions;

    @Inject
    Devices devices;

    @Inject
    ReportSources reports;

    private final Typing typed = new Typing();
    private Revision current;
    private List<RevisionOverview> timeline;
    private List<Edition> markets;
    private List<Grant> grants;

    @PostConstruct
    void load() {
        current = revisions.load(PageAddress.id("id"), null);
        typed.put("from", current.label());
        timeline = revisions.timeline(current.deviceId());
        grants = reports.grants(current);
        markets = timeline.reversed().stream()
                .flatMap(revision -> revision.summaries().stream())
                .map(Summary::ruleSet)
                .distinct()
                .map(id -> RuleBook.standard().get(id).edition())
                .toList();
    }

    public void revise() {
        open(
                "Started a new revision from " + typed.text("from") + ".",
                () -> devices.newRevision(user.actor(), current.deviceId(), typed.text("from"), typed.reason()));
    }

    public void copy() {
        open("Created the device. Give it its own FCC ID and IC number.", () -> {
            Revision copy =
                    devices.copy(user.actor(), current.deviceId(), typed.text("from"), typed.text("model"), null);
            lookalikes.ofDevices(List.of(copy.deviceId())).forEach(Attempt::warn);
            return copy;
        });
    }

    private static void open(String done, Supplier<Revision> made) {
        Attempt.run(() -> Attempt.leave(done, PageAddress.of("/device", made.get())));
    }

    public Typing getTyped() {
        return typed;
    }

    public Revision getCurrent() {
        return current;
    }

    public List<RevisionOverview> getNewestFirst() {
        return timeline.reversed();
    }

    public List<Edition> getMarkets() {
        return markets;
    }

    /** The label of the revision before this one; empty for the first. */
    public String before(RevisionOverview revision) {
        int index = timeline.indexOf(revision);
        return index == 0 ? "" : timeline.get(index - 1).label();
    }

    public List<Grant> grantsFor(RevisionOverview revision) {
        return grants.stream()
                .filter(grant -> grant.revision().equals(revision.label()))
                .toList();
    }

    public LineChart getChart() {
        List<Series> lines = markets.stream()
                .map(market -> new Series(
                        market.name(),
                        IntStream.range(0, timeline.size())
                                .mapToObj(i ->
                                        new Point(i, percent(timeline.get(i).summary(market.id()))))
                                .toList()))
                .toList();
        List<String> labels = timeline.stream().map(RevisionOverview::label).toList();
        return new LineChart(
                "Percent of limit by revision, for each market",
                Axis.categories("Revision", labels),
                Axis.linear("% of limit"),
                lines,
                100.0);
    }

    // The chart leaves a gap for NaN.
    private static double percent(@Nullable Summary summary) {
        Double ratio = summary == null ? null : summary.totalRatio();
        return ratio == null ? Double.NaN : ratio * 100;
    }
}
