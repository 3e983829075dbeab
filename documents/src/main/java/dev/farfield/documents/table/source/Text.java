package dev.farfield.documents.table.source;

import dev.farfield.core.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * The characters of a text file.
 *
 * @param guess says which encoding was assumed where the file marks none; otherwise empty
 */
public record Text(String content, String guess) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<Map.Entry<String, String>> EAST_ASIAN = List.of(
            Map.entry("windows-31j", "\\p{IsHan}\\p{InHiragana}\\p{InKatakana}"),
            Map.entry("x-windows-949", "\\p{InHangulSyllables}"),
            Map.entry("GBK", "\\p{IsHan}"));
    private static final Pattern FENCE = Pattern.compile("(?m)^(?:```|~~~)\\w*[ \\t]*$");

    /** Decodes Unicode in any of its forms, and refuses anything else. */
    public static String unicode(byte[] bytes) {
        return strictly(bytes, unicodeForm(bytes), "save the file as UTF-8");
    }

    /** Decodes in the given encoding, else as Unicode, else in the likeliest code page. */
    public static Text decode(byte[] bytes, @Nullable Charset encoding) {
        Charset form = unicodeForm(bytes);
        if (!form.equals(StandardCharsets.UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new Text(unicode(bytes), "");
        }
        if (encoding != null) {
            return new Text(strictly(bytes, encoding, "name another encoding"), "");
        }
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        int firstBad = utf8.indexOf('\uFFFD');
        if (firstBad < 0 || Arrays.equals(utf8.getBytes(StandardCharsets.UTF_8), bytes)) {
            return new Text(tidy(utf8), "");
        }
        long bad = utf8.chars().filter(c -> c == '\uFFFD').count();
        if (utf8.chars().filter(c -> c > 127).count() > 3 * bad) {
            return new Text(unicode(bytes), ""); // Damaged UTF-8: this names the line.
        }
        Charset likeliest = codePage(bytes);
        return new Text(
                tidy(new String(bytes, likeliest)),
                "Line %d is not UTF-8, so the file was read in the encoding %s. If names look wrong, save it as UTF-8 or name its encoding."
                        .formatted(lineAtEndOf(utf8.substring(0, firstBad)), likeliest.name()));
    }

    public static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
    }

    private static Charset unicodeForm(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark, UTF-16 shows by the zero half of each Latin letter.
        int sample = Math.min(bytes.length, 400);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || (zeros[1] > sample / 4 && zeros[0] < zeros[1] / 4)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (zeros[0] > sample / 4 && zeros[1] < zeros[0] / 4)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    private static Charset codePage(byte[] bytes) {
        int high = 0;
        int paired = 0;
        boolean kana = false;
        for (int i = 0; i < bytes.length; i++) {
            high += bytes[i] < 0 ? 1 : 0;
            kana |= bytes[i] == (byte) 0x82 || bytes[i] == (byte) 0x83;
            paired += bytes[i] < 0 && i > 0 && bytes[i - 1] < 0 ? 1 : 0;
        }
        // Lone bytes such as ², ± and é are Western, and too little for the detector to go on.
        if (paired * 3 < high && !kana) {
            return WESTERN;
        }
        // The detector takes a little Korean for Greek.
        Charset korean = Charset.forName("EUC-KR");
        if (!Pattern.compile("[^\\p{ASCII}\\p{InHangulSyllables}]")
                .matcher(new String(bytes, korean))
                .find()) {
            return korean;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, Math.min(bytes.length, 1 << 18));
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name != null && !name.equalsIgnoreCase(WESTERN.name()) && Charset.isSupported(name)) {
            return Charset.forName(name);
        }
        // A name or two is too little for it: take the first East Asian code page that gives only its own script.
        for (Map.Entry<String, String> script : EAST_ASIAN) {
            Charset charset = Charset.forName(script.getKey());
            if (paired + (kana ? 1 : 0) >= 2
                    && !Pattern.compile("[^\\p{ASCII}±～（）²" + script.getValue() + "]")
                            .matcher(new String(bytes, charset))
                            .find()) {
                return charset;
            }
        }
        return WESTERN;
    }

    private static String strictly(byte[] bytes, Charset charset, String remedy) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()) + 1);
        boolean failed = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (failed) {
            throw new InvalidInputException(
                    "line " + lineAtEndOf(decoded),
                    "the text is not in the encoding " + charset.name() + ": " + remedy);
        }
        return tidy(decoded);
    }

    /** Drops the byte-order mark and a chat's code fence, and keeps the line numbers. */
    private static String tidy(String text) {
        String lines = (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return lines.contains("```") || lines.contains("~~~")
                ? FENCE.matcher(lines).replaceAll("")
                : lines;
    }

    private static long lineAtEndOf(String text) {
        return (text + ".").lines().count();
    }
}
