package dev.farfield.documents.report.layout;

import dev.farfield.core.InvalidInputException;
import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.fontbox.util.autodetect.FontFileFinder;

/** Fonts for other scripts that need no set-up: the one that the build packages, and then the machine's. */
final class FallbackFonts {

    /** The font for Chinese and Japanese, which the build unpacks from a dependency. */
    static final Supplier<Optional<ExtraFont>> PACKAGED =
            new Kept(() -> packaged("/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf"));

    private static final long MOST_FILE_BYTES = 50 << 20;
    private static final Pattern STYLED = Pattern.compile("(?i)bold|italic|oblique|light|thin|black|mono|serif");

    private FallbackFonts() {}

    /** Returns a TrueType font of this machine's that has the character. */
    static Optional<ExtraFont> installed(int codePoint) {
        return Machine.FONTS.stream()
                .filter(font -> font.characters().get(codePoint))
                .flatMap(font -> font.font().get().stream())
                .findFirst();
    }

    private static Optional<ExtraFont> packaged(String name) {
        return FallbackFonts.class.getResource(name) == null
                ? Optional.empty()
                : Optional.of(ExtraFont.of(LayoutFiles.bytes(name)));
    }

    private static Optional<ExtraFont> read(File file) {
        try {
            return Optional.of(ExtraFont.of(Files.readAllBytes(file.toPath())));
        } catch (IOException | InvalidInputException unusable) {
            return Optional.empty();
        }
    }

    private record Installed(BitSet characters, Kept font) {}

    /** Read once, when a character is first found in no other font. Plain faces come first. */
    private static final class Machine {
        static final List<Installed> FONTS = new FontFileFinder()
                .find().stream()
                        .map(File::new)
                        .filter(file -> file.getName().matches("(?i).*\\.tt[fc]") && file.length() <= MOST_FILE_BYTES)
                        .sorted(Comparator.comparing((File file) ->
                                        STYLED.matcher(file.getName()).find())
                                .thenComparing(File::getName))
                        .flatMap(file ->
                                read(file)
                                        .map(font -> new Installed(font.characters(), new Kept(() -> read(file))))
                                        .stream())
                        .toList();
    }

    /** Holds a font of several megabytes for as long as memory allows. */
    private static final class Kept implements Supplier<Optional<ExtraFont>> {
        private final Supplier<Optional<ExtraFont>> source;
        private SoftReference<ExtraFont> kept = new SoftReference<>(null);

        Kept(Supplier<Optional<ExtraFont>> source) {
            this.source = source;
        }

        @Override
        public synchronized Optional<ExtraFont> get() {
            Optional<ExtraFont> font = Optional.ofNullable(kept.get()).or(source);
            font.ifPresent(found -> kept = new SoftReference<>(found));
            return font;
        }
    }
}
