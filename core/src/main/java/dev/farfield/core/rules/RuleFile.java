package dev.farfield.core.rules;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** A section of a rule file: "key: value" lines, then for a table its rows between bars. */
record RuleFile(String name, Map<String, String> settings, List<List<String>> lines) {
    /** The first section, which has no name, describes the rule set; each "[name]" starts a table. */
    static List<RuleFile> sections(String text) {
        List<RuleFile> sections = new ArrayList<>(List.of(named("")));
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            String line = raw.strip();
            RuleFile section = sections.getLast();
            int colon = line.indexOf(':');
            if (line.startsWith("[") && line.endsWith("]")) {
                sections.add(named(line.substring(1, line.length() - 1)));
            } else if (line.length() > 1 && line.startsWith("|") && line.endsWith("|")) {
                List<String> cells = Stream.of(
                                line.substring(1, line.length() - 1).split("\\|", -1))
                        .map(String::strip)
                        .toList();
                if (!section.lines.isEmpty()
                        && cells.size() != section.lines.getFirst().size()) {
                    throw new InvalidInputException(
                            "line " + number, "the row's cells do not match its table's columns");
                }
                section.lines.add(cells);
            } else if (colon > 0) {
                section.settings.put(
                        line.substring(0, colon), line.substring(colon + 1).strip());
            } else if (!line.isEmpty()) {
                throw new InvalidInputException("line " + number, "is not a setting, a [table] or a row");
            }
        }
        return sections;
    }

    /** Stable across machines and releases, since it is stored. */
    static String fingerprint(String text) {
        CRC32 checksum = new CRC32();
        checksum.update(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) checksum.getValue())
                + HexFormat.of().toHexDigits(text.hashCode());
    }

    String get(String key) {
        String value = settings.get(key);
        if (value == null) {
            throw new InvalidInputException(key, "is missing");
        }
        return value;
    }

    String oneOf(String key, String... choices) {
        String value = get(key);
        if (!List.of(choices).contains(value)) {
            throw new InvalidInputException(key, "must be one of " + List.of(choices) + ", not \"" + value + "\"");
        }
        return value;
    }

    double number(String key, double otherwise) {
        return settings.containsKey(key) ? InvalidInputException.at(key, () -> Numbers.parse(get(key))) : otherwise;
    }

    /** Whether an optional setting, which has one possible value, is there. */
    boolean has(String key, String value) {
        return settings.containsKey(key) && oneOf(key, value).equals(value);
    }

    RuleTable table(String ruleSet, Map<String, TableCheck> checks) {
        if (lines.size() < 2) {
            throw new InvalidInputException("", "needs a heading and at least one row");
        }
        String id = ruleSet + "/" + name;
        Confirmation confirmation = Confirmation.valueOf(
                oneOf("confirmation", "law", "secondary", "unconfirmed").toUpperCase(Locale.ROOT));
        return new RuleTable(
                id,
                get("title"),
                get("clause"),
                confirmation,
                lines.getFirst(),
                lines.subList(1, lines.size()),
                settings.getOrDefault("note", ""),
                fingerprint(figures()),
                checks.get(id));
    }

    /** Everything that can change a number or a verdict, leaving out the prose. */
    String figures() {
        Map<String, String> figures = new TreeMap<>(settings);
        List.of("name", "market", "citation", "edition", "dates", "superseded-by", "title", "clause", "note")
                .forEach(figures::remove);
        return name + figures + lines;
    }

    private static RuleFile named(String name) {
        return new RuleFile(name, new HashMap<>(), new ArrayList<>());
    }
}
