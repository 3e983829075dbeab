package dev.farfield.documents.report.layout;

import dev.farfield.documents.report.layout.Block.Role;
import java.util.ArrayList;
import java.util.List;

/** Collects a document's blocks in order, and numbers its sections, tables and figures. */
public final class Outline {

    private final List<Block> blocks = new ArrayList<>();
    private int section;
    private int subsection;
    private int tables;
    private int figures;

    public void section(String title) {
        subsection = 0;
        add(new Block.Heading(1, ++section + " " + title));
    }

    public void subsection(String title) {
        add(new Block.Heading(2, section + "." + ++subsection + " " + title));
    }

    public void text(String text) {
        add(new Block.Paragraph(Role.BODY, text));
    }

    /** Adds text that stays on the page of whatever follows it. */
    public void lead(String text) {
        add(new Block.Paragraph(Role.LEAD, text));
    }

    /** Explains the table or figure just added. The text goes above it, where a page break cannot strand it. */
    public void key(String text) {
        blocks.add(blocks.size() - 1, new Block.Paragraph(Role.KEY, text));
    }

    public void note(String text) {
        add(new Block.Paragraph(Role.NOTE, text));
    }

    public void formula(String text) {
        add(new Block.Paragraph(Role.FORMULA, text));
    }

    public void quote(String label, String text) {
        add(new Block.Paragraph(Role.CAPTION, label));
        add(new Block.Paragraph(Role.QUOTE, text));
    }

    public void bullets(List<String> items) {
        add(new Block.Bullets(List.copyOf(items)));
    }

    /** Adds the facts that have a value. */
    public void facts(Block.Fact... facts) {
        add(new Block.Facts(
                List.of(facts).stream().filter(fact -> !fact.value().isBlank()).toList()));
    }

    public void table(String caption, List<Table.Column> columns, List<Table.Row> rows) {
        add(new Block.Paragraph(Role.CAPTION, "Table " + ++tables + ". " + caption));
        add(new Table(columns, rows));
    }

    public void figure(String caption, Drawing drawing) {
        add(new Block.Paragraph(Role.CAPTION, "Figure " + ++figures + ". " + caption));
        add(new Block.Figure(drawing, caption));
    }

    public void add(Block block) {
        blocks.add(block);
    }

    public List<Block> blocks() {
        return List.copyOf(blocks);
    }
}
