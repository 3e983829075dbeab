package dev.farfield.persistence.portfolio;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import dev.farfield.core.module.GrantConditions;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.module.Modules;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ExamplesInUsedLabTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    @Test
    void theLabsOwnAntennaAndModuleOfTheSameNumbersStayAsTheyAreAndNobodyGetsMail() {
        Device own = device("Own", 5);
        Radio radio = new Radio("Wi-Fi", "EXAMPLE-LTE1", own.radios().getFirst().modes());
        own = own.withRadios(List.of(radio));
        GrantConditions grant = GrantConditions.asAssessed(own, List.of(radio));
        LAB.get(Modules.class)
                .create(ENGINEER, new RadioModule("Own", "", "EXAMPLE-LTE1", "", List.of(radio), grant), null);
        Revision approved = TestDevices.approve(LAB, TestDevices.create(LAB, own));
        LAB.execute("insert into account (username, role, password_hash) values ('checker', 'REVIEWER', '')");
        LAB.execute("insert into mail_choice select id, 0, 'checker@example.com', true from account");
        String records = """
                select a::text from antenna a where gain_dbi[1] = 5 union all select m::text from module m
                union all select r::text from revision r where model = 'Own'""";
        List<String> before = LAB.column(records);

        LAB.get(Examples.class).load(ENGINEER, name -> device(name.split("/", -1)[0], 2), LocalDate.of(2027, 1, 4));

        assertThat(LAB.column(records)).hasSize(3).isEqualTo(before);
        assertThat(TestDevices.reload(LAB, approved).standing().stillTrue()).isTrue();
        assertThat(LAB.get(Modules.class).hosts("EXAMPLE-LTE1")).containsExactly(approved.id());
        assertThat(LAB.column("select id from device")).hasSize(11);
        assertThat(LAB.column("select subject from mail")).isEmpty();
    }

    private static Device device(String model, double dBi) {
        Antenna whip = new Antenna("Whip", "Example", "EX-WH-3", "", null, 0, List.of(BandGain.of(2400, 2500, dBi)));
        return TestDevices.device(model, whip, 1);
    }
}
