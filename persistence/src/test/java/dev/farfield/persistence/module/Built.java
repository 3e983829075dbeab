package dev.farfield.persistence.module;

import static dev.farfield.persistence.TestLab.ENGINEER;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.module.GrantConditions;
import dev.farfield.core.module.RadioModule;
import dev.farfield.core.quantity.Power;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.device.ModuleFit;
import dev.farfield.persistence.device.ModuleHosts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.impact.ModuleChanges;
import java.util.List;

/**
 * A module with one mode of 30 dBm, and a catalogue antenna of 2 dBi. At 20 cm under the FCC's rules a host's ratio is
 * 1000 mW × 10^0.2 / (4π × 400 cm²) = 0.315, and with 36 dBm it is 1.255.
 */
final class Built {
    final TestLab lab;
    final String name;
    final long id;
    final long antennaId;

    Built(TestLab lab, String name) {
        this.lab = lab;
        this.name = name;
        id = lab.get(Modules.class)
                .create(ENGINEER, module(name, mode("11b", 30)), null)
                .id();
        antennaId = lab.get(Antennas.class)
                .create(ENGINEER, TestDevices.antenna(name + " whip", 2), null)
                .id();
    }

    static Mode mode(String name, double dBm) {
        return Mode.of(name, TestDevices.WIFI, new ModePower.Conducted(Power.ofDbm(dBm)), List.of());
    }

    static RadioModule module(String name, Mode... modes) {
        return new RadioModule(
                name, "Maker", "2ABCD-" + name, "", List.of(Radio.of("Wi-Fi", List.of(modes))), GrantConditions.NONE);
    }

    LibraryModule entry() {
        return lab.get(Modules.class).load(id);
    }

    ModuleFit fit() {
        return ModuleFit.whole(entry(), antennaId, 0);
    }

    Revision host(String model) {
        return lab.get(ModuleHosts.class).create(ENGINEER, Device.of(Identity.of(model)), fit(), null);
    }

    void power(double dBm) {
        modes(mode("11b", dBm));
    }

    void modes(Mode... modes) {
        change(ENGINEER, module(name, modes));
    }

    void change(Actor actor, RadioModule changed) {
        lab.get(ModuleChanges.class).save(actor, id, entry().version(), changed, null);
    }

    static List<String> cautions(Revision revision) {
        return revision.result().assessments().getFirst().cautions().stream()
                .filter(caution -> caution.code().equals("module-conditions"))
                .map(Caution::message)
                .toList();
    }

    static List<String> powers(Revision revision) {
        return revision.device()
                .modes()
                .map(mode -> mode.name() + " " + mode.output().figures())
                .toList();
    }
}
