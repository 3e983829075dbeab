package dev.farfield.web.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class DisplayTest {
    @Test
    void aMissingResultIsNeverZeroOrAPass() {
        assertThat(Formats.percent(null)).isEqualTo("–");
        assertThat(Formats.percent(OptionalDouble.empty())).isEqualTo("–");
        assertThat(Formats.distance(Double.NaN)).isEqualTo("–");
        assertThat(Formats.verdict(null)).isEqualTo("Not evaluated");
    }

    @Test
    void roundsTowardsSafety() {
        assertThat(Formats.percent(1.00001)).isEqualTo("100.1 %");
        assertThat(Formats.distance(20.001)).isEqualTo("20.1 cm");
        assertThat(Formats.distance(9.61)).isEqualTo("9.7 cm");
        assertThat(Formats.atMost(3.019)).isEqualTo("3.01");
    }

    @Test
    void differentNamesGetDifferentAnchors() {
        assertThat(Anchors.modeAnchor("a-b", "c")).isNotEqualTo(Anchors.modeAnchor("a", "b-c"));
        assertThat(Anchors.modeAnchor("Wi-Fi", "802.11 \"n\"")).matches("[\\w-]+");
    }

    @Test
    void aChartNamesItsCategoriesAndBreaksItsLineAtAGap() {
        Series line = new Series("FCC", List.of(new Point(0, 10), new Point(1, Double.NaN), new Point(2, 20)));

        String json = ChartJson.json(new LineChart(
                "Title", Axis.categories("Revision", List.of("A", "B", "C")), Axis.linear("%"), List.of(line), 100.0));

        assertThat(json).contains("""
                [{"x":"A","y":10.0},{"x":"B","y":null},{"x":"C","y":20.0}]""", "\"limit\":100.0");
    }

    @Test
    void aLogarithmicAxisLeavesOutWhatItCannotShow() {
        Series line = new Series("FCC", List.of(new Point(0, 5), new Point(1, 0), new Point(2, 20)));

        assertThat(ChartJson.json(new LineChart("Title", Axis.log("cm"), Axis.log("%"), List.of(line), null)))
                .contains("""
                        [{"x":1.0,"y":null},{"x":2.0,"y":20.0}]""");
    }
}
