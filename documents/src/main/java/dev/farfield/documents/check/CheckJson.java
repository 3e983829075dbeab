package dev.farfield.documents.check;

import dev.farfield.documents.devicefile.JsonOut;

/** Writes the outcome of a check as JSON. */
public final class CheckJson {
    private CheckJson() {}

    /** The outcome as one line. */
    public static String write(CheckResult result) {
        return JsonOut.line(out -> fields(out, result));
    }

    public static void fields(JsonOut out, CheckResult result) {
        out.put("rows", result.rows());
        out.put("checked", result.checked());
        out.objects("findings", result.findings(), CheckJson::finding);
        out.put("notes", result.notes());
    }

    private static void finding(JsonOut out, Finding finding) {
        out.put("line", finding.line());
        out.put("quantity", finding.quantity().id());
        out.put("printed", finding.printed());
        out.put("expected", finding.expected());
        out.put("unit", finding.unit().label());
        out.put("cause", finding.cause());
        out.put("verdictChanges", finding.verdictChanges());
        out.put("mode", finding.mode());
        out.put("column", finding.cell().column().title());
        out.put("text", finding.cell().text());
        out.put("place", finding.place().toString());
        if (finding.place().page() > 0) {
            out.put("page", finding.place().page());
        }
    }
}
