package org.stratawave.internal.ocean;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.stratawave.Boundary;
import org.stratawave.internal.ocean.Sea.FluidLayer;
import org.stratawave.internal.ocean.Sea.HalfSpace;
import org.stratawave.internal.ocean.Sea.PerfectReflector;
import org.stratawave.internal.ocean.Sea.SeaEnd;
import org.stratawave.internal.ocean.Sea.SpeedRow;

/** Reads an environment file, and refuses at its line whatever is wrong or not supported. */
public final class EnvironmentReader {
    /** The options of a further environment in the same file, after its frequency and its number of media. */
    private static final Pattern FURTHER =
            Pattern.compile("(?m)^\\s*[\\d.]+\\b.*\\n\\s*\\d+\\b.*\\n\\s*['\"][CNSPAQH][VARF][NFMmWQL]");

    /** In metres. Depths that differ by less are one, since files are often written in single precision. */
    private static final double SLACK = 1e-5;

    private final ListDirectedInput records;
    private final String name;
    private final Consumer<String> warnings;
    private final Function<String, Optional<BoundaryFile>> beside;
    private Optional<BoundaryFile> altimetry = Optional.empty();
    private Optional<BoundaryFile> bathymetry = Optional.empty();
    private final List<String> passedOver = new ArrayList<>();
    private String taken = "";
    private double frequency;

    /** What the power law of the medium that is being read makes of its attenuation, at the file's own frequency. */
    private double lossFactor = 1;
    /** Depth, speed, shear speed, density and two attenuations. Each line starts from the one before. */
    private double[] row = {0, 1500, 0, 1, 0, 0};

    /** The function reads the file of the same name with another extension, such as ".bty", if there is one. */
    public EnvironmentReader(
            String text, String name, Consumer<String> warnings, Function<String, Optional<BoundaryFile>> beside) {
        records = new ListDirectedInput(text, name);
        this.name = name;
        this.warnings = warnings;
        this.beside = beside;
    }

    /** Once it is read: the course of the bottom, if the file asks for one. */
    public Optional<BoundaryFile> bathymetry() {
        return bathymetry;
    }

    /** Likewise that of the surface. */
    public Optional<BoundaryFile> altimetry() {
        return altimetry;
    }

    /** Once it is read: what was taken, and what was passed over, in one line. */
    public String report() {
        return name + ": " + taken + (passedOver.isEmpty() ? "" : "; passed over: " + String.join(", ", passedOver));
    }

    private void warnUnlessKnown(char letter, String known, String meaning) {
        if (known.indexOf(letter) < 0) {
            warnings.accept(records.place() + "the letter '" + letter + "' is not known as " + meaning
                    + ", and was passed over");
        }
    }

    /** KRAKEN and SCOOTER pass over the mark, so files for them often have one but not its file. */
    private Optional<BoundaryFile> uneven(char mark, String extension, String what) {
        if ("~*".indexOf(mark) < 0) {
            return Optional.empty();
        }
        Optional<BoundaryFile> file = beside.apply(extension);
        if (file.isEmpty()) {
            warnings.accept(records.place() + "'" + mark + "' asks for an uneven " + what + ", but there is no "
                    + extension + " file, so it is flat, as in KRAKEN");
        }
        return file;
    }

    private void noteRun() {
        List<String> rest = records.rest();
        if (rest.stream().anyMatch(line -> !line.isBlank())) {
            passedOver.add(0, "the run after line " + records.line() + ", with its sources and receivers");
        }
        if (rest.stream().anyMatch(line -> line.matches("\\s*['\"][RECISAa].\\*.*"))) {
            passedOver.add("the source's beam pattern");
        }
    }

    public Sea read() {
        records.items(1, "the title");
        frequency = records.numbers("the frequency", 0)[0];
        require(frequency > 0, "the frequency must be positive");
        double media = records.numbers("the number of media", 1)[0];
        require(media >= 1 && media == Math.rint(media), "the number of media must be a whole number from 1");
        String options =
                ListDirectedInput.unquoted(records.items(1, "the top options").get(0)) + "      ";
        Interpolation interpolation = interpolation(options.charAt(0));
        warnUnlessKnown(options.charAt(3), " TFB", "an added attenuation, which is T, F or B");
        warnUnlessKnown(options.charAt(4), " ~*-_.", "a fifth option");
        warnUnlessKnown(options.charAt(5), " BI", "a sixth option");
        altimetry = uneven(options.charAt(4), ".ati", "surface");
        if (options.charAt(5) == 'B') {
            passedOver.add("its list of frequencies");
        }
        Optional<SeaEnd> surface = reflector(options.charAt(1));
        require(
                surface.isPresent() || altimetry.isEmpty(),
                "an uneven surface under a half-space is not supported: make it a vacuum, or rigid");
        FileAttenuation attenuation = new FileAttenuation(options.charAt(2), options.charAt(3), records);
        SeaEnd top = surface.orElseGet(() -> halfSpace("the upper half-space"));
        List<FluidLayer> layers = new ArrayList<>(List.of(layer(attenuation, OptionalDouble.empty())));
        while (layers.size() < media) {
            layers.add(layer(
                    attenuation, OptionalDouble.of(layers.get(layers.size() - 1).lastDepth())));
        }
        SeaEnd bottom = bottom(attenuation).orElseGet(() -> halfSpace("the lower half-space"));
        require(
                !FURTHER.matcher(String.join("\n", records.rest())).find(),
                "further environments follow this one, for range dependence, which is not supported: keep one in the file");
        noteRun();
        taken = (float) frequency + " Hz, " + layers.size() + (layers.size() == 1 ? " medium" : " media") + " down to "
                + (float) layers.get(layers.size() - 1).lastDepth() + " m";
        return new Sea(frequency, interpolation, attenuation, top, List.copyOf(layers), bottom);
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw records.error(otherwise);
        }
    }

    private Interpolation interpolation(char letter) {
        require(
                "QH".indexOf(letter) < 0,
                "the interpolation '" + letter + "' is for range dependence, which is not supported");
        require(
                letter != 'A',
                "an analytic profile is compiled into the toolbox, and is not in the file: give it as a formula");
        require("NCSP".indexOf(letter) >= 0, "'" + letter + "' is no interpolation: expected N, C, S or P");
        return Interpolation.valueOf(String.valueOf(letter));
    }

    /** Empty for a half-space. */
    private Optional<SeaEnd> reflector(char letter) {
        require("FPW".indexOf(letter) < 0, "a reflection table, '" + letter + "', is not supported");
        require(
                letter != 'G',
                "a bottom given by its grain size is not supported: give its speed, density and attenuation");
        require("VRA".indexOf(letter) >= 0, "'" + letter + "' is no boundary: expected V, R or A");
        return letter == 'A'
                ? Optional.empty()
                : Optional.of(new PerfectReflector(letter == 'V' ? Boundary.soft() : Boundary.hard()));
    }

    private Optional<SeaEnd> bottom(FileAttenuation attenuation) {
        List<String> items = records.items(attenuation.hasPowerLaw() ? 4 : 2, "the bottom option");
        String options = ListDirectedInput.unquoted(items.get(0)) + "  ";
        warnUnlessKnown(options.charAt(1), " ~*-_", "a second option of the bottom");
        bathymetry = uneven(options.charAt(1), ".bty", "bottom");
        if (attenuation.hasPowerLaw()) {
            notePowerLaw(
                    records.number(items.get(2), 1, "the power law"),
                    records.number(items.get(3), 0, "the transition frequency"));
        }
        require(records.number(items.get(1), 0, "the bottom's roughness") == 0, "roughness is not supported");
        return reflector(options.charAt(0));
    }

    /** The loss goes as a power of the frequency up to the transition, and in proportion to it from there on. */
    private void notePowerLaw(double power, double transition) {
        lossFactor = transition > 0 && frequency > transition ? Math.pow(transition / frequency, power - 1) : 1;
    }

    private void readRow(String what) {
        row = records.numbers(what, row);
        require(row[2] == 0, "shear is not supported, and the shear speed here is " + row[2]);
        require(row[1] > 0, "the sound speed must be positive, but is " + row[1]);
        require(row[3] > 0, "the density must be positive, but is " + row[3]);
        require(row[4] >= 0, "a negative attenuation is gain: loss is positive");
    }

    private SeaEnd halfSpace(String what) {
        readRow(what);
        return new HalfSpace(row[1], lossFactor * row[4], row[3]);
    }

    /** It must start at the depth where the one above ends, if there is one. */
    private FluidLayer layer(FileAttenuation attenuation, OptionalDouble start) {
        double[] head =
                records.numbers("a medium's mesh, roughness and depth", new double[attenuation.hasPowerLaw() ? 5 : 3]);
        require(head[1] == 0, "roughness is not supported");
        if (attenuation.hasPowerLaw()) {
            notePowerLaw(head[3], head[4]);
        }
        String what = "the profile, which goes down to " + head[2] + " m";
        String tooDeep = "this depth is below the medium's bottom, " + head[2] + " m";
        readRow(what);
        require(row[0] < head[2] + SLACK, tooDeep);
        double top = start.orElse(row[0]), density = row[3];
        require(!(Math.abs(row[0] - top) > SLACK), "this medium must start where the last one ends, at " + top + " m");
        List<SpeedRow> rows = new ArrayList<>(List.of(new SpeedRow(row[0], row[1], lossFactor * row[4])));
        boolean warned = false;
        for (double last = top; row[0] < head[2] - SLACK; last = row[0]) {
            readRow(what);
            require(row[0] > last, "the depths must increase");
            require(row[0] < head[2] + SLACK, tooDeep);
            if (row[3] != density && !warned) {
                warnings.accept(records.place()
                        + "the density changes within a medium. As in KRAKEN, that of its first row holds throughout");
                warned = true;
            }
            rows.add(new SpeedRow(row[0], row[1], lossFactor * row[4]));
        }
        require(rows.size() > 1, "a medium needs at least two rows");
        return new FluidLayer(top, List.copyOf(rows), density);
    }
}
