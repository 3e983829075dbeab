package dev.farfield.persistence.portfolio;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.project.Status;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ExamplesTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final LocalDate TODAY = LocalDate.of(2027, 1, 4);

    @Test
    void loadsAllOrNothingAndOnlyOnce() {
        Examples examples = LAB.get(Examples.class);
        assertThatThrownBy(() -> examples.load(VIEWER, ExamplesTest::file, TODAY))
                .isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> examples.load(
                        ENGINEER, name -> name.equals("story/C") ? TestDevices.device("") : file(name), TODAY))
                .isInstanceOf(InvalidInputException.class);
        assertThat(
                        LAB.column(
                                "select id from device union all select id from antenna union all select id from history_entry"))
                .isEmpty();

        examples.load(ENGINEER, ExamplesTest::file, TODAY);
        LAB.execute("update project set name = name || ', renamed'");
        assertThatThrownBy(() -> examples.load(ENGINEER, ExamplesTest::file, TODAY))
                .isInstanceOf(RefusedException.class);
        assertThat(LAB.column("select id from device")).hasSize(10);
        assertThat(LAB.get(Dashboards.class).current().projects())
                .extracting(ProjectRow::status)
                .containsExactly(Status.FAIL, Status.PASS);
        assertThat(LAB.get(Dashboards.class).current().failing())
                .as("the revision that fails the project is counted, and shown")
                .extracting(DeviceRow::model, row -> row.other().headline())
                .containsExactly(tuple("story", "Revision B: Fails as a draft"));
        assertThat(LAB.column("select state from revision where model = 'story' order by number"))
                .containsExactly("approved", "draft", "in-review");
        assertThat(LAB.column("select approved_by from frozen_revision")).containsExactly("(example reviewer)");
        assertThat(LAB.get(ModuleList.class).page(ListQuery.of(Map.of())).rows())
                .map(ModuleRow::devices)
                .containsExactly(1);
        assertThat(LAB.column("select username from account")).isEmpty();
        assertThat(LAB.column("select address from customer"))
                .singleElement()
                .asString()
                .isNotEmpty();
        assertThat(LAB.column("select label from attachment join revision r on r.id = revision_id order by 1"))
                .containsExactly("A", "B", "C");
        assertThat(LAB.column("select label from review_comment join revision r on r.id = revision_id"))
                .containsExactly("B");
    }

    private static Device file(String name) {
        return TestDevices.withPower(TestDevices.device(name.split("/", -1)[0]), name.equals("story/B") ? 34 : 20);
    }
}
