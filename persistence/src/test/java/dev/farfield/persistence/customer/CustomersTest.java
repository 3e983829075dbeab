package dev.farfield.persistence.customer;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Power;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.evidence.Attachments;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.portfolio.CustomerList;
import dev.farfield.persistence.portfolio.CustomerRow;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.persistence.portfolio.Search;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDetails;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.TestProjects;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CustomersTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final ListQuery ALL = ListQuery.of(Map.of());

    private final Customers customers = LAB.get(Customers.class);
    private final Projects projects = LAB.get(Projects.class);

    @Test
    void aProjectsTextMakesOrFindsItsCustomerAndComesBackAsTyped() {
        Revision shared = TestProjects.draft(LAB, "Meter", 20);
        Project first = TestProjects.create(LAB, details("Acme Ltd"), shared);
        Project second = TestProjects.create(LAB, details(" ACME  ltd"), shared, TestProjects.draft(LAB, "Hub", 20));

        assertThat(second.customerId()).isNotNull().isEqualTo(first.customerId());
        assertThat(second.details().customer()).isEqualTo("ACME ltd");
        CustomerList list = LAB.get(CustomerList.class);
        assertThat(list.page(ListQuery.of(Map.of("q", "acme"))).rows())
                .extracting(CustomerRow::name, CustomerRow::projects, CustomerRow::devices)
                .containsExactly(tuple("Acme Ltd", 2, 2));
        assertThat(list.devices(first.customerId(), ALL).rows())
                .extracting(DeviceRow::model)
                .containsExactly("Hub", "Meter");

        assertThat(projects.update(ENGINEER, second.id(), second.version(), details(""), null)
                        .customerId())
                .isNull();
        assertThat(list.projects(first.customerId(), ALL).rows())
                .extracting(ProjectRow::id)
                .containsExactly(first.id());
    }

    @Test
    void aNewNameReachesItsProjectsAndTheirOpenForms() {
        Project project = TestProjects.create(LAB, details("Old name"));
        CustomerDetails renamed =
                new CustomerDetails("New name", "1 Quay\r\nPort", "Sales desk", "sales@new.example", "");

        Customer changed = customers.update(ENGINEER, project.customerId(), 0, renamed, "Merger");

        assertThat(changed.version()).isEqualTo(1);
        assertThat(customers.named("new NAME").orElseThrow().details().address())
                .isEqualTo("1 Quay\nPort");
        assertThat(projects.load(project.id()).details().customer()).isEqualTo("New name");
        assertThatThrownBy(() -> projects.update(ENGINEER, project.id(), project.version(), project.details(), null))
                .isInstanceOf(StaleEditException.class);
        assertThatThrownBy(() -> customers.update(ENGINEER, changed.id(), 0, renamed, null))
                .isInstanceOf(StaleEditException.class);
        assertThat(LAB.get(HistoryLog.class)
                        .of(Subject.Kind.CUSTOMER, changed.id(), null, 9)
                        .getFirst()
                        .changes())
                .contains(new FieldChange("Name", "Old name", "New name"));
        assertThat(LAB.get(Search.class).find("sales desk").customers())
                .extracting(CustomerRow::id)
                .containsExactly(changed.id());
    }

    @Test
    void refusesViewersTakenNamesAndChangesToArchivedOnes() {
        Customer taken = customers.create(ENGINEER, CustomerDetails.named("Taken"), null);
        Customer other = customers.create(ENGINEER, CustomerDetails.named("Other"), null);
        Customer archived = customers.archive(ENGINEER, taken.id(), true, null);

        assertThatThrownBy(() -> customers.create(VIEWER, CustomerDetails.named("Free"), null))
                .isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> customers.update(ENGINEER, other.id(), 0, CustomerDetails.named("TAKEN"), null))
                .hasMessage("name: is taken by the archived customer Taken");
        assertThatThrownBy(() -> customers.update(ENGINEER, taken.id(), archived.version(), taken.details(), null))
                .isInstanceOf(RefusedException.class);
    }

    @Test
    void projectsThatNameANewCustomerAtOnceShareIt() {
        assertThat(IntStream.range(0, 6)
                        .parallel()
                        .mapToObj(n -> projects.create(ENGINEER, details("At once"), null)
                                .customerId())
                        .distinct())
                .hasSize(1);
    }

    /** Random characters do not compress, so each takes its three bytes in an index. */
    @Test
    void theLongestNamesInCjkFitEveryIndex() {
        Random random = new Random(1);
        Supplier<String> name =
                () -> new String(random.ints(200, 0x4E00, 0x9FFF).toArray(), 0, 200);
        Antenna antenna = new Antenna(
                name.get(), name.get(), name.get(), name.get(), null, 0, List.of(BandGain.of(2400, 2500, 2)));
        Mode mode = Mode.of(
                name.get(), TestDevices.WIFI, new ModePower.Conducted(Power.ofDbm(20)), List.of(antenna.name()));
        Revision draft = TestDevices.create(
                LAB,
                Device.of(new Identity(
                                name.get(),
                                name.get(),
                                name.get(),
                                name.get(),
                                name.get().substring(160)))
                        .withAntennas(List.of(antenna))
                        .withRadios(List.of(new Radio(name.get(), name.get(), List.of(mode)))));
        Project project = TestProjects.create(
                LAB, new ProjectDetails(name.get(), name.get(), name.get(), null, "", List.of("fcc")), draft);
        customers.update(
                ENGINEER,
                project.customerId(),
                0,
                new CustomerDetails(name.get(), name.get(), name.get(), "", name.get()),
                null);
        LAB.get(Attachments.class).keep(ENGINEER, draft.deviceId(), draft.label(), name.get(), new byte[1]);

        Search search = LAB.get(Search.class);
        assertThat(search.find(draft.device().identity().icNumber()).devices()).hasSize(1);
        assertThat(search.find(draft.device().radios().getFirst().moduleFccId()).hosts())
                .hasSize(1);
        assertThat(search.find(project.details().owner()).projects()).hasSize(1);
    }

    private static ProjectDetails details(String customer) {
        return new ProjectDetails("Project", customer, "", null, "", List.of("fcc"));
    }
}
