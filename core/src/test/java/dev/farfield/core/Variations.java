package dev.farfield.core;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Covers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Devices that each differ from one full device in a single component of a single input record. They are found by reflection, so
 * a round trip that is run on all of them fails as soon as it drops a component, new ones included.
 */
public final class Variations {
    /** Values for the components that only take certain ones. */
    private static final Map<String, Object> CHOSEN = Map.of(
            "Exposure.reflectionFactor", 4.0,
            "Device.ruleSets", List.of("fcc", "eu", "japan"),
            "Antenna.alternativeTo", "",
            "Mode.bandName", "Wi-Fi 2.4 GHz",
            "Mode.notIn", List.of("ca"),
            "OutsideResult.ruleSet", "eu",
            "Covers.kind", "radiated");

    private Variations() {}

    /** Every kind of output, and a value in every component. */
    public static Device full() {
        Band wifi = Band.ofMegahertz(2412, 2462);
        List<BandGain> gains = List.of(BandGain.of(2400, 2500, 2), BandGain.of(5150, 5850, 4));
        Covers covers = new Covers(24.0, 90.0, 6.0, 0.5, 2400.0, 2500.0, 7.0, 0.4, "conducted", false);
        OutsideResult sar = new OutsideResult("fcc", 1.2, 1.6, "W/kg", "SAR 7", OutsideResult.Effect.HEATING, covers);
        Mode first = new Mode(
                "11b",
                wifi,
                new ModePower.Conducted(Power.ofDbm(18)),
                1.5,
                List.of("Whip", "Chip"),
                true,
                80,
                "Frame timing",
                List.of(sar),
                "802.11b",
                List.of("jp"),
                Distance.ofCentimetres(1));
        List<Mode> others = List.of(
                Mode.of(
                        "11n",
                        Band.ofMegahertz(5180, 5825),
                        new ModePower.Chains(List.of(Power.ofDbm(15), Power.ofDbm(16))),
                        List.of("Whip", "Chip")),
                Mode.of("EIRP", wifi, new ModePower.Eirp(Power.ofDbm(12)), List.of()),
                Mode.of("ERP", wifi, new ModePower.Erp(Power.ofDbm(11)), List.of()),
                Mode.of("Field", wifi, new ModePower.Field(95, 3), List.of()));
        Mode charger = Mode.builder()
                .type(ModeField.NAME, "Coil")
                .type(ModeField.BAND, "0.11-0.205")
                .set(ModeField.OUTPUT, new MeasuredFields(6.0, 0.35))
                .build();
        return new Device(
                new Identity(
                        "Full",
                        "Example",
                        "2ABCD-FULL",
                        "1234A-FULL",
                        "A",
                        "A gateway with a charging pad",
                        "Full Pro",
                        "F2",
                        "1.4"),
                new Exposure(Distance.ofCentimetres(25), Environment.GENERAL, 2.56, false, Distance.ofCentimetres(3)),
                List.of("fcc", "eu"),
                List.of(
                        new Antenna(
                                "Patch",
                                "Example",
                                "P-1",
                                "Patch",
                                Distance.ofCentimetres(6),
                                0.5,
                                List.of(BandGain.of(2400, 2500, 5), BandGain.of(5150, 5850, 6)),
                                "Whip"),
                        Antenna.of("Whip", gains),
                        Antenna.of("Chip", List.of(BandGain.of(2400, 2500, 1), BandGain.of(5150, 5850, 3))),
                        Antenna.of("Spare", gains).withAlternativeTo("Chip")),
                List.of(
                        new Radio(
                                "Wi-Fi",
                                "2ABCD-MOD",
                                Stream.concat(Stream.of(first), others.stream()).toList()),
                        Radio.of("Charger", List.of(charger)),
                        Radio.of(
                                "Beacon",
                                List.of(Mode.of("LE", wifi, new ModePower.Conducted(Power.ofDbm(-3)), List.of())))),
                List.of(List.of("Wi-Fi", "Charger"), List.of("Charger")));
    }

    /** By the component that differs, such as "Mode.dutyBasis". */
    public static Map<String, Device> all() {
        Map<String, Device> found = new TreeMap<>();
        vary(full(), changed -> (Device) changed, found);
        return found;
    }

    /** Every component of every record that a device can hold. */
    public static Set<String> components() {
        Set<String> names = new TreeSet<>();
        collect(Device.class, names);
        return names;
    }

    private static void collect(Type type, Set<String> names) {
        if (type instanceof ParameterizedType list) {
            collect(list.getActualTypeArguments()[0], names);
        } else if (type instanceof Class<?> plain && plain.isRecord()) {
            for (RecordComponent component : plain.getRecordComponents()) {
                if (names.add(name(component))) {
                    collect(component.getGenericType(), names);
                }
            }
        } else if (type instanceof Class<?> plain && plain.isInterface() && plain.isSealed()) {
            Stream.of(plain.getPermittedSubclasses()).forEach(each -> collect(each, names));
        }
    }

    /** Returns one valid device in which the value differs, or null; the function puts a changed value in its place. */
    private static Device vary(Object value, Function<Object, Device> place, Map<String, Device> found) {
        return switch (value) {
            case null -> null;
            case Record record -> varyRecord(record, place, found);
            case List<?> list -> varyList(list, place, found);
            case Double number -> valid(() -> place.apply(number + 1));
            case String text -> valid(() -> place.apply(text + "x"));
            case Boolean flag -> valid(() -> place.apply(!flag));
            case Enum<?> constant ->
                valid(() -> place.apply(Stream.of(constant.getDeclaringClass().getEnumConstants())
                        .filter(other -> !other.equals(constant))
                        .findFirst()
                        .orElseThrow()));
            default -> throw new IllegalStateException("Cannot vary a " + value.getClass());
        };
    }

    private static Device varyRecord(Record record, Function<Object, Device> place, Map<String, Device> found) {
        Device any = null;
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            Function<Object, Device> inPlace = changed -> place.apply(with(record, component, changed));
            Object chosen = CHOSEN.get(name(component));
            Device varied =
                    chosen == null ? vary(get(record, component), inPlace, found) : valid(() -> inPlace.apply(chosen));
            if (varied != null) {
                found.putIfAbsent(name(component), varied);
                any = any == null ? varied : any;
            }
        }
        return any;
    }

    private static Device varyList(List<?> list, Function<Object, Device> place, Map<String, Device> found) {
        Device any = null;
        for (int i = 0; i < list.size(); i++) {
            int at = i;
            Device varied = vary(
                    list.get(i),
                    changed -> {
                        List<Object> copy = new ArrayList<>(list);
                        copy.set(at, changed);
                        return place.apply(copy);
                    },
                    found);
            any = any == null ? varied : any;
        }
        return any != null || list.isEmpty() ? any : valid(() -> place.apply(list.subList(1, list.size())));
    }

    private static Device valid(Supplier<Device> device) {
        try {
            Device varied = device.get();
            return varied.equals(full()) ? null : varied;
        } catch (InvalidInputException refused) {
            return null;
        }
    }

    private static Object with(Record record, RecordComponent changed, Object value) {
        RecordComponent[] components = record.getClass().getRecordComponents();
        Object[] values = Stream.of(components)
                .map(each -> each.getName().equals(changed.getName()) ? value : get(record, each))
                .toArray();
        try {
            return record.getClass()
                    .getConstructor(
                            Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof InvalidInputException refused ? refused : new IllegalStateException(e);
        }
    }

    private static Object get(Record record, RecordComponent component) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String name(RecordComponent component) {
        return component.getDeclaringRecord().getSimpleName() + "." + component.getName();
    }
}
