package org.stratawave.script.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.stratawave.script.internal.syntax.Spelling;
import org.stratawave.script.internal.syntax.Words;

/** The text that help shows: the manual's own page, packed into the jar. Each entry is headed by its words. */
public final class Manual {
    private static final Map<String, String> ENTRIES = new LinkedHashMap<>();
    private static final StringBuilder CONTENTS = new StringBuilder();

    static {
        for (String section : resource("language.md").split("\n(?=##)", -1)) {
            String heading = section.lines().findFirst().orElse(""),
                    words = heading.replaceAll("[#`]", "").strip();
            if (heading.startsWith("### `")) {
                String body = section.substring(heading.length())
                        .strip()
                        .replace("```groovy\n", "Example:\n")
                        .replaceAll("\n?```|`", "");
                for (String word : words.split(", ", -1)) {
                    ENTRIES.put(
                            word,
                            body.replaceAll("\\[([^]]+)]\\((\\S+\\.md)\\S*\\)", "$1 (docs/reference/$2)")
                                    .replace("reference/../", "")
                                    .replaceAll("\\[([^]]+)]\\(#\\S*?\\)", "$1"));
                }
                CONTENTS.append(' ').append(words.replace(",", ""));
            } else if (section.strip().equals(heading)) {
                CONTENTS.append('\n').append(words).append(':');
            }
        }
    }

    private Manual() {}

    public static String resource(String name) {
        try (InputStream stream =
                Objects.requireNonNull(Manual.class.getResourceAsStream("/org/stratawave/script/" + name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static Set<String> words() {
        return ENTRIES.keySet();
    }

    public static String contents() {
        return CONTENTS.toString().strip().replaceAll("(.{64,}?) (?=.)", "$1\n    ");
    }

    public static String entry(String word) {
        String entry = ENTRIES.get(word);
        if (entry == null) {
            throw new IllegalArgumentException(
                    "there is no help for '" + word + "'" + Spelling.hint(word, Words.names()));
        }
        return entry;
    }
}
