package dev.farfield.documents.report.layout;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One piece of a document's body. All text is plain: a line feed breaks the line, and nothing is markup. */
public sealed interface Block
        permits Block.Heading,
                Block.Paragraph,
                Block.Bullets,
                Block.Facts,
                Block.Panel,
                Block.Figure,
                Block.Signers,
                Table {

    /** Returns every piece of text that the block prints. */
    Stream<String> texts();

    /** Returns whether the block must stay on the page where the next one starts. */
    default boolean leadsIn() {
        return false;
    }

    /** Returns whether the block must stay on the page where the one before it ends. */
    default boolean isNote() {
        return this instanceof Paragraph paragraph && paragraph.role() == Role.NOTE;
    }

    /** A heading of level 1 or 2. */
    record Heading(int level, String text) implements Block {
        @Override
        public Stream<String> texts() {
            return Stream.of(text);
        }

        @Override
        public boolean leadsIn() {
            return true;
        }
    }

    /** What a paragraph is for; each is a style of its own. */
    enum Role {
        BODY,
        /** Body text that introduces the next block. */
        LEAD,
        CAPTION,

        NOTE,
        FORMULA,
        QUOTE
    }

    /** A paragraph. */
    record Paragraph(Role role, String text) implements Block {
        @Override
        public Stream<String> texts() {
            return Stream.of(text);
        }

        @Override
        public boolean leadsIn() {
            return role == Role.LEAD || role == Role.CAPTION;
        }
    }

    /** An unnumbered list. */
    record Bullets(List<String> items) implements Block {
        @Override
        public Stream<String> texts() {
            return items.stream();
        }
    }

    /** A label and its value. */
    record Fact(String label, String value) {}

    /** Labelled values, one to a line. */
    record Facts(List<Fact> facts) implements Block {
        @Override
        public Stream<String> texts() {
            return facts.stream().flatMap(fact -> Stream.of(fact.label(), fact.value()));
        }
    }

    /** A verdict or a notice, set apart in its colour. */
    record Panel(Tone tone, String headline, String text) implements Block {
        @Override
        public Stream<String> texts() {
            return Stream.of(headline, text);
        }
    }

    /**
     * One place of a signature block.
     *
     * @param text the name and the date
     */
    record Signer(String role, String text, @Nullable Logo image) {}

    /** Signatures side by side. */
    record Signers(List<Signer> signers) implements Block {
        @Override
        public Stream<String> texts() {
            return signers.stream().flatMap(signer -> Stream.of(signer.role(), signer.text()));
        }
    }

    /** A drawing across the page, with a description for those who cannot see it. */
    record Figure(Drawing drawing, String description) implements Block {
        @Override
        public Stream<String> texts() {
            return Stream.empty();
        }
    }
}
