package dev.farfield.persistence.device;

import dev.farfield.core.InvalidInputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Revision labels, which are part of URLs. A lab's own scheme (1.0, Rev C) is continued where it can be. */
public final class RevisionLabels {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})");
    private static final Pattern LETTERED = Pattern.compile("(|.*[^\\p{L}])([A-Z]{1,2}|[a-z])");
    private static final int LONGEST = 40;

    private RevisionLabels() {}

    static void check(String label) {
        if (label.length() > LONGEST || label.matches("\\.+|.*[/\\\\].*")) {
            throw new InvalidInputException(
                    "revision",
                    "must be a label such as A or 1.2, of at most " + LONGEST + " characters and with no slash");
        }
    }

    /** A label from a URL as a query argument. PostgreSQL refuses a NUL even there; no label is empty. */
    public static String lookUp(String label) {
        return label.contains("\0") ? "" : label;
    }

    /** The wanted label, unless it is taken. "A" is what a file has that states none, so it is never a later one's. */
    static String free(String wanted, List<String> taken) {
        return wanted.equals("A") || taken.stream().anyMatch(wanted::equalsIgnoreCase) ? next(taken) : wanted;
    }

    /** The label after the last of these that is not one of them. */
    static String next(List<String> taken) {
        String label = taken.getLast();
        while (taken.contains(label)) {
            label = after(label);
        }
        return label;
    }

    private static String after(String label) {
        Matcher numbered = NUMBERED.matcher(label);
        if (numbered.matches()) {
            String next = Integer.toString(Integer.parseInt(numbered.group(2)) + 1);
            return numbered.group(1) + "0".repeat(Math.max(0, numbered.group(2).length() - next.length())) + next;
        }
        Matcher lettered = LETTERED.matcher(label);
        return lettered.matches() ? lettered.group(1) + nextLetters(lettered.group(2)) : "B";
    }

    private static String nextLetters(String letters) {
        if (letters.isEmpty()) {
            return "A";
        }
        String head = letters.substring(0, letters.length() - 1);
        char last = letters.charAt(letters.length() - 1);
        return last == 'Z' || last == 'z' ? nextLetters(head) + "A" : head + (char) (last + 1);
    }
}
