package dev.farfield.documents.report.layout;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;

/** Finds a template's style of the same name as one of Farfield's, and adds Farfield's only where it has none. */
final class TemplateStyles implements UnaryOperator<String> {

    private final XWPFDocument word;
    private final XWPFStyles styles;
    private final Map<String, CTStyle> own = new HashMap<>();
    private final Map<String, String> ids = new HashMap<>();

    TemplateStyles(XWPFDocument word) throws XmlException {
        this.word = word;
        styles = word.createStyles();
        DocxSetup.styles().getStyleList().forEach(style -> own.put(style.getStyleId(), style));
    }

    /** Goes by name, since Word gives a style's id in the language that it runs in. */
    @Override
    public String apply(String id) {
        String known = ids.get(id);
        if (known == null) {
            CTStyle style = Objects.requireNonNull(own.get(id), id);
            known = styles.getStyles().stream()
                    .filter(each -> style.getName().getVal().equalsIgnoreCase(each.getName()))
                    .map(XWPFStyle::getStyleId)
                    .findFirst()
                    .orElseGet(() -> added(style));
            ids.put(id, known);
        }
        return known;
    }

    private String added(CTStyle style) {
        style.setStyleId("Farfield" + style.getStyleId());
        if (style.isSetBasedOn()) {
            style.getBasedOn().setVal(apply(style.getBasedOn().getVal()));
        }
        if (style.isSetPPr() && style.getPPr().isSetNumPr()) {
            style.getPPr().getNumPr().getNumId().setVal(bullets());
        }
        styles.addStyle(new XWPFStyle(style));
        return style.getStyleId();
    }

    private BigInteger bullets() {
        try {
            XWPFNumbering numbering = word.createNumbering();
            BigInteger list = numbering.addAbstractNum(
                    new XWPFAbstractNum(NumberingDocument.Factory.parse(LayoutFiles.text("docx-numbering.xml"))
                            .getNumbering()
                            .getAbstractNumArray(0)));
            BigInteger id = numbering.getNums().stream()
                    .map(each -> each.getCTNum().getNumId())
                    .reduce(BigInteger.ZERO, BigInteger::max)
                    .add(BigInteger.ONE);
            numbering.addNum(list, id);
            return id;
        } catch (XmlException e) {
            throw new IllegalStateException(e);
        }
    }
}
