package dev.farfield.documents.table.source;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamReader;

/** Writes a stored number with all its digits, and with what its format adds to its meaning: percent, a unit, or that it is a date. */
final class NumberFormats implements Archive.Reader {
    private static final int MOST_STYLES = 70_000;
    private static final Map<Integer, String> BUILT_IN =
            Map.of(2, "0.00", 4, "0.00", 9, "0%", 10, "0.00%", 12, "0", 45, "m", 46, "h", 47, "m");
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^\\]]*]|[_*].");
    private static final Pattern DECIMALS = Pattern.compile("\\.(0{1,15})");
    private static final Pattern DATE = Pattern.compile("[dmyhs]");

    private record Format(boolean date, boolean percent, int decimals, String suffix) {
        static final Format GENERAL = new Format(false, false, 0, "");

        static Format of(String code) {
            String positive = code.split(";", -1)[0];
            String pattern = LITERAL.matcher(positive).replaceAll("").toLowerCase(Locale.ROOT);
            String literals = LITERAL.matcher(positive)
                    .results()
                    .map(part -> part.group(1) != null ? part.group(1) : Objects.requireNonNullElse(part.group(2), ""))
                    .collect(Collectors.joining())
                    .strip();
            Matcher decimals = DECIMALS.matcher(pattern);
            boolean percent = pattern.contains("%");
            String unit = Cells.isNumeric("1 " + literals) && literals.matches("[\\p{L}%].*") ? " " + literals : "";
            return new Format(
                    DATE.matcher(pattern).find(),
                    percent,
                    decimals.find() && !pattern.contains("e")
                            ? decimals.group(1).length()
                            : 0,
                    percent ? "%" : unit);
        }
    }

    private final Map<Integer, Format> byId = new HashMap<>();
    private final List<Format> byStyle = new ArrayList<>();
    private boolean inCellStyles;

    @Override
    public void start(XMLStreamReader element) {
        String name = element.getLocalName();
        inCellStyles |= name.equals("cellXfs");
        String id = Archive.attribute(element, "numFmtId");
        if (name.equals("numFmt") && !id.isEmpty() && byId.size() < MOST_STYLES) {
            byId.putIfAbsent(
                    Integer.parseInt(id), Format.of(Cells.shorten(Archive.attribute(element, "formatCode"), 255)));
        } else if (name.equals("xf") && inCellStyles && byStyle.size() < MOST_STYLES) {
            byStyle.add(byId.computeIfAbsent(id.isEmpty() ? 0 : Integer.parseInt(id), NumberFormats::builtIn));
        }
    }

    @Override
    public void end(String name) {
        inCellStyles &= !name.equals("cellXfs");
    }

    String show(String stored, int style) {
        Format format = style >= 0 && style < byStyle.size() ? byStyle.get(style) : Format.GENERAL;
        double value = Double.parseDouble(stored);
        if (format.date()) {
            return "a date or time (" + stored + ")";
        }
        if (!Double.isFinite(value) || Math.abs(value) > 1e15 || (value != 0 && Math.abs(value) < 1e-15)) {
            return Double.toString(value);
        }
        BigDecimal number = BigDecimal.valueOf(value)
                .movePointRight(format.percent() ? 2 : 0)
                .stripTrailingZeros();
        return number.setScale(Math.max(number.scale(), format.decimals()), RoundingMode.UNNECESSARY)
                        .toPlainString()
                + format.suffix();
    }

    private static Format builtIn(int id) {
        boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        return Format.of(date ? "d" : BUILT_IN.getOrDefault(id, "0"));
    }
}
