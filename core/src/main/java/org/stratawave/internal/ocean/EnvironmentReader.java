package org.stratawave.internal.ocean;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.Boundary;
import org.stratawave.internal.ocean.Sea.FileLayer;
import org.stratawave.internal.ocean.Sea.HalfSpace;
import org.stratawave.internal.ocean.Sea.PerfectReflector;
import org.stratawave.internal.ocean.Sea.SeaEnd;
import org.stratawave.internal.ocean.Sea.SpeedRow;

/** Reads an environment file, and refuses at its line whatever is wrong or not supported. */
public final class EnvironmentReader {
    /** The options of a further environment in the same file, after its frequency and its number of media. */
    private static final Pattern FURTHER =
            Pattern.compile("(?m)^\\s*([\\d.]+)\\b.*\\n\\s*\\d+\\b.*\\n\\s*['\"][CNSPAQH][VARF][NFMmWQL]");

    /** In metres. Depths that differ by less are one, since files are often written in single precision. */
    private static final double SLACK = 1e-5;

    private static final double POOR_FIT = 0.01;

    private final ListDirectedInput records;
    private final String name;
    private final Consumer<String> warnings;
    private final Function<String, Optional<String>> beside;
    private final List<String> reports = new ArrayList<>();
    private final List<Double> roughness = new ArrayList<>();
    private Optional<FileRun> run = Optional.empty();
    private Optional<BoundaryFile> altimetry = Optional.empty();
    private Optional<BoundaryFile> bathymetry = Optional.empty();
    private final List<String> passedOver = new ArrayList<>();
    private String taken = "";
    private double frequency;
    private boolean bySpeedFile;

    /** The text from the next environment on, if there is one. */
    private Optional<String> further = Optional.empty();

    /** That of the medium that is being read. */
    private FileAttenuation.LossLaw law = FileAttenuation.LossLaw.PLAIN;
    /** Depth, speed, shear speed, density and two attenuations. Each line starts from the one before. */
    private double[] row = {0, 1500, 0, 1, 0, 0};

    /** The function gives the text of another file, by its name, if there is one. */
    public EnvironmentReader(
            String text, String name, Consumer<String> warnings, Function<String, Optional<String>> beside) {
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

    /** Likewise its sources and receivers. */
    public FileRun run() {
        return run.orElse(new FileRun(frequency, List.of(), List.of(), List.of()));
    }

    /** Once it is read: what was taken, and what was passed over, in one line for each file. */
    public String report() {
        return Stream.concat(
                        Stream.of(name + ": " + taken
                                + (passedOver.isEmpty() ? "" : "; passed over: " + String.join(", ", passedOver))),
                        reports.stream())
                .collect(Collectors.joining("\n"));
    }

    private String withExtension(String extension) {
        return name.replaceFirst("(\\.[^./]*)?$", extension);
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
        Optional<BoundaryFile> file =
                beside.apply(withExtension(extension)).map(text -> new BoundaryFile(text, withExtension(extension)));
        file.ifPresent(own -> reports.add(own.report()));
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
        require(
                "GP".indexOf(options.charAt(1)) < 0,
                "'" + options.charAt(1) + "' is for the bottom alone: expected V, R, A or F");
        Optional<SeaEnd> surface = reflector(options.charAt(1), ".trc");
        require(
                surface.isPresent() || altimetry.isEmpty(),
                "an uneven surface under a half-space is not supported: make it a vacuum, or rigid");
        FileAttenuation attenuation = new FileAttenuation(options.charAt(2), options.charAt(3), records);
        SeaEnd top = surface.orElseGet(() -> halfSpace("the upper half-space"));
        List<FileLayer> layers = new ArrayList<>(List.of(layer(attenuation, OptionalDouble.empty())));
        while (layers.size() < media) {
            layers.add(layer(
                    attenuation, OptionalDouble.of(layers.get(layers.size() - 1).lastDepth())));
        }
        SeaEnd bottom = bottom(attenuation, layers.get(layers.size() - 1));
        require(
                layers.stream().anyMatch(layer -> !layer.isSolid()) || Sea.isFluid(top) || Sea.isFluid(bottom),
                "every medium is a solid, so there is no water for a source to be in");
        Matcher next = FURTHER.matcher(String.join("\n", records.rest()));
        further = next.find() ? Optional.of(from(records.rest(), next.start(1))) : Optional.empty();
        noteRun();
        taken = (float) frequency + " Hz, " + layers.size() + (layers.size() == 1 ? " medium" : " media") + " down to "
                + (float) layers.get(layers.size() - 1).lastDepth() + " m";
        Function<List<Double>, Sea> sea =
                rough -> new Sea(frequency, interpolation, attenuation, top, List.copyOf(layers), bottom, rough);
        return sea.apply(usedRoughness(layers, sea.apply(List.of()).firstOfWater()));
    }

    /** The text from the title before some offset in the rest, with blank lines in place of all before, so that lines keep their numbers. */
    private String from(List<String> rest, int offset) {
        int title = (int) String.join("\n", rest)
                        .chars()
                        .limit(offset)
                        .filter(letter -> letter == '\n')
                        .count()
                - 1;
        while (title > 0 && rest.get(title).isBlank()) {
            title--;
        }
        require(title >= 0, "a further environment follows, with no title");
        return "\n".repeat(records.line() + title) + String.join("\n", rest.subList(title, rest.size()));
    }

    /**
     * Once it is read: the sea at each range, from an .ssp file or from further environments; or nothing if it is the same at all. The ranges of those environments are
     * given in metres, or else are in an .flp file.
     */
    public NavigableMap<Double, Sea> alongRange(Sea first, double[] given) {
        require(
                given.length == 0 || further.isPresent(),
                "range: is for a file of several environments, and this has one");
        if (bySpeedFile) {
            require(further.isEmpty(), "further environments cannot follow one that has an .ssp file");
            String file = withExtension(".ssp");
            return reported(
                    file,
                    "profiles",
                    RangeFiles.ofSpeeds(
                            beside.apply(file)
                                    .orElseThrow(() -> new IllegalArgumentException(name
                                            + ": 'Q' asks for speeds at several ranges, but there is no file " + file)),
                            file,
                            first));
        }
        List<Sea> seas = new ArrayList<>(List.of(first));
        for (Optional<String> text = further; text.isPresent(); ) {
            EnvironmentReader reader = new EnvironmentReader(text.get(), name, warnings, beside);
            Sea sea = reader.read();
            reader.require(
                    !reader.bySpeedFile
                            && sea.top() == first.top()
                            && Objects.equals(sea.surface(), first.surface())
                            && Objects.equals(sea.ground(), first.ground()),
                    "this environment has another surface or bottom condition than the first: only the water, and its depth, may change with range");
            seas.add(sea);
            text = reader.further;
        }
        NavigableMap<Double, Sea> all = new TreeMap<>();
        if (seas.size() > 1) {
            String file = withExtension(".flp");
            double[] ranges = given.length > 0
                    ? given
                    : RangeFiles.ofField(
                            beside.apply(file)
                                    .orElseThrow(
                                            () -> new IllegalArgumentException(
                                                    name + ": further environments follow the first, but there is no "
                                                            + file
                                                            + " for their ranges: give those in metres, as in range: [0, 5000]")),
                            file);
            IntStream.range(0, Math.min(ranges.length, seas.size()))
                    .forEach(k -> all.put(ranges[k] + 0.0, seas.get(k)));
            if (ranges.length != seas.size() || all.size() != seas.size()) {
                throw new IllegalArgumentException(
                        name + " has " + seas.size() + " environments, so as many different ranges are needed, but "
                                + (given.length > 0 ? "range:" : file) + " has "
                                + DoubleStream.of(ranges).distinct().count());
            }
            reported(given.length > 0 ? name : file, "environments", all);
        }
        return all;
    }

    private NavigableMap<Double, Sea> reported(String file, String noun, NavigableMap<Double, Sea> seas) {
        reports.add(file + ": " + seas.size() + " " + noun + " from "
                + seas.firstKey().floatValue() + " to " + seas.lastKey().floatValue()
                + " m, with 1/c² linear in range between them");
        return seas;
    }

    /** It counts where sound meets it from a fluid, and the sea is flat. */
    private List<Double> usedRoughness(List<FileLayer> layers, int water) {
        boolean uneven = bathymetry.isPresent() || altimetry.isPresent();
        List<Double> used = IntStream.range(0, roughness.size())
                .mapToObj(k -> {
                    int near = k <= water ? k : k - 1;
                    return uneven || near == layers.size() || layers.get(near).isSolid() ? 0.0 : roughness.get(k);
                })
                .toList();
        if (!used.equals(roughness)) {
            warnings.accept(name + ": roughness was passed over "
                    + (uneven ? "with an uneven bottom or surface, as in BELLHOP" : "behind a solid"));
        }
        taken += used.stream().anyMatch(each -> each > 0)
                ? "; roughness as a loss on the mean field, with no scattered sound"
                : "";
        return used;
    }

    private void noteRoughness(double rms) {
        require(rms >= 0, "the roughness must not be negative");
        roughness.add(rms);
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw records.error(otherwise);
        }
    }

    private Interpolation interpolation(char letter) {
        require(
                letter != 'H',
                "the interpolation 'H' is for a sea that changes in three dimensions, which is not supported");
        bySpeedFile = letter == 'Q';
        if (bySpeedFile) {
            return Interpolation.C;
        }
        require(
                letter != 'A',
                "an analytic profile is compiled into the toolbox, and is not in the file: give it as a formula");
        require("NCSP".indexOf(letter) >= 0, "'" + letter + "' is no interpolation: expected N, C, S, P or Q");
        return Interpolation.valueOf(String.valueOf(letter));
    }

    /** Empty for a half-space. A table is in the file with some extension. */
    private Optional<SeaEnd> reflector(char letter, String extension) {
        require(
                "VRAF".indexOf(letter) >= 0,
                "'" + letter + "' is no boundary: expected V, R, A or F, or for the bottom G or P");
        if (letter == 'F') {
            return Optional.of(tabulated(ReflectionFile.ofAngles(table(extension), withExtension(extension)), false));
        }
        return letter == 'A'
                ? Optional.empty()
                : Optional.of(new PerfectReflector(letter == 'V' ? Boundary.soft() : Boundary.hard()));
    }

    private String table(String extension) {
        return beside.apply(withExtension(extension))
                .orElseThrow(
                        () -> records.error("this asks for a table of reflection coefficients, but there is no file "
                                + withExtension(extension)));
    }

    private SeaEnd tabulated(ReflectionFile file, boolean oneFrequency) {
        Boundary wall = Boundary.reflecting(file::at);
        reports.add(file.report(wall));
        if (wall.getMisfit() > POOR_FIT) {
            warnings.accept(records.place() + "the reflection coefficients could be fitted only to "
                    + (float) wall.getMisfit() + ": smooth the table");
        }
        return new Sea.TabulatedReflector(wall, oneFrequency);
    }

    private SeaEnd grains() {
        GrainSize size = new GrainSize(records.numbers("the depth and the grain size", 0, Double.NaN)[1]);
        require(size.phi() >= -1 && size.phi() <= 9, "the grain size must be from −1 to 9 phi, but is " + size.phi());
        reports.add(String.format(
                Locale.ROOT,
                "%s: grain size %s as %.1f m/s, density %.3f and loss parameter %.4f",
                name,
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

    private SeaEnd bottom(FileAttenuation attenuation, FileLayer last) {
        List<String> items = records.items(attenuation.hasPowerLaw() ? 4 : 2, "the bottom option");
        String options = ListDirectedInput.unquoted(items.get(0)) + "  ";
        warnUnlessKnown(options.charAt(1), " ~*-_", "a second option of the bottom");
        bathymetry = uneven(options.charAt(1), ".bty", "bottom");
        if (attenuation.hasPowerLaw()) {
            notePowerLaw(
                    records.number(items.get(2), 1, "the power law"),
                    records.number(items.get(3), 0, "the transition frequency"));
        }
        noteRoughness(records.number(items.get(1), 0, "the bottom's roughness"));
        if (options.charAt(0) == 'P') {
            double wavenumber = 2
                    * Math.PI
                    * frequency
                    / last.rows().get(last.rows().size() - 1).speed();
            return tabulated(
                    ReflectionFile.ofImpedances(
                            table(".irc"), withExtension(".irc"), frequency, wavenumber, last.density()),
                    true);
        }
        return options.charAt(0) == 'G'
                ? grains()
                : reflector(options.charAt(0), ".brc").orElseGet(() -> halfSpace("the lower half-space"));
    }

    private void notePowerLaw(double power, double transition) {
        law = new FileAttenuation.LossLaw(frequency, power, transition, false);
    }

    /** An attenuation of the row, at the file's own frequency. */
    private double loss(int column) {
        return law.factor(frequency) * row[column];
    }

    private Sea.ShearRow shear() {
        return new Sea.ShearRow(row[2], row[2] == 0 ? 0 : loss(5));
    }

    private SpeedRow speedRow() {
        return new SpeedRow(row[0], row[1], loss(4), shear());
    }

    private void readRow(String what) {
        row = records.numbers(what, row);
        require(row[1] > 0, "the sound speed must be positive, but is " + row[1]);
        require(
                row[2] >= 0 && row[2] < Math.sqrt(0.75) * row[1],
                "no solid has a shear speed of " + row[2] + " with a sound speed of " + row[1]
                        + ": it must be below √3/2 times that");
        require(row[3] > 0, "the density must be positive, but is " + row[3]);
        require(row[4] >= 0 && (row[2] == 0 || row[5] >= 0), "a negative attenuation is gain: loss is positive");
    }

    private SeaEnd halfSpace(String what) {
        readRow(what);
        return new HalfSpace(row[1], loss(4), row[3], shear(), law);
    }

    /** It must start at the depth where the one above ends, if there is one. */
    private FileLayer layer(FileAttenuation attenuation, OptionalDouble start) {
        double[] head =
                records.numbers("a medium's mesh, roughness and depth", new double[attenuation.hasPowerLaw() ? 5 : 3]);
        noteRoughness(head[1]);
        if (attenuation.hasPowerLaw()) {
            notePowerLaw(head[3], head[4]);
        }
        String what = "the profile, which goes down to " + head[2] + " m";
        String tooDeep = "this depth is below the medium's bottom, " + head[2] + " m";
        readRow(what);
        require(row[0] < head[2] + SLACK, tooDeep);
        double top = start.orElse(row[0]), density = row[3];
        require(!(Math.abs(row[0] - top) > SLACK), "this medium must start where the last one ends, at " + top + " m");
        List<SpeedRow> rows = new ArrayList<>(List.of(speedRow()));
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
            require(
                    row[2] > 0 == rows.get(0).shear().speed() > 0,
                    "a medium is solid or fluid throughout, but only some of its rows have a shear speed. A short line must end with /");
            rows.add(speedRow());
        }
        require(rows.size() > 1, "a medium needs at least two rows");
        return new FileLayer(top, List.copyOf(rows), density, law);
    }
}
