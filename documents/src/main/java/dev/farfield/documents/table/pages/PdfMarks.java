package dev.farfield.documents.table.pages;

import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.Cells;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;

/** Collects what one page of a PDF draws: its letters and its thin lines, with the page turned so that its text is upright. */
final class PdfMarks extends PDFGraphicsStreamEngine {
    private static final int MOST_MARKS = 100_000;
    private static final double THICKEST_RULE = 3.2;
    /** Larger type is a watermark or a title. */
    private static final double LARGEST_TYPE = 40;

    private static final String UNKNOWN = "\uFFFD";

    /** Takes the quarter turns of its baseline, and its box on the unturned page. */
    private record Glyph(String text, int turns, Box box) {}

    private record Fill(Box box, List<Float> colour) {}

    private final PdfBudget budget;
    private final PDRectangle sheet;
    private final List<Glyph> glyphs = new ArrayList<>();
    private final List<Box> strokes = new ArrayList<>();
    private final List<Fill> fills = new ArrayList<>();
    private final List<List<Point2D>> path = new ArrayList<>();
    private final int[] byTurns = new int[4];
    /** What the open span of marked content says it stands for, and where its glyphs start. */
    private @Nullable String actualText;

    private int spanStart;
    private int marks;
    private int invisible;
    private boolean pictured;

    PdfMarks(PDPage page, PdfBudget budget) throws IOException {
        super(page);
        this.budget = budget;
        this.sheet = page.getCropBox();
        processPage(page);
    }

    /** How many quarter turns clockwise set most of the text upright. */
    int turns() {
        return IntStream.range(0, 4)
                .boxed()
                .max(Comparator.comparingInt(turns -> byTurns[turns]))
                .orElse(0);
    }

    List<Letters.Letter> letters() {
        int turns = turns();
        return glyphs.stream()
                .filter(glyph -> glyph.turns() == turns)
                .map(glyph -> new Letters.Letter(glyph.text(), upright(glyph.box(), turns)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Word shades a cell in strips, some of them as thin as a line. Those have the colour of the shading beside them. */
    List<Box> rules() {
        int turns = turns();
        Map<List<Float>, List<Box>> shading = fills.stream()
                .filter(fill -> !isThin(fill.box()))
                .limit(2_000)
                .collect(Collectors.groupingBy(Fill::colour, Collectors.mapping(Fill::box, Collectors.toList())));
        Stream<Box> filled = fills.stream()
                .filter(fill -> isThin(fill.box())
                        && (isDark(fill.colour())
                                || shading.getOrDefault(fill.colour(), List.of()).stream()
                                        .noneMatch(area -> area.touches(fill.box(), 0.2))))
                .map(Fill::box);
        return Stream.concat(strokes.stream(), filled)
                .map(rule -> upright(rule, turns))
                .toList();
    }

    /** Whether its text is a hidden layer over a picture, as character recognition leaves it. */
    boolean isRecognised() {
        return pictured && invisible * 2 > glyphs.size();
    }

    /** Whether it is a picture with next to no text. */
    boolean isScan() {
        return pictured && glyphs.size() < 20;
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        budget.check();
        super.processOperator(operator, operands);
    }

    @Override
    public void beginMarkedContentSequence(COSName tag, @Nullable COSDictionary properties) {
        actualText = properties == null ? null : properties.getString(COSName.ACTUAL_TEXT);
        spanStart = glyphs.size();
    }

    /** Browsers name a joined pair of letters or a font's other form of a digit only here. */
    @Override
    public void endMarkedContentSequence() {
        if (actualText != null
                && actualText.length() <= 3
                && glyphs.size() == spanStart + 1
                && glyphs.getLast().text().equals(UNKNOWN)) {
            Glyph glyph = glyphs.removeLast();
            glyphs.add(
                    new Glyph(Cells.visible(actualText).isEmpty() ? UNKNOWN : actualText, glyph.turns(), glyph.box()));
        }
        actualText = null;
    }

    @Override
    protected void showGlyph(Matrix place, PDFont font, int code, Vector advance) {
        count();
        double angle = Math.atan2(place.getShearY(), place.getScaleX()) / (Math.PI / 2);
        // A Type 3 font has its own scale, so its letters' width is the better guide.
        double height =
                font instanceof PDType3Font && Math.abs(font.getFontMatrix().getScaleY()) > 0.1
                        ? Math.max(1, 2 * advance.getX())
                        : 1;
        double size = Math.hypot(place.getShearX(), place.getScaleY()) * height;
        if (Math.abs(angle - Math.round(angle)) > 0.03 || !(size > 1 && size < LARGEST_TYPE)) {
            return;
        }
        int turns = Math.floorMod(Math.round(angle), 4);
        Point2D start = place.transformPoint(0, 0);
        Point2D end = place.transformPoint(advance.getX(), 0);
        Point2D top = AffineTransform.getQuadrantRotateInstance(turns).transform(new Point2D.Double(0, size), null);
        Box box = box(List.of(start, end, new Point2D.Double(start.getX() + top.getX(), start.getY() + top.getY())));
        if (box.touches(new Box(0, 0, sheet.getWidth(), sheet.getHeight()), 0)) {
            // A letter that cannot be told must spoil its figure, not drop out of it.
            String text = Raised.symbol(
                    Objects.requireNonNullElse(font.toUnicode(code), UNKNOWN).replace("\0", UNKNOWN),
                    String.valueOf(font.getName()).contains("Symbol"));
            glyphs.add(new Glyph(text.replace('\u00A0', ' ').replace('\u00AD', '-'), turns, box));
            byTurns[turns]++;
            invisible += getGraphicsState().getTextState().getRenderingMode() == RenderingMode.NEITHER ? 1 : 0;
        }
    }

    @Override
    public void appendRectangle(Point2D a, Point2D b, Point2D c, Point2D d) {
        count();
        path.add(new ArrayList<>(List.of(a, b, c, d, a)));
    }

    @Override
    public void moveTo(float x, float y) {
        count();
        path.add(new ArrayList<>(List.of(new Point2D.Float(x, y))));
    }

    @Override
    public void lineTo(float x, float y) {
        if (!path.isEmpty() && path.getLast().size() < 200) {
            path.getLast().add(new Point2D.Float(x, y));
        }
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x, float y) {
        if (!path.isEmpty()) {
            path.set(path.size() - 1, new ArrayList<>(List.of(new Point2D.Float(x, y))));
        }
    }

    @Override
    public Point2D getCurrentPoint() {
        return path.isEmpty() ? new Point2D.Float() : path.getLast().getLast();
    }

    @Override
    public void closePath() {
        if (!path.isEmpty()) {
            lineTo((float) path.getLast().getFirst().getX(), (float)
                    path.getLast().getFirst().getY());
        }
    }

    @Override
    public void endPath() {
        path.clear();
    }

    @Override
    public void strokePath() {
        for (List<Point2D> points : path) {
            IntStream.range(1, points.size())
                    .mapToObj(i -> box(points.subList(i - 1, i + 1)))
                    .filter(line -> Math.min(line.width(), line.height()) < 1 && strokes.size() < MOST_MARKS)
                    .forEach(strokes::add);
        }
        path.clear();
    }

    @Override
    public void fillPath(int windingRule) {
        float[] parts = getGraphicsState().getNonStrokingColor().getComponents();
        List<Float> colour =
                IntStream.range(0, parts.length).mapToObj(i -> parts[i]).toList();
        path.stream()
                .filter(points -> points.size() >= 4 && points.size() <= 7)
                .forEach(points -> fills.add(new Fill(box(points), colour)));
        path.clear();
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        strokePath();
    }

    /** Some printers draw a rule as a picture of one dot. */
    @Override
    public void drawImage(PDImage image) {
        count();
        Matrix place = getGraphicsState().getCurrentTransformationMatrix();
        Box box = box(List.of(place.transformPoint(0, 0), place.transformPoint(1, 1)));
        pictured |= box.width() * box.height() > 0.3 * sheet.getWidth() * sheet.getHeight();
        if (Math.min(box.width(), box.height()) < 1.6) {
            strokes.add(box);
        }
    }

    @Override
    public void clip(int windingRule) {}

    @Override
    public void shadingFill(COSName name) {}

    private void count() {
        if (++marks > 4 * MOST_MARKS || glyphs.size() > MOST_MARKS / 2) {
            budget.refuse("a page of the PDF holds more letters or lines than the limit allows");
        }
    }

    private Box box(List<Point2D> points) {
        Box box = null;
        for (Point2D point : points) {
            double x = point.getX() - sheet.getLowerLeftX();
            double y = sheet.getUpperRightY() - point.getY();
            Box dot = new Box(x, y, x, y);
            box = box == null ? dot : box.with(dot);
        }
        return box == null ? Box.NONE : box;
    }

    private Box upright(Box box, int turns) {
        Box turned = box;
        for (int i = 0; i < turns; i++) {
            double height = i % 2 == 0 ? sheet.getHeight() : sheet.getWidth();
            turned = new Box(height - turned.bottom(), turned.left(), height - turned.top(), turned.right());
        }
        return turned;
    }

    private static boolean isThin(Box box) {
        return Math.min(box.width(), box.height()) <= THICKEST_RULE;
    }

    private static boolean isDark(List<Float> colour) {
        return colour.size() == 4 ? colour.getLast() > 0.8 : colour.stream().allMatch(part -> part < 0.2);
    }
}
