package dev.farfield.documents.table.headings;

import java.util.regex.Pattern;

/** The words by which headings are recognised, matched against {@link Heading#words}. */
public final class Vocabulary {
    public static final Pattern FREQUENCY = any("freq", "fréq", "frecuencia", "^f$", "频率", "頻率", "周波数", "주파수");
    public static final Pattern TOP = any("\\b(to|stop|end|upper|high|highest|max)\\b");
    public static final Pattern NOT_CARRIER = any(
            "bandwidth",
            "\\b[a-z]?bw\\b",
            "spacing",
            "step",
            "offset",
            "deviation",
            "\\brx\\b",
            "downlink",
            "\\bdl\\b",
            "span");
    public static final Pattern POWER = any(
            "power",
            "\\bpwr",
            "output",
            "conducted",
            "\\bp ?(out|max|t|tx|cond|avg)?$",
            "leistung",
            "puissance",
            "potencia",
            "功率",
            "電力",
            "출력");
    public static final Pattern NOT_POWER = any(
            "limit",
            "threshold",
            "exempt",
            "\\bp ?th\\b",
            "exclusion",
            "allow",
            "permi",
            "sensitiv",
            "compared",
            "margin",
            "\\bpsd\\b",
            "spectral",
            "\\brx\\b",
            "receiv",
            "noise",
            "consum",
            "rssi",
            "dbm \\d* ?[km]hz",
            "^[km]hz| [km]hz$",
            "\\bkg\\b",
            "\\bsar\\b",
            "grenzwert",
            "限值");
    public static final Pattern THRESHOLD = any(
            "^(?!.*(allow|permi|margin|\\b60 f\\b|fcc (eirp|erp)|conducted.* limit|(eirp|erp|output power) limit)).*(threshold|exempt|exclusion|\\bp ?th\\b|\\blimits?\\b)");
    public static final Pattern TEST_VALUE =
            any("calc", "result", "threshold", "value", "exclusion", "answer", "\\bsar\\b");
    public static final Pattern POWER_SETTING = any("power (level|setting|class|index|supply|set)");
    public static final Pattern POWER_KIND = any("power (kind|type)", "(kind|type) of power");
    public static final Pattern EIRP = any(
            "\\beirp",
            "\\bpire\\b",
            "isotropic",
            "^p ?x? ?g$",
            "power (x |plus |and )?(ant |antenna )?gain",
            "(?<!effective )radiated");
    public static final Pattern ERP = any("\\berp", "effective radiated", "^par$");
    public static final Pattern TUNE_UP =
            any("tune", "turn ?up", "tol\\w* max", "(incl\\w*|with|plus|power|max\\w*) (the )?tol", "upper");
    public static final Pattern MAXIMUM =
            any("\\bmax", "incl", "with", "plus", "upper", "limit", "tol", "highest", "final");
    public static final Pattern TARGET = any("target", "nominal", "\\brated", "typical", "declared");
    public static final Pattern MEASURED = any("\\bmeas");
    public static final Pattern AVERAGED = any("time (av|based av)", "frame", "source based", "duty", "averaged");
    public static final Pattern TOLERANCE = any("toleran", "\\btol\\b", "±", "公差", "容差");
    public static final Pattern GAIN = any("gain", "^g$", "gewinn", "ganancia", "增益", "利得", "이득");
    public static final Pattern ALLOWED = any("allow", "permi", "limit");
    public static final Pattern DIRECTIONAL = any(
            "direction",
            "\\bdg\\b",
            "total",
            "composite",
            "combined",
            "effective",
            "\\bnet\\b",
            "loss",
            "incl",
            "with ");
    public static final Pattern ARRAY =
            any("array", "beam ?form", "\\b(tx)?bf\\b", "mimo gain", "10 ?log", "amplifier");
    public static final Pattern LOSS = any("loss", "attenuat", "dämpfung", "verlust", "perte", "损耗");
    public static final Pattern DUTY = any("duty", "^dc$", "tastgrad", "tastverh", "cyclique", "占空比");
    public static final Pattern DISTANCE =
            any("dist", "separation", "^[rd]( min| safe)?$", "radius", "abstand", "距离", "距離", "거리");
    public static final Pattern NOT_DISTANCE =
            any("wavelength", "lambda", "λ", "height", "far field", "near field", "cable");
    public static final Pattern RESULTING =
            any("\\bmin", "safe", "complian", "\\bmpe\\b", "calc", "required", "boundary");
    public static final Pattern CALCULATED = any("safe", "calc", "complian", "boundary");
    public static final Pattern SIZE = any("size", "dimension", "diameter", "aperture");
    public static final Pattern SPACING = any("(antenna|radiator)s? (spacing|separation)");
    public static final Pattern DENSITY = any("densit", "^(pd|s|mpe)( |$)", "dichte", "密度");
    public static final Pattern LIMIT = any(
            "limit",
            "\\blim\\b",
            "threshold",
            "reference level",
            "\\bspec\\b",
            "requi?ri?e?ment",
            "allow",
            "^standard",
            "grenzwert",
            "限值",
            "限制");
    public static final Pattern RATIO = any(
            "ratio\\b",
            "quotient",
            "(of|to) (the )?(\\w+ )?(limit|standard|mpe)",
            "^(s|pd|result|density|power density) (s )?limit$",
            "^ter$");
    public static final Pattern EXPOSURE =
            any("^$", "limit", "standard", "\\bmpe\\b", "exposure", "result", "ratio\\b");
    public static final Pattern MARGIN = any("margin", "headroom");
    public static final Pattern TOTAL =
            any("total", "\\bsum", "combined", "simultan", "aggregate", "cumulative", "σ", "∑");
    public static final Pattern ANTENNA = any("\\bant(enna|enne)?s?(\\b|\\d)", "天线");
    public static final Pattern PORT = any("chain", "port", "core", "path");
    public static final Pattern PER_CHAIN =
            any("(per|each|single|one) (tx |rf )?(chain|port|ant|tx|core|path|element)", "power (chain|port)$");
    public static final Pattern CHAIN_COUNT = any(
            "^(?!.*(rx|receiv|stream|power|gain))(.*(number|\\bno|\\bnum|qty|count)\\b.*(chain|\\btx|transmit|port|antenna)s\\b.*|(tx |transmit )?(chain|antenna|port) (count|qty)|(tx |transmit )?chains|tx (antennas|ports)|n ?(sub )?(tx|ant)( sub)?|(number|no) of tx|mimo( config\\w*)?)$");
    public static final Pattern CORRECTION =
            any("correct", "factor", "offset", "adjust", "boost", "scal", "addition", "extra");
    public static final Pattern COUNT = any("number of", "\\bno of", "count", "^n ?(tx|ant|ss)$", "chains");

    /** A heading of only these words says nothing without the heading above it. */
    public static final Pattern DEPENDENT = Pattern.compile(
            "(?:(?:ant|antenna|chain|port|tx|core|sum|total|mimo|siso|min|max|minimum|maximum|peak|pk|avg|av|average|measured|target|nominal|tune ?up|tolerance"
                    + "|from|to|low|high|mid|start|stop|fcc|ic|ised|eu|in|value|[a-d]\\b|\\d++) ?)*+");

    private Vocabulary() {}

    public static Pattern any(String... alternatives) {
        return Pattern.compile(String.join("|", alternatives));
    }
}
