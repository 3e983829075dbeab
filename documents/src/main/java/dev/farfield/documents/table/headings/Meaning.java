package dev.farfield.documents.table.headings;

import static dev.farfield.documents.table.headings.Dimension.DECIBELS;
import static dev.farfield.documents.table.headings.Dimension.ELECTRIC;
import static dev.farfield.documents.table.headings.Dimension.FIELD_LEVEL;
import static dev.farfield.documents.table.headings.Dimension.LENGTH;
import static dev.farfield.documents.table.headings.Dimension.MAGNETIC;
import static dev.farfield.documents.table.headings.Dimension.PART;
import static dev.farfield.documents.table.headings.Dimension.POWER;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a column, or a setting above the header, holds. */
public enum Meaning {
    IGNORED("Ignored", Role.NONE),
    DEVICE("Device", Role.NAME),
    RADIO("Radio", Role.NAME),
    MODE("Mode", Role.NAME),
    CHANNEL("Channel", Role.NAME),
    BAND_NAME("Band name", Role.NAME),
    FREQUENCY("Frequency", Role.INPUT, Dimension.FREQUENCY),
    CONDUCTED("Conducted power", Role.POWER, POWER),
    TARGET("Target power", Role.POWER, POWER),
    TUNE_UP("Tune-up power", Role.POWER, POWER),
    CHAIN_POWER("Power of one chain", Role.POWER, POWER),
    AVERAGED("Time-averaged power", Role.POWER, POWER),
    EIRP("EIRP", Role.POWER, POWER),
    ERP("ERP", Role.POWER, POWER),
    FIELD_STRENGTH("Measured field strength", Role.POWER, FIELD_LEVEL),
    MEASURED_FIELD("Measured E or H", Role.POWER, ELECTRIC, MAGNETIC),
    MEASURED_AT("Measuring distance", Role.INPUT, LENGTH),
    POWER_KIND("Kind of power", Role.NAME),
    CHAINS("Number of chains", Role.NAME),
    TOLERANCE("Tolerance", Role.INPUT, DECIBELS, PART),
    ANTENNA("Antenna name", Role.NAME),
    GAIN("Antenna gain", Role.INPUT, Dimension.GAIN),
    DIRECTIONAL_GAIN("Directional or net gain", Role.INPUT, Dimension.GAIN),
    ARRAY_GAIN("Added array gain", Role.INPUT, DECIBELS),
    CABLE_LOSS("Cable loss", Role.INPUT, DECIBELS),
    ANTENNA_SIZE("Antenna size", Role.INPUT, LENGTH),
    CORRELATED("Correlated chains", Role.NAME),
    DUTY("Duty", Role.INPUT, PART, DECIBELS),
    DUTY_BASIS("Duty basis", Role.NAME),
    OUTSIDE_RESULTS("Outside results", Role.NAME),
    /** Any plain field of a mode that has no meaning of its own here. Its heading says which. */
    MODE_FIELD("The field that its heading names", Role.NAME),
    DISTANCE("Separation distance", Role.INPUT, LENGTH),
    DENSITY("Printed power density", Role.PRINTED, Dimension.DENSITY),
    FIELD("Printed field", Role.PRINTED, ELECTRIC, MAGNETIC),
    LIMIT("Printed limit", Role.PRINTED, Dimension.DENSITY, ELECTRIC, MAGNETIC),
    RATIO("Printed ratio", Role.PRINTED, PART),
    MIN_DISTANCE("Printed minimum distance", Role.PRINTED, LENGTH),
    MARGIN("Printed margin", Role.PRINTED, DECIBELS, Dimension.DENSITY, LENGTH, PART),
    THRESHOLD("Printed exemption threshold", Role.PRINTED, POWER),
    TEST_VALUE("Printed SAR exclusion value", Role.PRINTED),
    TEST_LIMIT("Printed SAR exclusion limit", Role.PRINTED),
    VERDICT("Printed verdict", Role.PRINTED),
    ENVIRONMENT("Environment", Role.NAME),
    RULE_SETS("Rule sets", Role.NAME),
    MANUFACTURER("Manufacturer", Role.NAME),
    FCC_ID("FCC ID", Role.NAME),
    MODULE_FCC_ID("FCC ID of the module", Role.NAME),
    IC_NUMBER("IC number", Role.NAME),
    REVISION("Revision", Role.NAME),
    DESCRIPTION("Product description", Role.NAME),
    PMN("PMN", Role.NAME),
    HVIN("HVIN", Role.NAME),
    FVIN("FVIN", Role.NAME),
    REFLECTION("Reflection factor", Role.NAME),
    EXTREMITY("Worn on a limb", Role.NAME),
    ANTENNA_SPACING("Antenna spacing", Role.INPUT, LENGTH);

    /** The part that a meaning plays in a row. */
    public enum Role {
        NONE,
        NAME,
        POWER,
        INPUT,
        PRINTED
    }

    private final String label;
    private final Role role;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of makes an unmodifiable set.
    private final Set<Dimension> dimensions;

    Meaning(String label, Role role, Dimension... dimensions) {
        this.label = label;
        this.role = role;
        this.dimensions = Set.of(dimensions);
    }

    /** The word for it on the command line, such as min-distance. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }

    public Role role() {
        return role;
    }

    /** The units it can be in; none for text. */
    public List<Unit> units() {
        return Arrays.stream(Unit.values()).filter(this::takes).toList();
    }

    public boolean takes(Unit unit) {
        return dimensions.contains(unit.dimension());
    }

    public boolean quantity() {
        return !dimensions.isEmpty();
    }

    /** Whether it is a figure from which results are calculated. */
    public boolean input() {
        return role == Role.POWER || role == Role.INPUT;
    }

    /** Whether it is a power into the antenna. */
    public boolean conducted() {
        return this == CONDUCTED || this == TARGET || this == TUNE_UP || this == CHAIN_POWER || this == AVERAGED;
    }
}
