package dev.farfield.persistence.module;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.module.Departures;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The cautions of a draft that is built on library modules. Approval freezes them with its result. */
@ApplicationScoped
public class ModuleCautions {
    @Inject
    Sql sql;

    /** Also cautions against a radio that has lost its module's FCC ID, as through a file that does not carry it. */
    public Result cautioned(Result result, long deviceId, Device device) {
        List<Caution> cautions = new ArrayList<>();
        Map<Boolean, List<Radio>> stating = device.radios().stream()
                .collect(Collectors.partitioningBy(
                        radio -> !RadioModule.key(radio.moduleFccId()).isEmpty()));
        sql.each(
                """
                select m.*, null as radio from module m where fcc_key(fcc_id) = any(?)
                union
                select m.*, a.name from revision r, module m, lateral (
                    select name, module_fcc_id from radio_audit where revision_id = r.id and module_fcc_id <> '' offset 0) a
                where r.device_id = ? and a.name = any(?) and fcc_key(m.fcc_id) = fcc_key(a.module_fcc_id)
                order by id, radio""",
                row -> {
                    RadioModule module = LibraryModule.read(row).module();
                    String radio = row.getString("radio");
                    cautions.addAll(radio == null ? Departures.cautions(device, module) : List.of(left(radio, module)));
                },
                stating.getOrDefault(true, List.of()).stream()
                        .map(radio -> RadioModule.key(radio.moduleFccId()))
                        .toArray(String[]::new),
                deviceId,
                stating.getOrDefault(false, List.of()).stream().map(Radio::name).toArray(String[]::new));
        Result cautioned = result;
        for (Caution caution : cautions) {
            cautioned = cautioned.withCaution(caution);
        }
        return cautioned;
    }

    private static Caution left(String radio, RadioModule module) {
        return new Caution(
                Departures.CAUTION,
                "%s was built on module %s, but no longer states its FCC ID %s, and does not follow changes to it."
                        .formatted(radio, module.name(), module.fccId()));
    }
}
