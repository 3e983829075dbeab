package dev.farfield.documents.export;

import dev.farfield.core.Numbers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV as UTF-8 with a byte-order mark, without which Excel assumes a code page. */
final class CsvWriter {
    /** Spreadsheets run text that starts so. Leading apostrophes count too, so that the reader can take ours off again. */
    private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+\\-@]");

    private CsvWriter() {}

    static byte[] write(List<? extends List<?>> rows) throws IOException {
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter csv = CSVFormat.EXCEL.print(text)) {
            for (List<?> row : rows) {
                for (Object cell : row) {
                    csv.print(cell == null ? null : text(cell));
                }
                csv.println();
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String text(Object cell) {
        if (cell instanceof Number number) {
            return Numbers.exact(number.doubleValue());
        }
        String text = cell.toString();
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
