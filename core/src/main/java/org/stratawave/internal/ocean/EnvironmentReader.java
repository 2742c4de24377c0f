package org.stratawave.internal.ocean;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.Boundary;
import org.stratawave.internal.ocean.Sea.FileLayer;
import org.stratawave.internal.ocean.Sea.HalfSpace;
import org.stratawave.internal.ocean.Sea.PerfectReflector;
import org.stratawave.internal.ocean.Sea.SeaEnd;

/** Reads an environment file, and refuses at its line whatever is wrong or not supported. */
public final class EnvironmentReader {
    private static final double POOR_FIT = 0.01;

    private final ListDirectedInput records;
    private final Consumer<String> warnings;
    private final CompanionFiles files;

    private Optional<FileRun> run = Optional.empty();
    private Optional<BoundaryFile> altimetry = Optional.empty();
    private Optional<BoundaryFile> bathymetry = Optional.empty();
    private final List<String> passedOver = new ArrayList<>();
    private String taken = "";
    private double frequency;
    private boolean bySpeedFile;

    /** The text from the next environment on, if there is one. */
    private Optional<String> further = Optional.empty();

    /** The function gives the text of another file, by its name, if there is one. */
    public EnvironmentReader(
            String text, String name, Consumer<String> warnings, Function<String, Optional<String>> beside) {
        this(text, warnings, new CompanionFiles(name, beside));
    }

    private EnvironmentReader(String text, Consumer<String> warnings, CompanionFiles files) {
        records = new ListDirectedInput(text, files.name);
        this.warnings = warnings;
        this.files = files;
    }

    /** Once it is read: the course of the bottom, if the file asks for one. */
    public Optional<BoundaryFile> bathymetry() {
        return bathymetry;
    }

    /** Likewise that of the surface. */
    public Optional<BoundaryFile> altimetry() {
        return altimetry;
    }

    /** Likewise its sources and receivers. */
    public FileRun run() {
        return run.orElse(new FileRun(frequency, List.of(), List.of(), List.of()));
    }

    /** Once it is read: what was taken, and what was passed over, in one line for each file. */
    public String report() {
        return Stream.concat(
                        Stream.of(files.name + ": " + taken
                                + (passedOver.isEmpty() ? "" : "; passed over: " + String.join(", ", passedOver))),
                        files.reports().stream())
                .collect(Collectors.joining("\n"));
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
        Optional<BoundaryFile> file = files.text(extension).map(text -> new BoundaryFile(text, files.named(extension)));
        file.ifPresent(own -> files.report(own.report()));
        if (file.isEmpty()) {
            warnings.accept(records.place() + "'" + mark + "' asks for an uneven " + what + ", but there is no "
                    + extension + " file, so it is flat, as in KRAKEN");
        }
        return file;
    }

    private void noteRun() {
        List<String> rest = records.rest();
        run = FileRun.read(rest, frequency);
        if (rest.stream().anyMatch(line -> !line.isBlank())) {
            passedOver.add(
                    0,
                    "the run after line " + records.line()
                            + (run.isPresent()
                                    ? ", but for the places of its sources and receivers"
                                    : ", with its sources and receivers"));
        }
        if (rest.stream().anyMatch(line -> line.matches("\\s*['\"][RECISAa].\\*.*"))) {
            passedOver.add("the source's beam pattern, which pattern: takes");
        }
    }

    public Sea read() {
        records.items(1, "the title");
        frequency = records.numbers("the frequency", 0)[0];
        records.require(frequency > 0, "the frequency must be positive");
        double count = records.numbers("the number of media", 1)[0];
        records.require(count >= 1 && count == Math.rint(count), "the number of media must be a whole number from 1");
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
        records.require(
                "GP".indexOf(options.charAt(1)) < 0,
                "'" + options.charAt(1) + "' is for the bottom alone: expected V, R, A or F");
        Optional<SeaEnd> surface = reflector(options.charAt(1), ".trc");
        records.require(
                surface.isPresent() || altimetry.isEmpty(),
                "an uneven surface under a half-space is not supported: make it a vacuum, or rigid");
        FileAttenuation attenuation = new FileAttenuation(options.charAt(2), options.charAt(3), records);
        MediaReader media = new MediaReader(records, warnings, frequency);
        SeaEnd top = surface.orElseGet(() -> media.halfSpace("the upper half-space"));
        List<FileLayer> layers = new ArrayList<>(List.of(media.layer(attenuation, OptionalDouble.empty())));
        while (layers.size() < count) {
            layers.add(media.layer(
                    attenuation, OptionalDouble.of(layers.get(layers.size() - 1).lastDepth())));
        }
        SeaEnd bottom = bottom(media, attenuation, layers.get(layers.size() - 1));
        records.require(
                layers.stream().anyMatch(layer -> !layer.isSolid()) || Sea.isFluid(top) || Sea.isFluid(bottom),
                "every medium is a solid, so there is no water for a source to be in");
        further = RangeFiles.furtherText(records);
        noteRun();
        taken = (float) frequency + " Hz, " + layers.size() + (layers.size() == 1 ? " medium" : " media") + " down to "
                + (float) layers.get(layers.size() - 1).lastDepth() + " m";
        Function<List<Double>, Sea> sea =
                rough -> new Sea(frequency, interpolation, attenuation, top, List.copyOf(layers), bottom, rough);
        return sea.apply(
                usedRoughness(media.roughness(), layers, sea.apply(List.of()).firstOfWater()));
    }

    /**
     * Once it is read: the sea at each range, from an .ssp file or from further environments; or nothing if it is the same at all. The ranges of those environments are
     * given in metres, or else are in an .flp file.
     */
    public NavigableMap<Double, Sea> alongRange(Sea first, double[] given) {
        records.require(
                given.length == 0 || further.isPresent(),
                "range: is for a file of several environments, and this has one");
        if (bySpeedFile) {
            records.require(further.isEmpty(), "further environments cannot follow one that has an .ssp file");
            return RangeFiles.ofSpeeds(files, first);
        }
        return further.isEmpty() ? new TreeMap<>() : RangeFiles.ofEnvironments(files, withFurther(first), given);
    }

    /** Its own sea, and then those of the further environments. */
    private List<Sea> withFurther(Sea first) {
        List<Sea> seas = new ArrayList<>(List.of(first));
        for (Optional<String> text = further; text.isPresent(); ) {
            EnvironmentReader reader = new EnvironmentReader(text.get(), warnings, files.afresh());
            Sea sea = reader.read();
            reader.records.require(
                    !reader.bySpeedFile && sea.hasEndsOf(first),
                    "this environment has another surface or bottom condition than the first: only the water, and its depth, may change with range");
            seas.add(sea);
            text = reader.further;
        }
        return seas;
    }

    /** It counts where sound meets it from a fluid, and the sea is flat. */
    private List<Double> usedRoughness(List<Double> roughness, List<FileLayer> layers, int water) {
        boolean uneven = bathymetry.isPresent() || altimetry.isPresent();
        List<Double> used = IntStream.range(0, roughness.size())
                .mapToObj(k -> {
                    int near = k <= water ? k : k - 1;
                    return uneven || near == layers.size() || layers.get(near).isSolid() ? 0.0 : roughness.get(k);
                })
                .toList();
        if (!used.equals(roughness)) {
            warnings.accept(files.name + ": roughness was passed over "
                    + (uneven ? "with an uneven bottom or surface, as in BELLHOP" : "behind a solid"));
        }
        taken += used.stream().anyMatch(each -> each > 0)
                ? "; roughness as a loss on the mean field, with no scattered sound"
                : "";
        return used;
    }

    private Interpolation interpolation(char letter) {
        records.require(
                letter != 'H',
                "the interpolation 'H' is for a sea that changes in three dimensions, which is not supported");
        bySpeedFile = letter == 'Q';
        if (bySpeedFile) {
            return Interpolation.C;
        }
        records.require(
                letter != 'A',
                "an analytic profile is compiled into the toolbox, and is not in the file: give it as a formula");
        records.require("NCSP".indexOf(letter) >= 0, "'" + letter + "' is no interpolation: expected N, C, S, P or Q");
        return Interpolation.valueOf(String.valueOf(letter));
    }

    /** Empty for a half-space. A table is in the file with some extension. */
    private Optional<SeaEnd> reflector(char letter, String extension) {
        records.require(
                "VRAF".indexOf(letter) >= 0,
                "'" + letter + "' is no boundary: expected V, R, A or F, or for the bottom G or P");
        if (letter == 'F') {
            return Optional.of(tabulated(ReflectionFile.ofAngles(table(extension), files.named(extension)), false));
        }
        return letter == 'A'
                ? Optional.empty()
                : Optional.of(new PerfectReflector(letter == 'V' ? Boundary.soft() : Boundary.hard()));
    }

    private String table(String extension) {
        return files.text(extension)
                .orElseThrow(
                        () -> records.error("this asks for a table of reflection coefficients, but there is no file "
                                + files.named(extension)));
    }

    private SeaEnd tabulated(ReflectionFile file, boolean oneFrequency) {
        Boundary wall = Boundary.reflecting(file::at);
        files.report(file.report(wall));
        if (wall.getMisfit() > POOR_FIT) {
            warnings.accept(records.place() + "the reflection coefficients could be fitted only to "
                    + (float) wall.getMisfit() + ": smooth the table");
        }
        return new Sea.TabulatedReflector(wall, oneFrequency);
    }

    private SeaEnd grains() {
        GrainSize size = new GrainSize(records.numbers("the depth and the grain size", 0, Double.NaN)[1]);
        records.require(
                size.phi() >= -1 && size.phi() <= 9, "the grain size must be from −1 to 9 phi, but is " + size.phi());
        files.report(String.format(
                Locale.ROOT,
                "%s: grain size %s as %.1f m/s, density %.3f and loss parameter %.4f",
                files.name,
                size.phi(),
                size.speed(),
                size.density(),
                size.lossParameter()));
        return new HalfSpace(
                size.speed(),
                size.lossParameter(),
                size.density(),
                new Sea.ShearRow(0, 0),
                new FileAttenuation.LossLaw(1, 0, 0, true));
    }

    private SeaEnd bottom(MediaReader media, FileAttenuation attenuation, FileLayer last) {
        List<String> items = records.items(attenuation.hasPowerLaw() ? 4 : 2, "the bottom option");
        String options = ListDirectedInput.unquoted(items.get(0)) + "  ";
        warnUnlessKnown(options.charAt(1), " ~*-_", "a second option of the bottom");
        bathymetry = uneven(options.charAt(1), ".bty", "bottom");
        if (attenuation.hasPowerLaw()) {
            media.notePowerLaw(
                    records.number(items.get(2), 1, "the power law"),
                    records.number(items.get(3), 0, "the transition frequency"));
        }
        media.noteRoughness(records.number(items.get(1), 0, "the bottom's roughness"));
        if (options.charAt(0) == 'P') {
            double wavenumber = 2
                    * Math.PI
                    * frequency
                    / last.rows().get(last.rows().size() - 1).speed();
            return tabulated(
                    ReflectionFile.ofImpedances(
                            table(".irc"), files.named(".irc"), frequency, wavenumber, last.density()),
                    true);
        }
        return options.charAt(0) == 'G'
                ? grains()
                : reflector(options.charAt(0), ".brc").orElseGet(() -> media.halfSpace("the lower half-space"));
    }
}
