package org.stratawave.script.internal.picture;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a font for a text, on a machine that has many, few or none. */
final class Fonts {
    private static final int POINTS = 12;

    /** PDFBox carries this one, so it is there wherever we are. */
    private static final String PACKED = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static @Nullable Font usual;
    private static boolean anyInstalled;

    private Fonts() {}

    static synchronized Font usual() {
        if (usual == null) {
            Font preferred = new Font("DejaVu Sans", Font.PLAIN, POINTS);
            anyInstalled = works(preferred);
            usual = anyInstalled ? preferred : packed();
        }
        return usual;
    }

    /** The usual font if it has every character, or else the one that lacks fewest. */
    static synchronized Font forText(String text) {
        Font first = usual();
        if (!anyInstalled || lacking(first, text).findAny().isEmpty()) {
            return first;
        }
        // A logical font borrows from several real ones, so it can mix scripts.
        Font logical = new Font(Font.SANS_SERIF, Font.PLAIN, POINTS);
        if (lacking(logical, text).findAny().isEmpty()) {
            return logical;
        }
        Stream<Font> installed = Arrays.stream(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames())
                .map(family -> new Font(family, Font.PLAIN, POINTS));
        return Stream.concat(Stream.of(first, logical), installed)
                .min(Comparator.comparingLong(font -> lacking(font, text).count()))
                .orElse(first);
    }

    /** The code points that would be drawn as boxes. */
    static IntStream lacking(Font font, String text) {
        return text.codePoints().filter(point -> point != '\n' && !font.canDisplay(point));
    }

    private static boolean works(Font font) {
        try {
            return font.canDisplay('x');
        } catch (RuntimeException | Error none) {
            // Which of these Java throws depends on its version, down to a plain Error.
            return false;
        }
    }

    private static Font packed() {
        try (InputStream file = Objects.requireNonNull(Fonts.class.getResourceAsStream(PACKED))) {
            // Java will not even read a font from a file until it has a configuration, though an empty one will do.
            Path configuration = Files.createTempFile("stratawave-fonts", ".properties");
            try {
                Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
                System.setProperty("sun.awt.fontconfig", configuration.toString());
                return Font.createFont(Font.TRUETYPE_FONT, file).deriveFont((float) POINTS);
            } finally {
                System.clearProperty("sun.awt.fontconfig");
                Files.delete(configuration);
            }
        } catch (IOException | FontFormatException failure) {
            throw new IllegalArgumentException(
                    "no font is installed, and none can be unpacked in " + System.getProperty("java.io.tmpdir")
                            + ": install one, such as DejaVu Sans",
                    failure);
        } catch (LinkageError | InternalError failure) {
            throw new IllegalArgumentException(
                    "this Java cannot draw text, for its font library does not load: install FreeType and HarfBuzz,"
                            + " or a full Java",
                    failure);
        }
    }
}
