package dev.farfield.acceptance.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import dev.farfield.acceptance.support.Browsers;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Parts' names are long, and have long words in them. No page may let one push anything out of its box. */
class LongNamesIT {
    // The grid fits itself to a new width a frame or two later.
    private static final String SPILLS = """
            async () => {
              const spills = () => [...document.querySelectorAll('html, .card, .notice, .market-card')]
                .filter(box => box.scrollWidth > box.clientWidth + 1 && getComputedStyle(box).overflowX === 'visible')
                .map(box => `${box.localName}#${box.id}.${box.className} by ${box.scrollWidth - box.clientWidth} px`);
              for (let frame = 0; frame < 60 && spills().length > 0; frame++) await new Promise(requestAnimationFrame);
              return spills();
            }""";

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final List<String> spills = new ArrayList<>();

    @Test
    void stayInTheirBoxesOnEveryPage() {
        MarkedRecords records =
                MarkedRecords.with(Server.unique("Dual band FXP840_07_0055B_MMCX_RA_100MM_REV_C flexible"));
        addAntennasAndAGroup(records);
        Page page = browsers.logIn(Role.ADMINISTRATOR);
        for (String path : War.PACKAGED.pages()) {
            page.navigate(records.pageAddress(path));
            measure(page, path);
        }
        for (String view : List.of("headroom", "gain", "exemptions")) {
            page.navigate(records.pageAddress("/device") + "&view=" + view);
            measure(page, view);
        }
        Browsers.step(page, "long-names");
        assertThat(spills).isEmpty();
    }

    private void measure(Page page, String place) {
        for (int width : List.of(390, 1280)) {
            page.setViewportSize(width, 800);
            for (Object spill : (List<?>) page.evaluate(SPILLS)) {
                spills.add(place + " at " + width + " px: " + spill);
            }
        }
    }

    /** An alternative, and an antenna that could become one: the page names the other antenna beside each. */
    private static void addAntennasAndAGroup(MarkedRecords records) {
        Http engineer = Server.shared().api(Role.ENGINEER);
        String draft = records.routeAddress("/devices/{id}/revisions/{label}");
        String name = records.text();
        ObjectNode file = (ObjectNode) engineer.get(draft).ok().json();
        ObjectNode antenna = file.at("/antennas/0").<ObjectNode>deepCopy().put("partNumber", "");
        file.withArray("/antennas")
                .add(antenna.deepCopy().put("name", name + " 2").put("alternativeTo", name))
                .add(antenna.put("name", name + " 3"));
        ObjectNode radio = file.at("/radios/0").deepCopy();
        file.withArray("/radios").add(radio.put("name", name + " 2"));
        file.putArray("simultaneous").addArray().add(name).add(name + " 2");
        MarkedRecords.atLatest(engineer, draft).put(draft, file).ok();
    }
}
