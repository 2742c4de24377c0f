package org.stratawave.script.internal.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text as editors and spreadsheets save it. */
public final class TextFile {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?");

    private TextFile() {}

    /** UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. Lines then end in line feeds. */
    public static String decode(byte[] bytes, String name) {
        String text;
        if (bytes.length >= 2 && (bytes[0] == -1 || bytes[0] == -2 || bytes[0] == 0 || bytes[1] == 0)) {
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
            }
        }
        if (text.indexOf(0) >= 0) {
            throw new IllegalArgumentException(name + " is not a text file: save it as plain text or CSV");
        }
        // Some old editors end a file with Ctrl-Z.
        return text.replaceAll("^\uFEFF+|\u001A\\z", "").replace("\r\n", "\n").replace('\r', '\n');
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
