package dev.farfield.documents.report.layout;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;

/** A document as the HTML tree that the PDF is laid out from. Text only ever becomes text nodes, never markup. */
final class HtmlPage {

    private static final String STYLE = LayoutFiles.text("report.css");

    private static final int SHORT_BLOCK_CHARACTERS = 1200;

    private final org.w3c.dom.Document dom;
    private final Element body;
    private final Element bookmarks;
    private final Glyphs glyphs;
    private Element section;

    private HtmlPage(Document document, Glyphs glyphs, List<String> fonts) throws ParserConfigurationException {
        this.glyphs = glyphs;
        dom = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
        Element html = dom.createElement("html");
        html.setAttribute("lang", "en");
        dom.appendChild(html);
        Element head = add(html, "head", "");
        text(head, "title", "", document.title() + ": " + document.subject());
        add(head, "style", "").setTextContent(STYLE + "html { font-family: " + String.join(", ", fonts) + "; }");
        bookmarks = add(head, "bookmarks", "");
        section = bookmarks;
        body = add(html, "body", "");
    }

    static org.w3c.dom.Document of(Document document, Glyphs glyphs, List<String> fonts) throws IOException {
        try {
            HtmlPage page = new HtmlPage(document, glyphs, fonts);
            page.margins(document);
            page.opening(document);
            page.blocks(document.blocks());
            return page.dom;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void margins(Document document) {
        text(body, "div", "running-title", document.runningTitle());
        text(body, "div", "running-lab", document.runningLab());
        Element reference = add(body, "div", "running-reference");
        if (document.draft()) {
            text(reference, "span", "draft", Document.DRAFT + " ");
        }
        text(reference, "span", "", document.reference());
    }

    private void opening(Document document) {
        Letterhead lab = document.letterhead();
        if (!lab.isBlank()) {
            Element row = add(add(body, "table", "letterhead"), "tr", "");
            Element words = add(row, "td", "");
            text(words, "div", "lab", lab.name());
            text(words, "div", "address", lab.details());
            Logo logo = lab.logo();
            if (logo != null) {
                image(add(row, "td", "logo"), logo);
            }
        }
        text(body, "div", "title", document.title());
        text(body, "div", "subject", document.subject());
    }

    /** Wraps each block with its notes and what leads into it, so that no page ends on a heading or a caption. */
    private void blocks(List<Block> blocks) throws IOException {
        Element group = add(body, "div", "together");
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            block(group, block);
            if (!isShort(block)) {
                group.setAttribute("class", "long");
            }
            if (!block.leadsIn() && i < blocks.size() - 1 && !blocks.get(i + 1).isNote()) {
                group = add(body, "div", "together");
            }
        }
        text(group, "div", "end", "— " + Document.END + " —");
    }

    private static boolean isShort(Block block) {
        boolean manyRows = block instanceof Table table && !table.isShort();
        return !manyRows && block.texts().mapToInt(String::length).sum() <= SHORT_BLOCK_CHARACTERS;
    }

    private void block(Element parent, Block block) throws IOException {
        switch (block) {
            case Block.Heading heading -> heading(parent, heading);
            case Block.Paragraph paragraph -> text(parent, "p", name(paragraph.role()), paragraph.text());
            case Block.Bullets bullets -> {
                Element list = add(parent, "ul", "");
                bullets.items().forEach(item -> text(list, "li", "", item));
            }
            case Block.Facts facts -> {
                Element table = add(parent, "table", "facts");
                for (Block.Fact fact : facts.facts()) {
                    Element row = add(table, "tr", "");
                    text(row, "td", "label", fact.label());
                    text(row, "td", "", fact.value());
                }
            }
            case Block.Panel panel -> {
                Element box = add(parent, "div", "panel");
                Tone tone = panel.tone();
                box.setAttribute("style", "border-color:#" + tone.ink() + ";background-color:#" + tone.wash());
                text(box, "div", "headline", panel.headline()).setAttribute("style", "color:#" + tone.ink());
                text(box, "div", "", panel.text());
            }
            case Block.Figure figure -> {
                Drawing drawing = figure.drawing();
                image(add(parent, "p", ""), "application/pdf", drawing.pdf(), Drawing.WIDTH, drawing.height());
            }
            case Block.Signers signers -> {
                Element row = add(add(parent, "table", "signers"), "tr", "");
                for (Block.Signer signer : signers.signers()) {
                    Element place = add(row, "td", "");
                    text(place, "div", "role", signer.role());
                    Element room = add(place, "div", "room");
                    Logo image = signer.image();
                    if (image != null) {
                        image(room, image);
                    }
                    text(place, "div", "signer", signer.text());
                }
            }

            case Table table -> table(parent, table);
        }
    }

    private void heading(Element parent, Block.Heading heading) {
        String id = "s" + bookmarks.getElementsByTagName("bookmark").getLength();
        text(parent, "h" + heading.level(), "", heading.text()).setAttribute("id", id);
        Element bookmark = add(heading.level() == 1 ? bookmarks : section, "bookmark", "");
        bookmark.setAttribute("name", Glyphs.printable(heading.text()));
        bookmark.setAttribute("href", "#" + id);
        if (heading.level() == 1) {
            section = bookmark;
        }
    }

    private void table(Element parent, Table table) {
        List<Table.Column> columns = table.columns();
        ColumnWidths widths = new ColumnWidths(table, Drawing.WIDTH);
        List<Double> shares = widths.shares();
        Element element = add(parent, "table", widths.dense() ? "data dense" : "data");
        Element group = add(element, "colgroup", "");
        for (double share : shares) {
            add(group, "col", "")
                    .setAttribute("style", String.format(Locale.ROOT, "width:%.2fpt", (Drawing.WIDTH - 0.5) * share));
        }
        Element head = add(element, "thead", "");
        Element caption = text(add(head, "tr", ""), "td", "table-caption", table.caption());
        caption.setAttribute("colspan", Integer.toString(columns.size()));
        if (!table.isShort()) {
            text(caption, "span", "continued", " (continued)");
        }
        Element header = add(head, "tr", "");
        for (int i = 0; i < columns.size(); i++) {
            text(header, "th", alignment(columns, i), columns.get(i).heading());
        }
        Element rows = add(element, "tbody", "");
        for (Table.Row row : table.rows()) {
            Element line = add(rows, "tr", row.strong() ? "strong" : "");
            for (int i = 0; i < columns.size(); i++) {
                Table.Cell cell = row.cells().get(i);
                Element td = text(line, "td", alignment(columns, i), cell.text());
                if (cell.tone() != Tone.NEUTRAL) {
                    td.setAttribute(
                            "style", "font-weight:700;color:#" + cell.tone().ink());
                }
            }
        }
    }

    private static String alignment(List<Table.Column> columns, int index) {
        if (columns.get(index).numeric()) {
            return "number";
        }
        return ColumnWidths.afterNumber(columns, index) ? "after-number" : "";
    }

    private void image(Element parent, Logo logo) {
        image(parent, "image/" + logo.format(), logo.file(), logo.widthPt(), logo.heightPt());
    }

    private void image(Element parent, String type, byte[] file, double width, double height) {
        Element image = add(parent, "img", "");
        image.setAttribute(
                "src", "data:" + type + ";base64," + Base64.getEncoder().encodeToString(file));
        image.setAttribute("style", String.format(Locale.ROOT, "width:%.1fpt;height:%.1fpt", width, height));
    }

    private Element text(Element parent, String tag, String style, String text) {
        Element element = add(parent, tag, style);
        List<Span> spans = Span.of(text);
        // An element's own text is painted before its children, which would put exponents last when text is copied.
        boolean wrapped = spans.stream().anyMatch(Span::raised);
        for (Span span : spans) {
            if (span.lineBreak()) {
                add(element, "br", "");
            } else {
                (wrapped ? add(element, span.raised() ? "sup" : "span", "") : element)
                        .appendChild(dom.createTextNode(glyphs.spelledOut(span.text())));
            }
        }
        return element;
    }

    private Element add(Element parent, String tag, String style) {
        Element element = dom.createElement(tag);
        if (!style.isEmpty()) {
            element.setAttribute("class", style);
        }
        parent.appendChild(element);
        return element;
    }

    private static String name(Block.Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }
}
