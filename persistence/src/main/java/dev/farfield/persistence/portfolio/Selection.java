package dev.farfield.persistence.portfolio;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Builds the SQL that picks a list's rows from one table. What users typed goes in as arguments, never as SQL. */
final class Selection {
    private static final int MOST_SORTED = 100;

    /** For a shorter word the search index would be read whole, which is slower than reading the table. */
    static final int TRIGRAM = 3;

    private final String table;
    private final StringJoiner conditions = new StringJoiner(" and ", " where ", "").setEmptyValue("");
    private final List<Object> arguments = new ArrayList<>();
    private String order = "id";

    Selection(String table) {
        this.table = table;
    }

    /** The rows that have the query's words, and are archived or not as it asks. */
    static Selection matching(String table, ListQuery query) {
        return new Selection(table).archived(query.archived()).containing(query.text());
    }

    Selection where(String condition, Object... values) {
        conditions.add(condition);
        arguments.addAll(List.of(values));
        return this;
    }

    /** Spelt out, so that the planner can use the indexes that leave archived rows out. */
    Selection archived(boolean archived) {
        return where(archived ? "archived" : "not archived");
    }

    /** Keeps the rows that have every word somewhere in their {@code search_text}. */
    Selection containing(String text) {
        for (String word : text.split("[\\s\\h]+", -1)) {
            if (word.length() >= TRIGRAM) {
                where("search_text like lower(?)", anywhere(word));
            } else if (!word.isEmpty()) {
                where("strpos(search_text, lower(?)) > 0", word);
            }
        }
        return this;
    }

    /** A pattern for LIKE that finds the text as it was typed. */
    static String anywhere(String text) {
        return "%" + text.replaceAll("[\\\\%_]", "\\\\$0") + "%";
    }

    Selection orderBy(String order) {
        this.order = order;
        return this;
    }

    /** Orders by one of the named columns. The reverse is the exact reverse, so that one index serves both. */
    Selection sortedBy(String sort, Map<String, String> columns) {
        boolean descending = sort.startsWith("-");
        String column = columns.get(descending ? sort.substring(1) : sort);
        if (column == null) {
            throw new InvalidInputException(
                    "sort",
                    "must be one of " + String.join(", ", new TreeSet<>(columns.keySet()))
                            + ", or one of them after a minus sign");
        }
        String reversed =
                column.contains(" nulls first") ? column.replace(" nulls first", " desc nulls last") : column + " desc";
        return orderBy(descending ? reversed + ", id desc" : column + ", id");
    }

    <T> List<T> first(Sql sql, Rows<T> rows, int limit) {
        return read(sql, rows, from(), limit, 0);
    }

    /** Like {@link #first}, but sorts only some of many matches, so that a common word costs no more than a rare one. */
    <T> List<T> some(Sql sql, Rows<T> rows, int limit) {
        return read(sql, rows, " from (select *" + from() + " limit " + MOST_SORTED + ") found", limit, 0);
    }

    <T> Page<T> page(Sql sql, Rows<T> rows, ListQuery query) {
        List<T> found = read(sql, rows, from(), query.size(), (query.page() - 1L) * query.size());
        long total = query.page() == 1 && found.size() < query.size() ? found.size() : count(sql);
        return new Page<>(found, total, query.page(), query.size());
    }

    /** A query for the number of rows, which takes {@link #arguments()}. */
    String countSql() {
        return "select count(*)" + from();
    }

    List<Object> arguments() {
        return arguments;
    }

    private long count(Sql sql) {
        return sql.list(countSql(), row -> row.getLong(1), arguments.toArray()).getFirst();
    }

    private String from() {
        return " from " + table + conditions;
    }

    /** Picks ids with a query that is quick to plan for each text, and fills them out with one whose plan is kept. */
    private <T> List<T> read(Sql sql, Rows<T> rows, String from, int limit, long offset) {
        // The limit is written out because PostgreSQL plans for a tenth of the table when it is an argument.
        List<Long> ids = sql.list(
                "select id" + from + " order by " + order + " limit " + limit + " offset " + offset,
                row -> row.getLong(1),
                arguments.toArray());
        if (ids.isEmpty()) {
            return List.of();
        }
        // The inner select hides the number of ids, which would otherwise have the query planned anew each time.
        String filled = """
                with picked as (
                    select stored.*, place from unnest((select ?::bigint[])) with ordinality as wanted (id, place),
                        lateral (select * from %s where id = wanted.id limit 1) stored)
                %s order by picked.place""".formatted(table, rows.query());
        return sql.list(filled, rows.mapper(), Sql.ids(ids));
    }

    /** A query that fills out the rows of the table {@code picked}, and the reading of its result. */
    record Rows<T>(String query, Sql.Mapper<T> mapper) {}
}
