package dev.farfield.web.history;

import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.history.Subject;
import dev.farfield.web.ui.Formats;
import java.util.List;

/** Puts names in place of the ids of rule sets and tables. History keeps those as they were written, for good. */
public final class EntryWords {
    private static final String TABLE = "Rule table ";

    private EntryWords() {}

    public static String subjectName(Subject subject) {
        if (subject.kind() != Subject.Kind.LAB || !subject.name().startsWith(TABLE)) {
            return subject.name();
        }
        String id = subject.name().substring(TABLE.length());
        return RuleBook.standard().all().stream()
                .flatMap(set -> set.tables().stream()
                        .filter(table -> table.id().equals(id))
                        .map(table -> set.edition().name() + ", " + table.title()))
                .findFirst()
                .orElse(subject.name());
    }

    public static String historyUrl(Subject subject) {
        return subject.id() == null ? "/history" : "/history?" + subject.kind().id() + "=" + subject.id();
    }

    public static String changedValue(String what, String value) {
        return what.equals("Markets") ? Formats.markets(List.of(value.split(", ", -1))) : value;
    }
}
