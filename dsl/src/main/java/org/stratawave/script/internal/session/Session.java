package org.stratawave.script.internal.session;

import groovy.lang.Closure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stratawave.Execution;
import org.stratawave.Field;
import org.stratawave.Problem;
import org.stratawave.Solution;
import org.stratawave.Wave;
import org.stratawave.script.internal.file.DistinctWarnings;
import org.stratawave.script.internal.file.WholeFile;
import org.stratawave.script.internal.file.Workspace;
import org.stratawave.script.internal.session.RunContext.Purpose;
import org.stratawave.script.internal.setup.DistantTurningLine;
import org.stratawave.script.internal.setup.EarlyFiles;
import org.stratawave.script.internal.setup.GroundPlacements;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.script.internal.setup.SetupReview;
import org.stratawave.script.internal.setup.Slip;
import org.stratawave.script.internal.setup.StatementHistory;
import org.stratawave.script.internal.setup.Units;
import org.stratawave.value.Point;

/** The state of a running script, or of one case of a study. One thread uses it. */
public final class Session {
    private static final ThreadLocal<@Nullable Session> ACTIVE = new ThreadLocal<>();

    public final RunContext host;
    public final Purpose purpose;
    public final Console console;
    public final Workspace files;
    public final Map<String, @Nullable Object> variables = new LinkedHashMap<>();

    public final Inputs inputs;

    /** What a case has recorded. */
    public final Map<String, Object> recorded = new LinkedHashMap<>();

    /** Where the running script's input files are. */
    public Path folder;

    public Setup setup = Setup.EMPTY;
    public final StatementHistory history = new StatementHistory();
    public final GroundPlacements placements = new GroundPlacements();
    public final EarlyFiles earlyFiles = new EarlyFiles();
    public final Replacements replacements = new Replacements(this::warnOf);
    public final DistantTurningLine turningLine = new DistantTurningLine(this::warn);
    public final OutlineReports outlines = new OutlineReports(this::print);

    /** The sources that the option pattern: has made, whose phases matter. */
    public final Set<Wave> arrayElements = Collections.newSetFromMap(new WeakHashMap<>());

    /** The parameters of the case, or empty outside a study. */
    public String caseLabel = "";

    /** The largest error estimate of all solves, or NaN before the first. */
    public double worstError = Double.NaN;

    /** How many pictures have been drawn without a file name. */
    public int unnamedPictures;

    /** Whether anything has been solved or searched for, whose last digits another release need not repeat. */
    public boolean computed;

    private final SolutionWarnings solutionWarnings = new SolutionWarnings(this::warn);
    private final DistinctWarnings distinctWarnings = new DistinctWarnings();
    private final Map<Problem, Units> unitsOfProblems = new WeakHashMap<>();
    private @Nullable Solved solved;
    private @Nullable Setup reviewed;

    private String lastReport = "";

    /** The boundary data at a few points show whether a variable that they use has changed since. */
    private record Solved(Setup setup, List<@Nullable Object> data, Solution solution) {}

    public Session(RunContext host, Purpose purpose, Console console, Workspace files) {
        this.host = host;
        this.purpose = purpose;
        this.console = console;
        this.files = files;
        inputs = new Inputs(files, host);
        folder = host.folder;
    }

    /** The session that this thread is running, if any. */
    public static @Nullable Session active() {
        return ACTIVE.get();
    }

    public <T> T run(int threads, Supplier<T> work) {
        Session before = ACTIVE.get();
        ACTIVE.set(this);
        try {
            return Execution.threads(threads)
                    .onProgress(console::progress)
                    .onWarning(console::warn)
                    .call(work);
        } finally {
            ACTIVE.set(before);
            outlines.finish();
            worstError = solutionWarnings.report(worstError);
        }
    }

    public boolean inCase() {
        return !caseLabel.isEmpty();
    }

    /** What the program says of its own accord. A study's many cases keep quiet. */
    public void say(String line) {
        outlines.finish();
        print(line);
    }

    private void print(String line) {
        if (!inCase()) {
            console.write(line + "\n");
        }
    }

    public void warn(String warning) {
        console.warn(inCase() ? "case " + caseLabel + ": " + warning : warning);
    }

    /** Carries out a statement that describes the problem. */
    public void change(UnaryOperator<Setup> statement) {
        Setup before = setup;
        setup = statement.apply(before).withSeabedPlaced();
        placements.note(before, setup);
        history.add(setup);
        earlyFiles.warnings(setup).forEach(this::warnOnce);
    }

    /** For what a loop would otherwise repeat. */
    public void warnOnce(String warning) {
        distinctWarnings.give(warning, this::warn);
    }

    public void warnOf(Slip slip, String cause) {
        slip.warning(setup, cause).ifPresent(this::warnOnce);
    }

    /** Warns of what the problem as it now stands is unlikely to mean. Call it whenever that is used. */
    @SuppressWarnings("ReferenceEquality") // Every change makes a new setup.
    public void review() {
        replacements.noteUse();
        if (setup != reviewed && setup.medium().isComplete()) {
            reviewed = setup;
            history.locating(() -> new SetupReview(setup).warnings()).forEach(this::warnOnce);
            placements.warning(setup).ifPresent(this::warnOnce);
        }
    }

    /** Ends a check where the script needs something computed. */
    public void requireComputing() {
        if (purpose == Purpose.CHECK) {
            throw new EarlyStop("it needs computed values");
        }
        computed = true;
    }

    private Problem solvable() {
        if (setup.bodies().isEmpty()
                && setup.isBare()
                && setup.waves().stream().allMatch(wave -> wave.getZ() == null && wave.getPower() == null)) {
            throw new IllegalArgumentException(
                    "there is no obstacle to solve for: add a line such as 'obstacle circle(2)'");
        }
        return setup.problem();
    }

    public void check() {
        review();
        history.check(this::solvable);
        if (purpose == Purpose.CHECK) {
            sampledData();
        }
    }

    public Solution solve() {
        // A real solve makes these checks itself.
        if (purpose == Purpose.CHECK) {
            check();
        }
        requireComputing();
        Problem problem = history.locating(this::solvable);
        review();
        announceSource(problem);
        Solution solution = history.locating(() -> {
            turningLine.checkCost(setup, problem);
            return host.solver.solve(problem);
        });
        unitsOfProblems.put(solution.getProblem(), setup.medium().units());
        solved = new Solved(setup, sampledData(), solution);
        worstError = solutionWarnings.report(worstError);
        solutionWarnings.add(solution);
        say("solved: " + solution);
        worstError = solutionWarnings.report(worstError);
        turningLine.checkAtBodies(setup, problem);
        return solution;
    }

    /** Passes on what a field gave, after any warnings that are due: a value, a list of them or a grid. */
    public <T> T checked(Field field, T values) {
        worstError = solutionWarnings.report(worstError);
        return turningLine.checked(setup, field, values);
    }

    private void announceSource(Problem problem) {
        if (problem.usesDefaultSource()) {
            say("no source was given, so using a " + problem.getWaves().get(0));
        }
    }

    private List<@Nullable Object> sampledData() {
        List<@Nullable Object> samples = new ArrayList<>();
        Closure<?> data = setup.data();
        for (int body = 0; data != null && body < setup.bodies().size(); body++) {
            List<Point> line = setup.bodies().get(body).shape().getPolyline();
            // Shares with no simple ratio, so that no symmetry of the data hides a change.
            for (double share : new double[] {0.1234, 0.3679, 0.618, 0.8862}) {
                double at = share * (line.size() - 1);
                Point z = line.get((int) at)
                        .plus(line.get((int) at + 1).minus(line.get((int) at)).times(at % 1));
                samples.add(Setup.datum(data, z.x(), z.y()));
            }
        }
        return samples;
    }

    /** The solution of the problem as it now stands, solved again if it has changed. */
    @SuppressWarnings("ReferenceEquality") // Every change makes a new setup.
    public Solution solution() {
        Solved last = solved;
        return last != null && last.setup == setup && last.data.equals(sampledData()) ? last.solution : solve();
    }

    public @Nullable Solution lastSolution() {
        return solved == null ? null : solved.solution;
    }

    /** The problem, which must have something to show. */
    public Problem problem() {
        if (!setup.scatters() && setup.waves().isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no obstacle and no source: add a line such as 'obstacle circle(2)'");
        }
        Problem problem = history.locating(setup::problem);
        review();
        unitsOfProblems.put(problem, setup.medium().units());
        return problem;
    }

    /** Those in which a problem was given. A script may show its field after changing the frequency. */
    public Units unitsOf(Problem problem) {
        return unitsOfProblems.getOrDefault(problem, setup.medium().units());
    }

    public Field incident() {
        return history.locating(problem()::getIncident);
    }

    public Field total() {
        return setup.scatters() ? solution().getTotal() : incident();
    }

    /** The value of a parameter from outside, or else the default. */
    public Object parameter(String name, Object otherwise) {
        inputs.note(Input.InputKind.PARAMETER, name);
        return host.parameters.value(name, otherwise);
    }

    /** For what a loop would otherwise repeat. */
    public void sayOnce(String line) {
        if (!line.equals(lastReport)) {
            say(line);
        }
        lastReport = line;
    }

    public void requireWritable(String name) {
        WholeFile.requireWritable(files.output(Path.of(name)));
    }

    /** For the file of bands or of a pulse, which the cases of a study would each write. */
    public void warnIfShared(String file) {
        if (inCase()
                && !host.firstWriters.computeIfAbsent(file, name -> caseLabel).equals(caseLabel)) {
            warnOnce("another case writes " + file
                    + " too, and only one table is left there: put a parameter in the name, or give no file");
        }
    }

    public void write(String name, WholeFile.Content content) {
        WholeFile.write(inputs.use(files.output(Path.of(name)), FileUse.REPLACE), content);
        say("wrote " + name);
    }
}
