package org.stratawave.script.internal.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text as editors and spreadsheets save it. */
public final class TextFile {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?");
    private static final Pattern ACCENTED = Pattern.compile("\\w{0,20}+[^\\p{ASCII}][^\\s,;\"]{0,20}");

    private TextFile() {}

    /** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252. Lines then end in line feeds. */
    public static String decode(byte[] bytes, String name) {
        return decode(bytes, new SourceFile(name, warning -> {}));
    }

    /** The same, with a warning if the encoding was a guess. */
    public static String decode(byte[] bytes, SourceFile source) {
        String text;
        boolean guessed = false;
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 && bytes[0] != 0) {
            text = new String(bytes, Charset.forName("UTF-32LE"));
        } else if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            text = new String(bytes, Charset.forName("UTF-32BE"));
        } else if (bytes.length >= 2 && (bytes[0] == -1 || bytes[0] == -2 || bytes[0] == 0 || bytes[1] == 0)) {
            text = new String(
                    bytes, bytes[0] == -2 || bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(bytes, Charset.forName("windows-1252"));
                guessed = true;
            }
        }
        if (text.indexOf(0) >= 0) {
            throw new IllegalArgumentException(source.name() + " is not a text file: save it as plain text or CSV");
        }
        // Some old editors end a file with Ctrl-Z.
        text = text.replaceAll("^\uFEFF+|\u001A\\z", "").replace("\r\n", "\n").replace('\r', '\n');
        Matcher word = ACCENTED.matcher(text);
        if (guessed && word.find()) {
            source.warn(
                    lineAt(text, word.start()),
                    "the file is not UTF-8, so its encoding was guessed to be Windows-1252, which gives '"
                            + word.group() + "'. If that is wrong, save it as UTF-8");
        }
        return text;
    }

    /** The line, counted from 1, that holds a character. */
    public static int lineAt(String text, int index) {
        return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    }

    /** The number in a cell, or null. It may have a typographic minus or Fortran's D exponent. */
    public static @Nullable Double number(String cell, boolean decimalComma) {
        String plain = cell.replace('\u00a0', ' ').strip().replace('−', '-');
        plain = decimalComma ? plain.replace(',', '.') : plain;
        return NUMBER.matcher(plain).matches()
                ? Double.valueOf(plain.replace('d', 'e').replace('D', 'e'))
                : null;
    }
}
