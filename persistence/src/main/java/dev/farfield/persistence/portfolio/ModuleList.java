package dev.farfield.persistence.portfolio;

import dev.farfield.core.device.Device;
import dev.farfield.core.module.Departures;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.InputsReader;
import dev.farfield.persistence.device.RevisionInputs;
import dev.farfield.persistence.module.Modules;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The module library, and where each module is used. */
@ApplicationScoped
@Transactional
public class ModuleList {
    static final Map<String, String> SORTS =
            Map.of("name", "lower(name)", "maker", "lower(nullif(maker, ''))", "fcc", "fcc_key(fcc_id)");

    @Inject
    Sql sql;

    @Inject
    Modules modules;

    @Inject
    InputsReader inputs;

    /** Filters by name, maker, FCC ID and IC number. Sorts by name unless told otherwise. */
    public Page<ModuleRow> page(ListQuery query) {
        return Selection.matching("module", query)
                .sortedBy(query.sortOr("name"), SORTS)
                .page(sql, ModuleRow.ROWS, query);
    }

    /** The revisions that are built on a module: approved ones that are out of date first, then by model. */
    public Page<ModuleUseRow> uses(long moduleId, ListQuery query) {
        RadioModule module = modules.load(moduleId).module();
        Page<UseRow> page = new Selection("revision")
                .where(Modules.HOSTS, module.fccId())
                .orderBy("(out_of_date and state = 'approved') desc, lower(model), device_id, number desc")
                .page(sql, UseRow.ROWS, query);
        List<RevisionInputs> hosts =
                inputs.read(page.rows().stream().map(UseRow::revisionId).toList());
        List<ModuleUseRow> uses = IntStream.range(0, hosts.size())
                .mapToObj(i -> row(page.rows().get(i), hosts.get(i).device(), module))
                .toList();
        return new Page<>(uses, page.total(), page.number(), page.size());
    }

    private static ModuleUseRow row(UseRow use, Device device, RadioModule module) {
        return new ModuleUseRow(
                use.deviceId(),
                use.model(),
                use.revision(),
                use.current(),
                use.totalRatio(),
                use.standing(),
                Stream.concat(
                                Departures.conditions(device, module).stream(),
                                Departures.figures(device, module).stream())
                        .toList());
    }
}
