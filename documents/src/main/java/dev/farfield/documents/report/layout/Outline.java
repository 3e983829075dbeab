package dev.farfield.documents.report.layout;

import dev.farfield.documents.report.layout.Block.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Collects a document's blocks in order, and numbers its sections, annexes, tables and figures. */
public final class Outline {

    private final List<Block> blocks = new ArrayList<>();
    private final boolean own;

    private int section;
    private char annex = 'A';

    private int tables;
    private int figures;

    public Outline() {
        this(true);
    }

    private Outline(boolean own) {
        this.own = own;
    }

    /** For parts that go under someone else's headings: their sections are one level lower, and have no numbers. */
    static Outline inserted() {
        return new Outline(false);
    }

    public void section(String title) {
        add(own ? new Block.Heading(1, ++section + " " + title) : new Block.Heading(2, title));
    }

    public void annex(String title) {
        add(new Block.Heading(1, "Annex " + annex++ + ". " + title));
    }

    public void text(String text) {
        add(new Block.Paragraph(Role.BODY, text));
    }

    /** Adds text that stays on the page of whatever follows it. */
    public void lead(String text) {
        add(new Block.Paragraph(Role.LEAD, text));
    }

    /** Adds small print, which stays with what it follows. Empty text adds nothing. */
    public void note(String text) {
        if (!text.isBlank()) {
            add(new Block.Paragraph(Role.NOTE, text.strip()));
        }
    }

    public void formula(String label, String text) {
        add(new Block.Paragraph(Role.CAPTION, label));
        add(new Block.Paragraph(Role.FORMULA, text));
    }

    public void quote(String label, String text) {
        add(new Block.Paragraph(Role.CAPTION, label));
        add(new Block.Paragraph(Role.QUOTE, text));
    }

    public void bullets(List<String> items) {
        if (!items.isEmpty()) {
            add(new Block.Bullets(List.copyOf(items)));
        }
    }

    public void facts(Block.Fact... facts) {
        facts(List.of(facts));
    }

    /** Adds the facts that have a value. */
    public void facts(List<Block.Fact> facts) {
        List<Block.Fact> stated =
                facts.stream().filter(fact -> !fact.value().isBlank()).toList();
        if (!stated.isEmpty()) {
            add(new Block.Facts(stated));
        }
    }

    public void table(String caption, List<Table.Column> columns, List<Table.Row> rows) {
        add(new Table("Table " + ++tables + ". " + caption, columns, rows));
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

    /** Returns the blocks that one part adds, numbered on from those before it. */
    public List<Block> blocksOf(Consumer<Outline> part) {
        int start = blocks.size();
        part.accept(this);
        return List.copyOf(blocks.subList(start, blocks.size()));
    }
}
