package dev.farfield.persistence.portfolio;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.project.ProjectDetails;
import dev.farfield.persistence.project.TestProjects;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListsTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final Antenna WHIP =
            new Antenna("Whip", "Aerials Ltd", "WH-24", "Dipole", null, 0, List.of(BandGain.of(2400, 2500, 5)));

    private static Revision alpha;

    @BeforeAll
    static void fill() {
        Identity identity = new Identity("alpha", "Müller", "2ABC-GW1", "1234A-GW1", "A");
        alpha = TestDevices.approve(
                LAB,
                TestDevices.create(LAB, TestDevices.device("alpha", WHIP, 1).withIdentity(identity)));
        LAB.get(Devices.class).newRevision(ENGINEER, alpha.deviceId(), "A", null);
        TestProjects.draft(LAB, "Beta 100%", 40);
        TestProjects.draft(LAB, "gamma_1", 10);
        TestDevices.create(LAB, Device.of(Identity.of("Delta")));
        LAB.get(Devices.class)
                .archive(ENGINEER, TestProjects.draft(LAB, "Retired", 20).deviceId(), true, null);
        TestProjects.create(LAB, new ProjectDetails("Harbour", "O'Neill Marine", "", null, "", List.of("fcc")), alpha);
    }

    @Test
    void sortsWithoutRegardToCaseAndPages() {
        assertThat(models()).containsExactly("alpha", "Beta 100%", "Delta", "gamma_1");
        assertThat(models("sort", "-model", "size", "3", "page", "2")).containsExactly("alpha");
        assertThat(models("sort", "-percent")).containsExactly("Beta 100%", "alpha", "gamma_1", "Delta");
        assertThat(models("sort", "-verdict")).startsWith("Beta 100%", "Delta");
        assertThat(devices("size", "3")).extracting(Page::total, Page::more).containsExactly(4L, true);
        assertThat(devices("size", "2", "page", "2"))
                .extracting(Page::total, Page::more)
                .containsExactly(4L, false);
        assertThat(devices("page", "9")).extracting(Page::total, Page::rows).containsExactly(4L, List.of());
        assertThat(LAB.get(DeviceList.class)
                        .page(query("size", "1", "page", "3").unpaged())
                        .rows())
                .hasSize(4);
    }

    @Test
    void everyOrderOfEveryListHasAllItsRows() {
        for (String sign : List.of("", "-")) {
            DeviceList.SORTS
                    .keySet()
                    .forEach(sort -> assertThat(models("sort", sign + sort)).hasSize(4));
            ProjectList.SORTS
                    .keySet()
                    .forEach(sort -> assertThat(LAB.get(ProjectList.class)
                                    .page(query("sort", sign + sort))
                                    .rows())
                            .hasSize(1));
            AntennaList.SORTS
                    .keySet()
                    .forEach(sort -> assertThat(LAB.get(AntennaList.class)
                                    .page(query("sort", sign + sort))
                                    .rows())
                            .hasSize(4));
        }
    }

    @Test
    void filtersCombine() {
        assertThat(models("archived", "true")).containsExactly("Retired");
        assertThat(models("status", "passing", "state", "draft", "q", "mm")).containsExactly("gamma_1");
        assertThat(models("state", "approved")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "LPH,alpha",
        "abc-g,alpha",
        "34a-,alpha",
        "MÜLL,alpha",
        "gw1 müller,alpha",
        "%,Beta 100%",
        "00%,Beta 100%",
        "a_1,gamma_1",
        "tire,Retired"
    })
    void findsDevicesByPartOfTheText(String text, String model) {
        assertThat(LAB.get(Search.class).find(text).devices())
                .extracting(DeviceRow::model)
                .containsExactly(model);
    }

    @Test
    void findsProjectsAndAntennas() {
        Search search = LAB.get(Search.class);
        assertThat(search.find("o'nei").projects()).extracting(ProjectRow::name).containsExactly("Harbour");
        assertThat(search.find("arbo").projects()).hasSize(1);
        assertThat(search.find("h-24").antennas())
                .extracting(AntennaRow::antenna, AntennaRow::devices)
                .containsExactly(tuple(WHIP, 1));
        assertThat(List.of("", " ", "\\", "?", "%%%", "___", "ab\\", "' or ''='"))
                .allMatch(text -> search.find(text).none());
    }

    @Test
    void tellsWhereThingsAreUsed() {
        assertThat(LAB.get(AntennaList.class)
                        .uses(alpha.catalogueIds().get("Whip"), query())
                        .rows())
                .extracting(UseRow::revision, UseRow::state, UseRow::current)
                .containsExactly(tuple("B", RevisionState.DRAFT, true), tuple("A", RevisionState.APPROVED, false));
        assertThat(LAB.get(ProjectList.class).namesWith(alpha.deviceId()).values())
                .containsExactly("Harbour");
    }

    @ParameterizedTest
    @CsvSource({
        "sort,id; select",
        "status,red",
        "state,done",
        "page,0",
        "page,99999999999",
        "size,501",
        "archived,perhaps",
        "q,a\0b"
    })
    void refusesAFilterItDoesNotKnow(String name, String value) {
        assertThatThrownBy(() -> devices(name, value))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(name + ":");
    }

    private static List<String> models(String... parameters) {
        return devices(parameters).rows().stream().map(DeviceRow::model).toList();
    }

    private static Page<DeviceRow> devices(String... parameters) {
        return LAB.get(DeviceList.class).page(query(parameters));
    }

    private static ListQuery query(String... pairs) {
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            parameters.put(pairs[i], pairs[i + 1]);
        }
        return ListQuery.of(parameters);
    }
}
