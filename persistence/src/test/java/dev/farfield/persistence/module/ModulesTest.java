package dev.farfield.persistence.module;

import static dev.farfield.persistence.TestLab.*;
import static dev.farfield.persistence.module.Built.*;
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
import dev.farfield.core.module.RadioModule;
import dev.farfield.core.quantity.Power;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.device.ModuleFit;
import dev.farfield.persistence.device.ModuleHosts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.impact.ModuleChanges;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.ModuleList;
import dev.farfield.persistence.portfolio.ModuleUseRow;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ModulesTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    @Test
    void needsAnEngineerAndTheVersionThatWasSeen() {
        Built built = new Built(LAB, "Guarded");
        RadioModule changed = module("Guarded", mode("11b", 31));
        built.power(29);

        assertThatThrownBy(() -> LAB.get(Modules.class).create(VIEWER, module("Other", mode("11b", 1)), null))
                .isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> built.change(VIEWER, changed)).isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> LAB.get(ModuleChanges.class).save(ENGINEER, built.id, 0, changed, null))
                .isInstanceOf(StaleEditException.class);
        assertThat(built.entry().module()).isEqualTo(module("Guarded", mode("11b", 29)));
    }

    @Test
    void anFccIdIsOneModulesAndStaysOnceADeviceStatesIt() {
        Built built = new Built(LAB, "Typo");
        built.change(ENGINEER, module("Fixed", mode("11b", 30)));
        built.host("Host");

        assertThatThrownBy(() -> LAB.get(Modules.class).create(ENGINEER, module("fi xed", mode("11b", 1)), null))
                .hasMessage("fccId: the module Fixed already has the FCC ID 2ABCD-Fixed");
        assertThatThrownBy(() -> built.change(ENGINEER, module("Again", mode("11b", 30))))
                .hasMessageContaining("some state 2ABCD-Fixed");
        assertThat(LAB.column("select fcc_key('2abcd–Wé ıß_1')")).containsExactly(RadioModule.key("2abcd–Wé ıß_1"));
    }

    @Test
    void goesIntoADraftOnACatalogueAntennaOrOnOneThatItHas() {
        Built built = new Built(LAB, "Fitted");
        Revision draft = TestDevices.create(LAB, TestDevices.device("Gateway"));
        ModuleHosts hosts = LAB.get(ModuleHosts.class);

        draft = hosts.add(
                ENGINEER,
                draft.deviceId(),
                "A",
                draft.version(),
                ModuleFit.whole(built.entry(), built.antennaId, 0.5),
                null);
        ModuleFit own = new ModuleFit(
                built.id, List.of(new ModuleFit.BandUse("Wi-Fi", TestDevices.WIFI, null, "Gateway antenna")), 0);
        draft = hosts.add(ENGINEER, draft.deviceId(), "A", draft.version(), own, null);

        assertThat(draft.device().radios())
                .extracting(
                        Radio::name,
                        Radio::moduleFccId,
                        radio -> radio.modes().getFirst().antennas())
                .endsWith(
                        tuple("Wi-Fi (2)", "2ABCD-Fitted", List.of("Fitted whip")),
                        tuple("Wi-Fi (3)", "2ABCD-Fitted", List.of("Gateway antenna")));
        assertThat(draft.catalogueIds()).containsEntry("Fitted whip", built.antennaId);
        assertThat(draft.device().antenna("Fitted whip").orElseThrow().cableLossDb())
                .isEqualTo(0.5);
        assertThat(LAB.get(ModuleList.class)
                        .uses(built.id, ListQuery.of(Map.of()))
                        .rows())
                .map(ModuleUseRow::model)
                .containsExactly("Gateway");
    }

    @Test
    void refusesAFitThatCannotBeEvaluatedAndStoresNothing() {
        Built built = new Built(LAB, "Refused");
        long lte = LAB.get(Antennas.class)
                .create(ENGINEER, Antenna.of("LTE", List.of(BandGain.of(700, 960, 1))), null)
                .id();
        long anothers = TestDevices.create(LAB, TestDevices.device("Owner"))
                .catalogueIds()
                .get("Owner antenna");
        Consumer<ModuleFit> create =
                fit -> LAB.get(ModuleHosts.class).create(ENGINEER, Device.of(Identity.of("Never")), fit, null);

        assertThatThrownBy(() -> create.accept(ModuleFit.whole(built.entry(), null, 0)))
                .hasMessageContaining("choose an antenna for Wi-Fi");
        assertThatThrownBy(() -> create.accept(ModuleFit.whole(built.entry(), lte, 0)))
                .hasMessageContaining("has no gain for Wi-Fi, 2412–2462 MHz");
        assertThatThrownBy(() -> create.accept(ModuleFit.whole(built.entry(), anothers, 0)))
                .hasMessageContaining("another device's own");
        assertThatThrownBy(() -> create.accept(new ModuleFit(built.id, List.of(), 0)))
                .hasMessageContaining("at least one band");
        built.modes(mode("11b", 30).withPower(new ModePower.Eirp(Power.ofDbm(30)), List.of()));
        assertThatThrownBy(() -> create.accept(built.fit())).hasMessageContaining("would not be counted");
        LAB.get(Modules.class).archive(ENGINEER, built.id, true, null);
        assertThatThrownBy(() -> create.accept(built.fit())).hasMessageContaining("is archived");
        assertThat(LAB.column("select id from device where model = 'Never'")).isEmpty();
        assertThat(LAB.get(ModuleList.class)
                        .page(ListQuery.of(Map.of("q", "2abcdrefused", "archived", "true")))
                        .total())
                .isOne();
    }

    @Test
    void theRadioThatAModuleWasMadeFromFollowsIt() {
        Revision source = TestDevices.create(LAB, TestDevices.device("Source"));
        RadioModule module = module("Made", source.device().modes().toArray(Mode[]::new));

        LibraryModule made = LAB.get(ModuleHosts.class).makeFrom(ENGINEER, module, source.deviceId(), "A", "Wi-Fi");
        LAB.get(ModuleChanges.class)
                .save(ENGINEER, made.id(), made.version(), module("Made", mode("Mode 1", 22)), null);

        assertThat(powers(TestDevices.reload(LAB, source))).containsExactly("Mode 1 22");
    }
}
