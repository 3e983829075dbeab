package dev.farfield.documents.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.poi.xwpf.usermodel.IBody;
import org.apache.poi.xwpf.usermodel.IRunBody;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;

/** One paragraph of a template. Word splits text into runs as it likes, so a placeholder may lie across several. */
final class TemplateText {

    static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([^{}]*)}}");

    private static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    private static final QName SPACE = new QName("http://www.w3.org/XML/1998/namespace", "space");

    final XmlObject paragraph;
    final IBody part;
    final String text;
    private final List<XmlObject> pieces;

    private TemplateText(XmlObject paragraph, IBody part, List<XmlObject> pieces) {
        this.paragraph = paragraph;
        this.part = part;
        this.pieces = pieces;
        text = pieces.stream().map(TemplateText::read).collect(Collectors.joining());
    }

    /** Finds the paragraphs with a brace in them, in tables, text boxes and content controls too. */
    static List<TemplateText> in(XmlObject root, IBody part) {
        Map<XmlObject, List<XmlObject>> pieces = new LinkedHashMap<>();
        for (XmlObject piece : select(root, "t")) {
            try (XmlCursor cursor = piece.newCursor()) {
                boolean inside = true;
                while (inside && !new QName(WORD, "p").equals(cursor.getName())) {
                    inside = cursor.toParent();
                }
                pieces.computeIfAbsent(cursor.getObject(), key -> new ArrayList<>())
                        .add(piece);
            }
        }
        return pieces.entrySet().stream()
                .map(each -> new TemplateText(each.getKey(), part, each.getValue()))
                .filter(each -> each.text.contains("{{") || each.text.contains("}}"))
                .toList();
    }

    /** Returns the codes of Word's own fields, such as PAGE, run together. */
    static String fieldCodes(XmlObject root) {
        return Stream.of(select(root, "instrText")).map(TemplateText::read).collect(Collectors.joining());
    }

    private static XmlObject[] select(XmlObject root, String element) {
        return root.selectPath("declare namespace w='" + WORD + "' .//w:" + element);
    }

    List<String> names() {
        return PLACEHOLDER.matcher(text).results().map(TemplateText::name).toList();
    }

    private static String name(MatchResult found) {
        return found.group(1).replace('\u00A0', ' ').strip();
    }

    /** Whether a picture can go here, which it cannot in a text box. */
    boolean takesPictures() {
        return paragraph instanceof CTP;
    }

    /** Puts each value where its placeholder starts, in that run's format. A value is never searched for placeholders. */
    void fill(UnaryOperator<String> values, Map<String, Logo> pictures) {
        StringBuilder[] filled = new StringBuilder[pieces.size()];
        int[] owner = new int[text.length()];
        int start = 0;
        for (int i = 0; i < filled.length; i++) {
            filled[i] = new StringBuilder();
            int end = start + read(pieces.get(i)).length();
            Arrays.fill(owner, start, end, i);
            start = end;
        }
        Matcher found = PLACEHOLDER.matcher(text);
        int at = 0;
        while (at < text.length()) {
            if (found.region(at, text.length()).lookingAt()) {
                filled[owner[at]].append(Glyphs.printable(values.apply(name(found))));
                picture(pieces.get(owner[at]), pictures.get(name(found)));
                at = found.end();
            } else {
                filled[owner[at]].append(text.charAt(at));
                at++;
            }
        }
        for (int i = 0; i < filled.length; i++) {
            write(pieces.get(i), filled[i].toString());
        }
    }

    private void picture(XmlObject piece, @Nullable Logo picture) {
        try (XmlCursor cursor = piece.newCursor()) {
            if (picture != null && cursor.toParent() && cursor.getObject() instanceof CTR run) {
                DocxPlace.picture(
                        new XWPFRun(run, (IRunBody) new XWPFParagraph(CTP.Factory.newInstance(), part)),
                        picture,
                        "Image");
            }
        }
    }

    private static String read(XmlObject piece) {
        try (XmlCursor cursor = piece.newCursor()) {
            return cursor.getTextValue();
        }
    }

    private static void write(XmlObject piece, String value) {
        String[] lines = value.split("\n", -1);
        try (XmlCursor cursor = piece.newCursor()) {
            cursor.setTextValue(lines[0]);
            cursor.setAttributeText(SPACE, "preserve");
            cursor.toEndToken();
            cursor.toNextToken();
            for (int i = 1; i < lines.length; i++) {
                cursor.insertElement(new QName(WORD, "br"));
                cursor.beginElement(new QName(WORD, "t"));
                cursor.insertAttributeWithValue(SPACE, "preserve");
                cursor.insertChars(lines[i]);
                cursor.toNextToken();
            }
        }
    }
}
