package dev.farfield.documents.table.pages;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.fonts.StandInFont;
import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.Source;
import dev.farfield.documents.table.source.Text;
import dev.farfield.documents.table.source.TimeLimit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/** A PDF, read by where its letters and lines stand. */
public final class PdfFile {
    private static final double PICTURE_WIDTH = 1_240;

    /** The share of a page's height, at its top and at its foot, where running titles stand. */
    private static final double MARGIN = 0.085;

    static {
        StandInFont.install();
    }

    /** A page as a PNG, with its size in the points that places are given in. */
    public record PagePicture(String base64, double width, double height) {}

    private interface Work<T> {
        T on(PDDocument document, PdfBudget budget) throws IOException;
    }

    private final byte[] bytes;
    private final List<Integer> turns = new ArrayList<>();
    private final Source source;

    public PdfFile(byte[] bytes) {
        this.bytes = bytes;

        this.source = open(false, this::read);
    }

    /** A mail program or printer may put a few bytes before the mark. */
    public static boolean isOne(byte[] bytes) {
        return Text.startsWith(bytes, '%', 'P', 'D', 'F')
                || Pattern.compile("%PDF-\\d\\.\\d\\s+[%\\d]")
                        .matcher(new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1))
                        .find();
    }

    public Source source() {
        return source;
    }

    public int pages() {
        return turns.size();
    }

    /** Draws a page, counted from 1, turned as it was for reading. */
    public PagePicture picture(int number) {
        return TimeLimit.within(
                Limits.FILE_TIME,
                () -> open(true, (document, budget) -> {
                    PDPage page = document.getPage(number - 1);
                    page.setRotation(90 * turns.get(number - 1));
                    Box size = size(page, turns.get(number - 1));
                    PDFRenderer renderer = new PDFRenderer(document) {
                        @Override
                        protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
                            return new LimitedDrawer(parameters, budget);
                        }
                    };
                    renderer.setSubsamplingAllowed(true);
                    ByteArrayOutputStream png = new ByteArrayOutputStream();
                    ImageIO.write(
                            renderer.renderImage(
                                    number - 1, (float) (PICTURE_WIDTH / Math.max(size.width(), size.height() / 1.5))),
                            "png",
                            png);
                    return new PagePicture(
                            Base64.getEncoder().encodeToString(png.toByteArray()), size.width(), size.height());
                }));
    }

    private Source read(PDDocument document, PdfBudget budget) throws IOException {
        List<Passage> passages = new ArrayList<>();
        Set<String> running = new HashSet<>();
        List<Integer> scans = new ArrayList<>();
        boolean recognised = false;
        long letters = 0;
        for (PDPage page : document.getPages()) {
            if (Math.max(document.getNumberOfPages(), turns.size() + 1) > Limits.PAGES) {
                budget.refuse("the PDF has more than the limit of " + Limits.PAGES + " pages");
            }
            PdfMarks marks = new PdfMarks(page, budget);
            turns.add(marks.turns());
            recognised |= marks.isRecognised();
            if (marks.isScan()) {
                scans.add(turns.size());
            }
            List<Letters.Letter> loose = marks.letters();
            letters += loose.size();
            if (letters > Limits.CELLS / 2) {
                budget.refuse("the PDF holds more text than the limit allows");
            }
            double height = size(page, marks.turns()).height();
            // A running title is kept where it first stands, since it may hold the model or the FCC ID.
            passages.addAll(passages(
                    turns.size(),
                    marks.rules(),
                    loose,
                    line -> !isInMargin(line, height)
                            || running.add(Math.round(line.box().top() / 4)
                                    + line.text().replaceAll("\\d+", ""))));
        }
        List<Row> rows = PassageRows.of(passages);
        String text = rows.stream().limit(2_000).map(Row::text).collect(Collectors.joining());
        if (text.chars().filter(Character::isLetterOrDigit).count() * 3 <= text.length()) {
            throw new InvalidInputException(
                    "",
                    "this PDF has no text that can be read, as with a scan: use the Word file or the PDF that it was printed from, run character recognition on it, or type the table");
        }
        return new Source(rows, List.of(), true)
                .noting(
                        recognised
                                ? "This PDF is a scan whose text comes from character recognition. Compare every figure with the page."
                                : "")
                .noting(
                        scans.isEmpty()
                                ? ""
                                : "Pages that are only a picture are not read: "
                                        + Cells.shorten(
                                                scans.stream()
                                                        .map(String::valueOf)
                                                        .collect(Collectors.joining(", ")),
                                                80)
                                        + ".");
    }

    /** The page from the top down. Text is searched for tables without rules only between those that have them. */
    private static List<Passage> passages(
            int page, List<Box> rules, List<Letters.Letter> letters, Predicate<Strip> kept) {
        List<Passage> tables = new ArrayList<>(RuledTables.in(page, rules, letters));
        tables.sort(Comparator.comparingDouble(table -> table.box().top()));
        tables.removeIf(table -> table.strips().stream().filter(kept).toList().isEmpty());
        List<Strip> lines = Letters.lines(letters).stream().filter(kept).toList();
        List<Passage> passages = new ArrayList<>();
        List<Box> level = rules.stream()
                .filter(rule -> rule.width() > 10 * Math.max(1, rule.height()))
                .limit(3_000)
                .toList();
        int from = 0;
        for (Passage table : tables) {
            int to = from;
            while (to < lines.size()
                    && lines.get(to).box().centreY() < table.box().top()) {
                to++;
            }
            passages.addAll(LooseTables.in(page, lines.subList(from, to), level));
            passages.add(table);
            from = to;
        }
        passages.addAll(LooseTables.in(page, lines.subList(from, lines.size()), level));
        return passages;
    }

    private static boolean isInMargin(Strip line, double height) {
        return (line.box().bottom() < MARGIN * height || line.box().top() > (1 - MARGIN) * height)
                && (line.figures() < 3 || line.text().matches("(?i).*page.*"))
                && !line.text().matches("(?i).*(dB|Hz|W/|[cm]m\\b|\\b(mode|power|gain|limit|band|freq\\w*)\\b).*");
    }

    private static Box size(PDPage page, int turns) {
        PDRectangle sheet = page.getCropBox();
        return turns % 2 == 0
                ? new Box(0, 0, sheet.getWidth(), sheet.getHeight())
                : new Box(0, 0, sheet.getHeight(), sheet.getWidth());
    }

    private <T> T open(boolean drawing, Work<T> work) {
        try {
            PdfBudget budget = new PdfBudget(bytes, drawing);
            try (PDDocument document = budget.parse()) {
                T result = work.on(document, budget);
                budget.check();
                return result;
            }
        } catch (InvalidPasswordException e) {
            throw new InvalidInputException("", "this PDF has a password: save a copy without one");
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // PDFBox meets damage with exceptions of every kind.
            throw new InvalidInputException(
                    "", "the PDF is damaged and cannot be read: open it in a viewer and save or print a new copy");
        } catch (OutOfMemoryError e) {
            // A font or picture may claim any size, and the array for it is then refused whole.
            throw new InvalidInputException(
                    "", "the PDF needs more memory than there is: save the pages about exposure on their own");
        }
    }

    private static final class LimitedDrawer extends PageDrawer {
        private final PdfBudget budget;

        LimitedDrawer(PageDrawerParameters parameters, PdfBudget budget) throws IOException {
            super(parameters);
            this.budget = budget;
        }

        @Override
        protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
            budget.check();
            super.processOperator(operator, operands);
        }

        @Override
        public void drawImage(PDImage image) throws IOException {
            if ((long) image.getWidth() * image.getHeight() <= PdfBudget.LARGEST_PICTURE) {
                super.drawImage(image);
            }
        }
    }
}
