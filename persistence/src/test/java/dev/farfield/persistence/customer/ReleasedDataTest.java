package dev.farfield.persistence.customer;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.db.Database;
import dev.farfield.db.Schema;
import dev.farfield.db.TestDatabase;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.frozen.FrozenCheck;
import dev.farfield.persistence.portfolio.CustomerList;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.ReportMatch;
import dev.farfield.persistence.portfolio.Search;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the migration makes of the backup that release 1.0.0 left. */
class ReleasedDataTest {
    @RegisterExtension
    static final TestLab LAB =
            TestLab.restoredFrom(Path.of("../acceptance/src/test/resources/release-backups/1.0.0/backup.zip"));

    @Test
    void eachCustomerTextIsNowACustomerWithItsProjects() {
        List<String> texts = LAB.column("select distinct customer from project where customer <> ''");

        assertThat(texts).isNotEmpty();
        assertThat(LAB.column("select name from customer")).containsExactlyInAnyOrderElementsOf(texts);
        for (String text : texts) {
            long id = LAB.get(Customers.class).named(text).orElseThrow().id();
            assertThat(LAB.get(CustomerList.class)
                            .projects(id, ListQuery.of(Map.of()))
                            .rows())
                    .isNotEmpty()
                    .allMatch(project -> project.customer().equals(text));
        }
        assertThat(LAB.column("select id from project where (customer = '') <> (customer_id is null)"))
                .isEmpty();
        assertThat(LAB.get(Customers.class)
                        .create(ENGINEER, CustomerDetails.named("Next"), null)
                        .id())
                .isGreaterThan(texts.size());
    }

    @Test
    void approvedRevisionsStillMatchTheirHashesAndReportsAreFoundByNumber() {
        assertThat(LAB.column("select revision_id from frozen_revision"))
                .isNotEmpty()
                .allSatisfy(id -> {
                    Revision frozen = LAB.get(Revisions.class).load(Long.parseLong(id));
                    LAB.inTransaction(() -> {
                        LAB.get(FrozenCheck.class).require(frozen.id(), frozen.device());
                        return frozen;
                    });
                });
        assertThat(LAB.column("select number from issued_report"))
                .isNotEmpty()
                .allSatisfy(number -> assertThat(
                                LAB.get(Search.class).find(number.substring(2)).reports())
                        .extracting(ReportMatch::number)
                        .containsExactly(number));
    }

    @Test
    void nothingIsASetbackYet() {
        assertThat(
                        LAB.column(
                                "select level = accepted from project_device left join project_watch using (project_id, device_id)"))
                .containsOnly("t");
    }

    @Test
    void textsThatDifferOnlyInCapitalsBecomeOneCustomerAndStayAsTheyAre() {
        Database released = TestDatabase.empty();
        new Schema(released).migrateTo(4);
        TestDatabase.execute(released, """
                insert into project (id, version, name, customer, owner, notes, rule_sets, archived)
                select id, 0, 'P', customer, '', '', '{fcc}', false
                from unnest(array['ACME', 'Acme', 'Acme', '', 'Acme Inc']) with ordinality as typed (customer, id)""");

        new Schema(released).migrate();

        assertThat(TestDatabase.query(released, """
                select string_agg(concat(customer, '>', c.name), ',' order by p.id)
                from project p left join customer c on c.id = customer_id""")).isEqualTo("ACME>Acme,Acme>Acme,Acme>Acme,>,Acme Inc>Acme Inc");
    }
}
