package dev.farfield.persistence.device;

import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Keeps each revision's headline per market, written in the transaction that changes what it derives from. */
@ApplicationScoped
public class Summaries {
    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    /** Each revision's stored summaries, in the order of its rule sets. */
    public Map<Long, List<Summary>> read(Collection<Long> revisionIds) {
        return read("revision_summary", revisionIds);
    }

    /** What those of the revisions that are out of date would give today. */
    public Map<Long, List<Summary>> readToday(Collection<Long> revisionIds) {
        return read("summary_today", revisionIds);
    }

    /** Replaces the summaries of the given drafts. */
    public void write(Map<Long, List<Summary>> byRevision) {
        write("revision_summary", byRevision);
    }

    /** Replaces what frozen revisions would give today. One that is not out of date has an empty list. */
    public void writeToday(Map<Long, List<Summary>> byRevision) {
        write("summary_today", byRevision);
    }

    private Map<Long, List<Summary>> read(String table, Collection<Long> revisionIds) {
        Map<Long, List<Summary>> summaries = new HashMap<>();
        sql.each(
                """
                select s.* from %s s join revision r on r.id = s.revision_id
                where s.revision_id = any(?) order by array_position(r.rule_sets, s.rule_set)""".formatted(table),
                row -> summaries
                        .computeIfAbsent(row.getLong("revision_id"), id -> new ArrayList<>())
                        .add(summaryIn(row)),
                Sql.ids(revisionIds));
        return summaries;
    }

    private void write(String table, Map<Long, List<Summary>> byRevision) {
        if (byRevision.isEmpty()) {
            return;
        }
        em.flush();
        List<Long> owners = new ArrayList<>();
        List<Summary> rows = new ArrayList<>();
        byRevision.forEach((id, summaries) -> {
            owners.addAll(Collections.nCopies(summaries.size(), id));
            rows.addAll(summaries);
        });
        sql.update("delete from " + table + " where revision_id = any(?)", Sql.ids(byRevision.keySet()));
        sql.update(
                """
                insert into %s (revision_id, rule_set, verdict, basis, total_ratio, min_distance_cm,
                    cause_radio, cause_mode, cause_ratio)
                select * from unnest(?::bigint[], ?::text[], ?::text[], ?::text[], ?::float8[], ?::float8[],
                    ?::text[], ?::text[], ?::float8[])""".formatted(table),
                Sql.ids(owners),
                rows.stream().map(Summary::ruleSet).toArray(String[]::new),
                rows.stream().map(row -> row.verdict().id()).toArray(String[]::new),
                rows.stream().map(row -> row.basis().id()).toArray(String[]::new),
                rows.stream().map(Summary::totalRatio).toArray(Double[]::new),
                rows.stream().map(Summary::minDistanceCm).toArray(Double[]::new),
                rows.stream()
                        .map(row -> row.cause() == null ? null : row.cause().radio())
                        .toArray(String[]::new),
                rows.stream()
                        .map(row -> row.cause() == null ? null : row.cause().mode())
                        .toArray(String[]::new),
                rows.stream()
                        .map(row -> row.cause() == null ? null : row.cause().ratio())
                        .toArray(Double[]::new));
    }

    private static Summary summaryIn(ResultSet row) throws SQLException {
        String radio = row.getString("cause_radio");
        Share cause =
                radio == null ? null : new Share(radio, row.getString("cause_mode"), Sql.number(row, "cause_ratio"));
        return new Summary(
                row.getString("rule_set"),
                Verdict.parse(row.getString("verdict")),
                Basis.valueOf(row.getString("basis").toUpperCase(Locale.ROOT)),
                Sql.number(row, "total_ratio"),
                Sql.number(row, "min_distance_cm"),
                cause);
    }
}
