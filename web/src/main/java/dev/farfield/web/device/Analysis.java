package dev.farfield.web.device;

import dev.farfield.core.Numbers;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.web.ui.Formats;
import dev.farfield.web.ui.LineChart;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results under the grid. Only the view that is open is built and drawn. */
@Named
@RequestScoped
public class Analysis {
    private static final List<String> VIEWS = List.of("shares", "headroom", "gain", "exemptions");

    @Inject
    DevicePage page;

    /** A radio's part of a bar: where it starts and how wide it is, in percent of the bar. */
    public record Segment(Share share, int colour, double start, double width) {}

    /** A market's worst combination as a bar, on which the limit stands at the given percent. */
    public record Bar(Assessment market, List<Segment> segments, double limitAt) {}

    public String getView() {
        String view = page.typed().text("view");
        return VIEWS.contains(view) ? view : VIEWS.getFirst();
    }

    /** The market whose headroom, gains or exemptions are listed. */
    public Assessment getMarket() {
        Result result = page.getResult();
        return result.assessment(page.typed().text("viewMarket"))
                .orElse(result.assessments().getFirst());
    }

    public List<FindingLine> getFindings() {
        if (page.getRevision().standing().incomplete()) {
            return List.of();
        }
        List<FindingLine> findings = new ArrayList<>(FindingLine.in(page.getResult()));
        if (page.getRevision().editable()) {
            page.getResult().assessments().forEach(market -> findings.addAll(otherEditions(market)));
        }
        return findings;
    }

    private List<FindingLine> otherEditions(Assessment market) {
        RuleBook rules = RuleBook.standard();
        Stream<String> passing = new Evaluator(rules)
                .editionsThatWouldPass(page.getDevice(), market).stream()
                        .map(other -> "It would pass under " + other.name()
                                + ", which this market also accepts. Choose it under Markets.");
        Stream<String> later = rules.get(market.ruleSet()).supersededBy().stream()
                .filter(id -> !page.getDevice().ruleSets().contains(id))
                .map(id -> "This edition is superseded by "
                        + rules.get(id).edition().name() + ".");
        return Stream.concat(passing, later)
                .map(note ->
                        new FindingLine(FindingLine.NOTE, note, market.edition().name()))
                .toList();
    }

    public List<VerdictCard> getCards() {
        return page.getResult().assessments().stream()
                .map(market -> VerdictCard.of(page.getRevision(), market))
                .toList();
    }

    /** None where the far field decides no market. */
    public List<LineChart> getChart() {
        return TotalByDistance.of(page.getResult()).stream().toList();
    }

    /** Empty where the far field does not decide. */
    public String minimumDistances(Assessment market) {
        return VerdictCard.farField(market) && market.generalMinDistanceCm() != null
                ? "Minimum distance: %s general, %s occupational"
                        .formatted(
                                Formats.distance(market.generalMinDistanceCm()),
                                Formats.distance(market.occupationalMinDistanceCm()))
                : "";
    }

    /** A largest gain, which is infinite where any gain passes. */
    public String gain(@Nullable Object dbi) {
        return dbi instanceof Double figure && figure.isInfinite() ? "Any" : Formats.atMost(dbi);
    }

    public List<Bar> getBars() {
        return page.getResult().assessments().stream().map(this::bar).toList();
    }

    public String modes(Combination combination) {
        return VerdictCard.names(combination.shares());
    }

    public String comparedMw(ModeResult mode) {
        Exemption exemption = mode.exemption();
        return exemption == null ? Formats.MISSING : Numbers.against(exemption.comparedMw(), exemption.thresholdMw());
    }

    private Bar bar(Assessment market) {
        Double total = market.totalRatio();
        double full = Math.max(1, total == null ? 0 : total);
        List<String> radios =
                page.getDevice().radios().stream().map(radio -> radio.name()).toList();
        List<Segment> segments = new ArrayList<>();
        double start = 0;
        for (Share share : market.worstCase()) {
            Double ratio = share.ratio();
            double width = ratio == null ? 0 : 100 * ratio / full;
            segments.add(new Segment(share, radios.indexOf(share.radio()) % 9, start, width));
            start += width;
        }
        return new Bar(market, segments, 100 / full);
    }
}
