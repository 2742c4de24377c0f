package org.stratawave.script.internal.syntax;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that need special treatment, and the options of each word that takes any. */
public final class Words {
    /** The statements that describe a problem. Assigning to one is a mistake. */
    public static final Set<String> SETTINGS = Set.of(
            "energy",
            "gradient",
            "obstacle",
            "cavity",
            "source",
            "planeWave",
            "boundaryData",
            "tolerance",
            "nodes",
            "solver",
            "acoustics",
            "optics",
            "quantum");

    /** The words whose arguments run to the end of the statement. */
    public static final Set<String> COMMANDS = Stream.concat(
                    SETTINGS.stream(), Stream.of("plot", "export", "record", "modes", "println", "print"))
            .collect(Collectors.toUnmodifiableSet());

    static final Set<String> SHAPES = Set.of("circle", "ellipse", "polygon", "screen", "outline", "arc");

    private static final List<String> PLACING = List.of("scale", "rotate", "at", "boundary");

    public static final Map<String, List<String>> OPTIONS = Map.ofEntries(
            entry("obstacle", PLACING),
            entry("cavity", PLACING),
            entry("source", List.of("amplitude")),
            entry("planeWave", List.of("amplitude", "angle")),
            entry("penetrable", List.of("wavenumber", "energy", "speed", "index", "density")),
            entry("outline", List.of("part", "fit", "corners")),
            entry("acoustics", List.of("frequency", "speed", "height", "depth", "unit")),
            entry("optics", List.of("wavelength", "index", "height", "unit")),
            entry("quantum", List.of("mass", "force", "energy", "unit")),
            entry("grid", List.of("x", "y", "step")),
            entry("contourRule", List.of("spacing")),
            entry("convergence", List.of("nodes", "tolerance", "points")),
            entry("export", List.of("x", "y", "step", "points", "from", "to", "count")),
            entry(
                    "plot",
                    List.of(
                            "x", "y", "z", "step", "part", "range", "rays", "regions", "frames", "from", "to", "count",
                            "log", "xlabel", "ylabel", "title", "width")));

    /** Values of options, which are easily typed without their quotes. */
    public static final Set<String> QUOTED = Set.of("re", "im", "abs", "phase", "db", "loss", "dudn", "xy");

    private Words() {}

    /** The message for a word that nothing defines. */
    public static String unknown(String word, Set<String> variables) {
        if (word.equals("t")) {
            return "unknown word 't': a formula in t needs < and >, as in obstacle < polar 9+2*sin(5*t) >";
        }
        List<String> known = Stream.concat(Manual.words().stream(), variables.stream()).toList();
        return "unknown word '" + word + "'"
                + (QUOTED.contains(word) ? ": as the value of an option it needs quotes" : Spelling.hint(word, known));
    }

    /** The message for an option that a word does not have. */
    public static String unknownOption(String word, String option) {
        List<String> known = OPTIONS.getOrDefault(word, List.of());
        String hint = Spelling.hint(option, known);
        return word + " has no option '" + option + "'"
                + (hint.isEmpty() && !known.isEmpty() ? ". It has " + String.join(", ", known) : hint);
    }
}
