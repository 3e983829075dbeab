package dev.farfield.documents.table.headings;

import dev.farfield.core.quantity.Gain;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** A unit that tables print. */
public enum Unit {
    NONE("", Dimension.NONE, 1, ""),
    DBM("dBm", Dimension.POWER, 1, "dbm|dbmw"),
    DBW("dBW", Dimension.POWER, 1, "dbw"),
    MW("mW", Dimension.POWER, 1, "mw|milliwatts?"),
    W("W", Dimension.POWER, 1000, "w|watts?"),
    KW("kW", Dimension.POWER, 1e6, "kw"),
    UW("µW", Dimension.POWER, 0.001, "uw"),
    DBI("dBi", Dimension.GAIN, 1, "dbi|dbic|dbl"),
    DBD("dBd", Dimension.GAIN, 1, "dbd"),
    NUMERIC("numeric", Dimension.GAIN, 1, "n[ue]m[a-z]{0,2}r[a-z]{1,4}|num\\.?|linear|lin\\.?|linearscale|times"),
    DB("dB", Dimension.DECIBELS, 1, "db|±db"),
    HZ("Hz", Dimension.FREQUENCY, 1e-6, "hz"),
    KHZ("kHz", Dimension.FREQUENCY, 0.001, "khz"),
    MHZ("MHz", Dimension.FREQUENCY, 1, "mhz"),
    GHZ("GHz", Dimension.FREQUENCY, 1000, "ghz"),
    MM("mm", Dimension.LENGTH, 0.1, "mm"),
    CM("cm", Dimension.LENGTH, 1, "cm|centimet(?:er|re)s?"),
    M("m", Dimension.LENGTH, 100, "m|met(?:er|re)s?"),
    INCH("in", Dimension.LENGTH, 2.54, "in\\.?|inch(?:es)?"),
    FOOT("ft", Dimension.LENGTH, 30.48, "ft|feet"),
    MW_CM2("mW/cm²", Dimension.DENSITY, 1, "mw[/_]?cm-?2?|mw/sq\\.?cm"),
    W_M2("W/m²", Dimension.DENSITY, 0.1, "w[/_]?m-?2?"),
    MW_M2("mW/m²", Dimension.DENSITY, 1e-4, "mw/m2?"),
    UW_CM2("µW/cm²", Dimension.DENSITY, 0.001, "uw/cm2?"),
    V_M("V/m", Dimension.ELECTRIC, 1, "v/m(?:rms)?"),
    A_M("A/m", Dimension.MAGNETIC, 1, "a/m(?:rms)?"),
    DBUV_M("dBµV/m", Dimension.FIELD_LEVEL, 1, "dbuv[/_]?m"),
    PERCENT("%", Dimension.PART, 0.01, "%|percent|percentage|pct"),
    FRACTION("fraction", Dimension.PART, 1, "fraction|0-1");

    /** A dipole's gain: what lies between dBd and dBi, and between ERP and EIRP. */
    public static final double DIPOLE_DB = Gain.ofDbd(0).dBi();

    private final String label;
    private final Dimension dimension;
    private final BigDecimal factor;
    private final Pattern spellings;

    Unit(String label, Dimension dimension, double factor, String spellings) {
        this.label = label;
        this.dimension = dimension;
        this.factor = BigDecimal.valueOf(factor);
        this.spellings = Pattern.compile(spellings);
    }

    /** The unit that folded text spells, however it is spaced; {@link #NONE} if it spells none. */
    public static Unit spelt(String folded) {
        String text = folded.replace(" ", "");
        if (!text.isEmpty() && text.length() <= 12) {
            for (Unit unit : values()) {
                if (unit.spellings.matcher(text).matches()) {
                    return unit;
                }
            }
        }
        return NONE;
    }

    public String label() {
        return label;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** Whether it is a plain multiple of a quantity whose base unit is in decibels. */
    public boolean linear() {
        return this == NUMERIC || (dimension == Dimension.POWER && !logarithmic());
    }

    public boolean logarithmic() {
        return label.startsWith("dB");
    }

    /** Converts to the dimension's base unit, in decimal where it can, so that 200 mm is 20 cm to the last digit. */
    public double toBase(double value) {
        if (linear()) {
            return value > 0 ? 10 * Math.log10(value * factor.doubleValue()) : Double.NEGATIVE_INFINITY;
        }
        if (!Double.isFinite(value) || (offset() == 0 && factor.doubleValue() == 1)) {
            return value;
        }
        return BigDecimal.valueOf(value)
                .multiply(factor)
                .add(BigDecimal.valueOf(offset()))
                .doubleValue();
    }

    public double fromBase(double base) {
        return (linear() ? Math.pow(10, base / 10) : base - offset()) / factor.doubleValue();
    }

    private double offset() {
        return this == DBW ? 30 : this == DBD ? DIPOLE_DB : 0;
    }
}
