package org.stratawave.script.internal.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.syntax.Word.WordRole;

/** Every word of the language. The manual and the methods of a script's base class are tested against this list. */
public final class Words {
    /** Values of options, which are easily typed without their quotes. */
    public static final Set<String> QUOTED = Set.of("re", "im", "abs", "phase", "db", "loss", "dudn", "xy");

    private static final Map<String, Word> BY_NAME = new LinkedHashMap<>();

    static {
        add(Word.of(WordRole.SETTING, "energy", "energy -6"));
        add(Word.of(WordRole.SETTING, "gradient", "gradient 0.5"));
        add(Word.of(WordRole.SETTING, "acoustics", "acoustics frequency: 3000, speed: 1500")
                .taking(
                        "frequency speed height depth unit density beyond absorption dbPerWavelength dbPerMetre columns units wind warming roughness"
                                + " temperature salinity pressure range"));
        add(Word.of(WordRole.SETTING, "optics", "optics wavelength: 0.633, index: [1.50, 1.55], height: [0, 10]")
                .taking("wavelength index height depth unit beyond columns units polarisation"));
        add(Word.of(WordRole.SETTING, "quantum", "quantum mass: m, force: -9.81*m, energy: 9.81*m * 100e-6")
                .taking("mass force energy unit"));
        add(Word.of(
                        WordRole.SETTING,
                        "profile",
                        "profile y: [-6, -6, 0], k2: [6 + 0.1*I, 9, 8.4], density: [1.8, 1, 1]")
                .taking("y k2 density beyond columns units")
                .unreserved());
        add(Word.of(WordRole.SETTING, "seabed", "seabed speed: 1700, density: 1.8, dbPerWavelength: 0.5")
                .taking("depth speed density dbPerWavelength dbPerMetre shearSpeed shearDbPerWavelength")
                .unreserved());
        add(Word.of(WordRole.SETTING, "sediment", "sediment 'sand', thickness: 15")
                .taking(
                        "thickness depth speed gradient density dbPerWavelength dbPerMetre shearSpeed shearDbPerWavelength")
                .unreserved());
        add(Word.of(WordRole.SETTING, "ice", "ice thickness: 4")
                .taking("thickness speed density dbPerWavelength dbPerMetre shearSpeed shearDbPerWavelength")
                .unreserved());
        add(Word.of(WordRole.COMMAND, "environment", "environment 'bay.env'")
                .taking("frequency range")
                .unreserved());
        add(Word.of(WordRole.VALUE, "soundSpeed", "soundSpeed(temperature: 10, salinity: 35, depth: 1000)")
                .taking("temperature salinity depth pressure")
                .unreserved());
        add(Word.of(WordRole.VALUE, "seawater", "seawater(temperature: 12, salinity: 35)")
                .taking("temperature salinity pH depth")
                .unreserved());
        add(Word.of(WordRole.VALUE, "air", "air(temperature: 20, humidity: 70)")
                .taking("temperature humidity pressure")
                .unreserved());
        add(Word.of(WordRole.VALUE, "guidedModes", "found = guidedModes")
                .taking("leaky")
                .unreserved());
        add(Word.of(WordRole.SETTING, "ground", "ground hard")
                .taking("y x from to")
                .unreserved());
        add(Word.of(WordRole.SETTING, "surface", "surface soft")
                .taking("y x from to")
                .unreserved());
        add(Word.of(WordRole.SETTING, "terrain", "terrain([-7, 0], [-5, -1], [-2, 1.5], [1, 1])")
                .taking("x columns units")
                .unreserved());
        add(Word.of(WordRole.SETTING, "bathymetry", "bathymetry range: [0, 600], depth: [100, 40]")
                .taking("range depth columns units")
                .unreserved());
        add(Word.of(WordRole.SETTING, "altimetry", "altimetry range: [0, 30, 60], depth: [0, 8, 0]")
                .taking("range depth columns units")
                .unreserved());
        add(Word.of(WordRole.VALUE, "groundLevel", "groundLevel(4)").unreserved());
        add(Word.of(WordRole.VALUE, "aboveGround", "source aboveGround(-5, 0.5)")
                .unreserved());
        add(Word.of(WordRole.VALUE, "porous", "porous(resistivity: 2e5, model: 'miki')")
                .taking("resistivity model thickness")
                .unreserved());
        add(Word.of(WordRole.VALUE, "insertionLoss", "insertionLoss(20, 1.5)")
                .taking("z height without")
                .unreserved());
        add(Word.of(WordRole.SETTING, "obstacle", "obstacle circle(2)")
                .taking("scale rotate at onGround boundary name"));
        add(Word.of(WordRole.SETTING, "remove", "remove 'barrier'").unreserved());
        add(Word.of(WordRole.SETTING, "cavity", "cavity circle(3)").taking("scale rotate at boundary"));
        add(Word.of(WordRole.SETTING, "source", "source -20, -10").taking("amplitude pattern length"));
        add(Word.of(WordRole.SETTING, "pointSource", "pointSource 0, 2, 0")
                .taking("amplitude pattern length")
                .unreserved());
        add(Word.of(WordRole.SETTING, "lane", "lane -8, 0.05, power: 80")
                .taking("power")
                .unreserved());
        add(Word.of(WordRole.VALUE, "traffic", "power: traffic(82)").unreserved());
        add(Word.of(WordRole.SETTING, "planeWave", "planeWave 3").taking("amplitude angle azimuth"));
        add(Word.of(WordRole.SETTING, "beam", "beam at: [0, 0], angle: -60.degrees, waist: 2")
                .taking("at angle waist amplitude")
                .unreserved());
        add(Word.of(WordRole.SETTING, "guidedWave", "guidedWave 1")
                .taking("leftwards amplitude")
                .unreserved());
        add(Word.of(WordRole.VALUE, "farField", "farField(0)").taking("azimuth").unreserved());
        add(Word.of(WordRole.VALUE, "targetStrength", "targetStrength(elevation: 30.degrees)")
                .taking("elevation azimuth frequency")
                .unreserved());
        add(Word.of(WordRole.VALUE, "crossSection", "crossSection.scattering").unreserved());
        add(Word.of(WordRole.VALUE, "modePowers", "powers = modePowers").unreserved());
        add(Word.of(WordRole.VALUE, "reflection", "reflection(-90.degrees)").unreserved());
        add(Word.of(WordRole.SETTING, "boundaryData", "boundaryData { x, y -> cos(sqrt(10)*x) * airyAi(-y) }"));
        add(Word.of(WordRole.SETTING, "tolerance", "tolerance 1e-6"));
        add(Word.of(WordRole.SETTING, "nodes", "nodes 100"));
        add(Word.of(WordRole.SETTING, "solver", "solver gmres"));
        add(Word.of(WordRole.VALUE, "dense", "solver dense").unreserved());
        add(Word.of(WordRole.VALUE, "compressed", "solver compressed").unreserved());
        add(Word.of(WordRole.SHAPE, "circle", "obstacle circle(2)"));
        add(Word.of(WordRole.SHAPE, "ellipse", "obstacle ellipse(4, 2)"));
        add(Word.of(WordRole.SHAPE, "sphere", "obstacle sphere(0.5)").unreserved());
        add(Word.of(WordRole.SHAPE, "revolved", "obstacle revolved([0, 2], [1, 2], [1, 0], [0, 0])")
                .unreserved());
        add(Word.of(WordRole.SHAPE, "polygon", "obstacle polygon([0, 0], [4, 0], [4, 3])"));
        add(Word.of(WordRole.SHAPE, "screen", "obstacle screen([-4, 1.5], [4, 0])"));
        add(Word.of(WordRole.SHAPE, "arc", "obstacle arc(0..pi) { t -> [3*cos(t), 3 + 2*sin(t)] }"));
        add(Word.of(WordRole.SHAPE, "outline", "obstacle outline('wing.dat')").taking("part fit corners holes"));
        add(Word.of(WordRole.VALUE, "polar", "obstacle polar { t -> 2 + cos(t) }"));
        add(Word.of(WordRole.VALUE, "curve", "obstacle curve { t -> [2*cos(t), sin(t)] }"));
        add(Word.of(WordRole.VALUE, "impedance", "boundary: impedance(2.5 + 0.5*I)")
                .taking("Z columns absorption incidence"));
        add(Word.of(WordRole.VALUE, "penetrable", "boundary: penetrable(wavenumber: 5)")
                .taking("wavenumber energy k2 speed index density dbPerWavelength dbPerMetre table x y columns units"));
        add(Word.of(WordRole.VALUE, "phi", "phi(3, 4, 0, 0)"));
        add(Word.of(WordRole.VALUE, "total", "total(0, 3)").taking("z height"));
        add(Word.of(WordRole.VALUE, "scattered", "scattered([[0, 3], [0, 4]])").taking("z height"));
        add(Word.of(WordRole.VALUE, "incident", "incident(0, 0)").taking("z height"));
        add(Word.of(WordRole.VALUE, "grid", "grid(x: -4..4, y: 3..5, step: 0.5)")
                .taking("x y step"));
        add(Word.of(WordRole.VALUE, "flux", "flux(circle(3))"));
        add(Word.of(WordRole.VALUE, "transmissionLoss", "transmissionLoss(100, 0)")
                .taking("z height reference coherent over"));
        add(Word.of(WordRole.VALUE, "rays", "rays(0, 0)").taking("angles"));
        add(Word.of(WordRole.VALUE, "contourRule", "contourRule(20, 10, 0, 0)").taking("spacing"));
        add(Word.of(WordRole.VALUE, "layers", "layers(circle(2), 120)"));
        add(Word.of(WordRole.COMMAND, "modes", "modes(-1..0.5)"));
        add(Word.of(WordRole.COMMAND, "resonances", "resonances(1.5..1.6)")
                .taking("leastQ")
                .unreserved());
        add(Word.of(WordRole.VALUE, "material", "material('gold.csv')")
                .taking("unit")
                .unreserved());
        add(
                Word.of(WordRole.COMMAND, "plot", "plot 'u.png', x: -8..8, y: -6..6")
                        .taking(
                                "x y z height reference step stretch part range rays regions frames from to count log xlabel ylabel title width without time coherent over polar"));
        add(Word.of(WordRole.COMMAND, "export", "export 'u.csv', x: -3..3, y: 3..4, step: 0.5")
                .taking("x y z height step points from to count without reference coherent over"));
        add(Word.of(WordRole.VALUE, "study", "study('sweep.csv', E: [5, 10, 15], radius: [1, 2]) {"));
        add(Word.of(WordRole.VALUE, "bands", "bands('loss.csv', octaves: 125..500, at: [[20, 1.5], [40, 1.5]])")
                .taking(
                        "thirds octaves at from to count spectrum weighting reference within frequencies without coherent exact shares")
                .unreserved());
        add(Word.of(
                        WordRole.VALUE,
                        "pulse",
                        "pulse('heard.csv', signal: ricker(50), at: [phone: [150, -30]], time: 0..0.3, step: 0.001)")
                .taking("signal level upTo channel columns units at from to count time step")
                .unreserved());
        add(Word.of(WordRole.VALUE, "ricker", "signal: ricker(50)").unreserved());
        add(Word.of(WordRole.COMMAND, "record", "record level: total(0, 5).abs()"));
        add(Word.of(WordRole.VALUE, "convergence", "convergence(nodes: [30, 45, 60])")
                .taking("nodes tolerance points"));
        add(Word.of(WordRole.VALUE, "sum", "sum([1, 2], [10, 20])").unreserved());
        add(Word.of(WordRole.SETTING, "intended", "intended 'no surface'").unreserved());
        add(Word.of(WordRole.VALUE, "linspace", "linspace(0, 1, 5)"));
        add(Word.of(WordRole.VALUE, "logspace", "logspace(-1, 1, 3)"));
        add(Word.of(WordRole.VALUE, "param", "energy param('E', 20)"));
        add(Word.of(WordRole.VALUE, "load", "load 'paper/trefoil.groovy'"));
        add(Word.of(WordRole.VALUE, "complex", "complex(3, 4)"));
        addPlain(WordRole.VALUE, "medium soft hard lu gmres auto solve solution reset geometry boundary");
        addPlain(
                WordRole.VALUE,
                "pi I real imag conj arg abs sin cos tan asin acos atan sinh cosh tanh exp log sqrt pow");
        addPlain(WordRole.VALUE, "atan2 hypot log10 cbrt sign floor ceil round min max");
        addPlain(WordRole.VALUE, "airyAi airyBi airyAiPrime airyBiPrime printf");
        addPlain(WordRole.COMMAND, "print println");
        addPlain(WordRole.PROMPT, "help save exit");
    }

    private Words() {}

    private static void add(Word word) {
        BY_NAME.put(word.name(), word);
    }

    private static void addPlain(WordRole role, String names) {
        for (String name : names.split(" ", -1)) {
            add(Word.of(role, name, ""));
        }
    }

    public static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    public static @Nullable Word find(@Nullable String name) {
        return BY_NAME.get(name);
    }

    public static boolean hasRole(@Nullable String name, WordRole role) {
        Word word = find(name);
        return word != null && word.role() == role;
    }

    /** Whether this word gives way to a script's own use of its name. */
    public static boolean isUnreserved(@Nullable String name) {
        Word word = find(name);
        return word != null && !word.reserved();
    }

    /** The same for a bare word. One of those is unreserved although its call is not. */
    public static boolean isUnreservedAlone(String name) {
        return isUnreserved(name) || name.equals("transmissionLoss");
    }

    /** Whether a variable of this name is more likely a slip for the statement than meant. */
    public static boolean isReservedSetting(@Nullable String name) {
        return hasRole(name, WordRole.SETTING) && !isUnreserved(name);
    }

    /** Whether it is a statement that sets something, or an option of one. */
    public static boolean describesProblem(String name) {
        return hasRole(name, WordRole.SETTING)
                || meantBy(name).stream().anyMatch(word -> word.role() == WordRole.SETTING);
    }

    /** Empty for a word that takes none, and for any other name. */
    public static List<String> options(@Nullable String name) {
        Word word = find(name);
        return word == null ? List.of() : word.options();
    }

    /** The words that have an option, in the order of the list. */
    public static List<Word> withOption(String option) {
        return BY_NAME.values().stream()
                .filter(word -> word.options().contains(option))
                .toList();
    }

    /** Those whose option a variable may have been meant as. One called name is more likely a label. */
    public static List<Word> meantBy(String variable) {
        return variable.equals("name") ? List.of() : withOption(variable);
    }

    /** The message for a word that nothing defines. */
    public static String unknown(String word, Set<String> variables) {
        if (word.equals("t")) {
            return "unknown word 't': a formula in t needs < and >, as in obstacle < polar 9+2*sin(5*t) >";
        }
        if (word.length() > 1 && word.contains("π")) {
            return "unknown word '" + word + "': write pi for π, and * in every product";
        }
        List<String> known = Stream.concat(names().stream(), variables.stream()).toList();
        return "unknown word '" + word + "'"
                + (QUOTED.contains(word) ? ": as the value of an option it needs quotes" : Spelling.hint(word, known));
    }

    /** The message for an option that a word does not have. */
    public static String unknownOption(String word, String option) {
        List<String> known = options(word);
        String hint = Spelling.hint(option, known);
        return word + " has no option '" + option + "'"
                + (hint.isEmpty() && !known.isEmpty() ? ". It has " + String.join(", ", known) : hint);
    }
}
