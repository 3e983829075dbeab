package dev.farfield.persistence.report;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.Standing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads issued reports and their files. */
@ApplicationScoped
@Transactional
public class IssuedReports {

    private static final String SELECT = """
            select r.*, v.label, later.number as replaced_by, v.state, r.verdict as recorded, v.causes, v.incomplete,
                (select label from revision where id = r.change_from_id) as change_from,
                (select verdict_today from market_result where revision_id = r.revision_id and rule_set = any(r.rule_sets)
                    order by severity(verdict_today) desc limit 1),
                array(select f.format || ' ' || f.sha256 from issued_report_file f where f.number = r.number) as files
            from issued_report r
            join revision_standing v on v.id = r.revision_id
            left join issued_report later on later.replaces = r.number
            """;

    @Inject
    Sql sql;

    public IssuedReport load(String number) {
        return sql.first(SELECT + "where r.number = ?", IssuedReports::report, known(number))
                .orElseThrow(() -> missing(number));
    }

    /** Returns the reports of all the device's revisions, newest first. */
    public List<IssuedReport> ofDevice(long deviceId) {
        return sql.list(
                SELECT + "where r.device_id = ? order by r.year desc, r.serial desc", IssuedReports::report, deviceId);
    }

    /** Returns the bytes that were stored at issue, in the format pdf, docx or xlsx. */
    public byte[] file(String number, String format) {
        return sql.first(
                        "select content from issued_report_file where number = ? and format = ?",
                        row -> row.getBytes("content"),
                        known(number),
                        format)
                .orElseThrow(() -> missing(number));
    }

    /** Returns the customers of the projects that list the device, to offer for its report. */
    public List<String> customersOf(long deviceId) {
        return sql.list("""
                select distinct p.customer from project p join project_device d on d.project_id = p.id
                where d.device_id = ? and p.customer <> '' and not p.archived
                order by 1 limit 20""", row -> row.getString("customer"), deviceId);
    }

    /** Keeps what cannot be a number, such as a NUL from a URL, away from the database. */
    private static String known(String number) {
        if (!number.matches("[\\w-]{1,40}")) {
            throw new NotFoundException("That is not a report number.");
        }
        return number;
    }

    private static NotFoundException missing(String number) {
        return new NotFoundException("No report has the number " + number + ".");
    }

    private static IssuedReport report(ResultSet row) throws SQLException {
        Map<String, String> hashes = new TreeMap<>();
        for (String file : Sql.texts(row, "files")) {
            String[] parts = file.split(" ", -1);
            hashes.put(parts[0], parts[1]);
        }
        return new IssuedReport(
                row.getString("number"),
                row.getLong("device_id"),
                row.getString("label"),
                Sql.texts(row, "rule_sets"),
                Verdict.parse(row.getString("verdict")),
                row.getString("customer"),
                Sql.texts(row, "measured"),
                row.getString("replaces"),
                row.getString("replaced_by"),
                row.getString("reason"),
                row.getString("issued_by"),
                Sql.instant(row, "issued_at"),
                Collections.unmodifiableMap(hashes),
                Standing.read(row),
                row.getString("customer_address"),
                row.getBoolean("fixed"),
                row.getBoolean("annexes"),
                row.getString("change_from"),
                Sql.texts(row, "warnings"));
    }
}
