package dev.farfield.core.file;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.internal.JsonValues;
import dev.farfield.core.module.GrantConditions;
import dev.farfield.core.module.RadioModule;
import dev.farfield.core.quantity.Distance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A module as the maps and lists of its JSON. Its modes are those of a device file, with a count of chains for antennas. */
public final class ModuleTree {
    private static final List<String> MODULE = List.of("name", "maker", "fccId", "icNumber", "radios", "grant");
    private static final List<String> GRANT = List.of("maxGains", "leastDistanceCm", "withOthers");
    private static final List<String> THE_HOSTS = List.of("antennas", "distanceCm", "notIn", "evaluations");

    private ModuleTree() {}

    /** A refusal names the field's path. */
    public static RadioModule read(Object tree) {
        return module(tree, true);
    }

    /** Reads what was once accepted, whatever today's band catalogue says. */
    public static RadioModule readStored(Object tree) {
        return module(tree, false);
    }

    public static Map<String, Object> write(RadioModule module) {
        GrantConditions grant = module.grant();
        Map<String, Object> conditions = new LinkedHashMap<>();
        conditions.put(
                "maxGains", grant.maxGains().stream().map(DeviceWriter::gain).toList());
        if (grant.leastDistance() != null) {
            conditions.put(
                    "leastDistanceCm", DeviceWriter.typed(grant.leastDistance().centimetres()));
        }
        conditions.put("withOthers", grant.withOthers());
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("name", module.name());
        tree.put("maker", module.maker());
        tree.put("fccId", module.fccId());
        tree.put("icNumber", module.icNumber());
        tree.put("radios", module.radios().stream().map(ModuleTree::write).toList());
        tree.put("grant", conditions);
        return tree;
    }

    private static Map<String, Object> write(Radio radio) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("name", radio.name());
        tree.put("modes", radio.modes().stream().map(ModuleTree::write).toList());
        return tree;
    }

    private static Map<String, Object> write(Mode mode) {
        Map<String, Object> tree = new LinkedHashMap<>(DeviceWriter.mode(mode));
        tree.remove("antennas");
        if (RadioModule.chains(mode) > 1) {
            tree.put("chains", RadioModule.chains(mode));
        }
        return tree;
    }

    private static RadioModule module(Object tree, boolean checkBandNames) {
        FileObject module = InvalidInputException.at("the module", () -> new FileObject(tree))
                .only(MODULE);
        return new RadioModule(
                module.text("name"),
                module.text("maker", ""),
                module.text("fccId"),
                module.text("icNumber", ""),
                module.list("radios", json -> {
                    FileObject radio = new FileObject(json).only(List.of("name", "modes"));
                    return Radio.of(radio.text("name"), radio.list("modes", mode -> mode(mode, checkBandNames)));
                }),
                module.get("grant", ModuleTree::grant));
    }

    private static GrantConditions grant(Object json) {
        FileObject grant = new FileObject(json).only(GRANT);
        return new GrantConditions(
                grant.list("maxGains", DeviceReader::gain),
                grant.optional("leastDistanceCm", value -> Distance.ofCentimetres(JsonValues.number(value))),
                grant.flag("withOthers", false));
    }

    private static Mode mode(Object json, boolean checkBandName) {
        Map<?, ?> fields = new LinkedHashMap<>(JsonValues.object(json));
        THE_HOSTS.stream().filter(fields::containsKey).findFirst().ifPresent(name -> {
            throw new InvalidInputException(name, "belongs to each host, not to the module");
        });
        Double chains = new FileObject(fields).optional("chains", JsonValues::number);
        fields.remove("chains");
        Mode mode = DeviceReader.mode(fields, checkBandName);
        return chains == null ? mode : RadioModule.withChains(mode, chains);
    }
}
