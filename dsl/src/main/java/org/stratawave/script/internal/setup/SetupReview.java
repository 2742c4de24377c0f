package org.stratawave.script.internal.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.value.Point;

/** Finds what a whole problem is unlikely to mean, though each of its statements is right. See "Slips" in docs/reference/scripts.md. */
public final class SetupReview {
    /** In metres a second: the speeds of sound in air, from the stratosphere to a furnace. */
    private static final Interval AIR = new Interval(250, 600);

    /** A gap under an upright body of less than this share of its height is more likely a slip than meant. */
    private static final double GAP = 0.02;

    private final Setup setup;
    private final MediumDescription medium;
    private final Medium open;
    private final Problem landscape;
    private final double ground;
    private final double surface;
    private final List<String> warnings = new ArrayList<>();

    public SetupReview(Setup setup) {
        this.setup = setup;
        medium = setup.medium();
        open = medium.build();
        landscape = setup.landscape();
        ground = setup.walls().ground().map(Walls.Flat::height).orElse(Double.NEGATIVE_INFINITY);
        surface = setup.walls().surface().map(Walls.Flat::height).orElse(Double.POSITIVE_INFINITY);
    }

    public List<String> warnings() {
        medium.heights().range().ifPresent(this::reviewProfile);
        if (!medium.layers().beneath().isEmpty()) {
            reviewSeabed();
            reviewSediments();
        }
        if (medium.units().kind() == Units.Physics.OPTICS
                && setup.bodies().stream().anyMatch(body -> body.shape().getAxis() != null)) {
            add(
                    Slip.SCALAR,
                    "light at a sphere or a revolved body mixes its two polarisations, and only the scalar wave equation is solved, which is an approximation");
        }
        setup.walls().ground().ifPresent(flat -> reviewImpedance(flat.material()));
        setup.walls().stretches().stream()
                .filter(stretch -> stretch.side() == Walls.WallSide.GROUND)
                .forEach(stretch -> reviewImpedance(stretch.material()));
        Stream.<Function<Setup.Placed, Optional<String>>>of(
                        this::softInAir, this::withoutDensity, this::drawnUnit, this::gap)
                .forEach(check -> IntStream.range(0, setup.bodies().size())
                        .boxed()
                        .flatMap(k -> check
                                .apply(setup.bodies().get(k))
                                .map(warning ->
                                        (setup.bodies().size() == 1 ? "the body" : "body " + (k + 1)) + " " + warning)
                                .stream())
                        .findFirst()
                        .ifPresent(warnings::add));
        return warnings;
    }

    private void add(Slip slip, String cause) {
        slip.warning(setup, cause).ifPresent(warnings::add);
    }

    private static String text(double value) {
        return Values.rounded(value, 4);
    }

    private void reviewProfile(Interval range) {
        double bed = Math.max(ground, medium.floor());
        boolean constant = isConstantBeyond(range.high(), 1) && isConstantBeyond(range.low(), -1);
        if (medium.heights().wind().isPresent()) {
            WindReview.ofStart(setup, landscape, range.low()).ifPresent(warnings::add);
        } else if (medium.heights().inDepths() && range.low() >= 0 && range.high() > 0) {
            add(
                    Slip.DEPTH,
                    "no depth of the profile is positive, so it lies above y = 0: depths count downwards, and height: takes heights");
        } else if (constant && (range.high() <= ground || range.low() >= surface)) {
            add(
                    Slip.PROFILE,
                    "the profile, from y = " + text(range.low()) + " to " + text(range.high()) + ", is wholly "
                            + (range.high() <= ground
                                    ? "under the ground, at y = " + text(ground)
                                    : "above the surface, at y = " + text(surface))
                            + ", so the medium is uniform: its heights are values of y, and do not count from a wall");
        } else if (medium.heights().extrapolated()) {
            DoubleStream.of(bed, surface)
                    .filter(y -> Double.isFinite(y) && Math.max(range.low() - y, y - range.high()) > range.length())
                    .filter(y -> Math.abs(medium.water().squaredWavenumber(y)
                                            / medium.water()
                                                    .squaredWavenumber(y < range.low() ? range.low() : range.high())
                                    - 1)
                            > 0.005)
                    .findFirst()
                    .ifPresent(
                            y -> warnings.add(
                                    "the two values of the profile go on linearly far beyond their heights, to y = "
                                            + text(y)
                                            + ". Add beyond: 'constant' to end the gradient at those heights, or beyond: 'linear' to keep it"));
        }
    }

    private boolean isConstantBeyond(double end, int side) {
        double step = side * (1 + Math.abs(end));
        return medium.water().squaredWavenumber(end + step) == medium.water().squaredWavenumber(end + 2 * step);
    }

    private void reviewSediments() {
        SeaLayers layers = medium.layers();
        double bottom = medium.floor() - layers.thickness();
        if (layers.sediments().isEmpty()) {
            return;
        } else if (ground > bottom + 1e-9 * layers.thickness()) {
            warnings.add("the ground, at y = " + text(ground)
                    + ", hides the sediments beneath it, which go down to y = " + text(bottom));
        } else if (layers.seabed().isEmpty() && Double.isInfinite(ground)) {
            warnings.add("nothing is beneath the last sediment, so it goes down for ever: add a seabed");
        }
    }

    private void reviewSeabed() {
        double level = medium.floor();
        boolean buried = Setup.sourcePositions(setup.waves()).stream().anyMatch(at -> at.y() < level);
        if (level >= surface || (level > 0 && medium.layers().hasDepth() && buried)) {
            add(
                    Slip.DEPTH,
                    "the seabed is at y = " + text(level)
                            + (level >= surface
                                    ? ", not below the surface, so there is no water"
                                    : ", above the source")
                            + ": its depth: counts downwards, and is positive");
        } else if (Double.isInfinite(landscape.getMedium().getSurfaceHeight())
                && isWater(level)
                && open.density(Double.MAX_VALUE) > open.density(Math.nextUp(level)) / GivenLayer.GREATEST_DENSITY) {
            add(
                    Slip.NO_SURFACE,
                    "the sea has a seabed but no surface, so the water goes up for ever: add surface soft");
        }
    }

    /** This needs no whole problem. Under air a density of thousands is right, and then no warning is due. */
    public static Optional<String> ofSeabedDensity(Setup setup) {
        MediumDescription medium = setup.medium();
        boolean suspect = Stream.concat(medium.layers().beneath().stream(), medium.layers().ice().stream())
                        .anyMatch(layer -> layer.density() > GivenLayer.GREATEST_DENSITY)
                && !(medium.isComplete()
                        && medium.units().kind() == Units.Physics.ACOUSTICS
                        && speed(medium, medium.water(), 0) < AIR.high());
        return suspect
                ? Slip.DENSITY.warning(
                        setup,
                        "the seabed's density is relative to the water, so 1800 kg/m³ is about 1.8"
                                + (medium.waterDensity() > GivenLayer.GREATEST_DENSITY
                                        ? ". It was taken to be in the unit of the profile's"
                                        : ""))
                : Optional.empty();
    }

    private double speed(double y) {
        return speed(medium, open, y);
    }

    private static double speed(MediumDescription medium, Medium open, double y) {
        return 2 * Math.PI * medium.units().tone() * medium.units().metres() / Math.sqrt(open.squaredWavenumber(y));
    }

    private boolean isWater(double level) {
        return speed(Math.nextUp(level)) > AIR.high();
    }

    private void reviewImpedance(MaterialLaw material) {
        material.givenImpedance()
                .filter(z -> z.im() < 0)
                .ifPresent(z -> add(
                        Slip.IMPEDANCE,
                        "the ground's Z has a negative imaginary part, as it does with the time factor exp(+iωt). Here it is exp(−iωt), so porous"
                                + " ground has Z: " + text(z.re()) + " + " + text(-z.im()) + "*I"));
    }

    private Optional<String> softInAir(Setup.Placed body) {
        boolean inAir = body.origin().noCondition()
                && medium.units().kind() == Units.Physics.ACOUSTICS
                && speed(body.middle()) > AIR.low()
                && speed(body.middle()) < AIR.high();
        return Optional.of(
                        "is soft, since it was given no condition, and in air hardly anything is: add boundary: hard, or boundary: soft if that is meant")
                .filter(any -> inAir);
    }

    private Optional<String> withoutDensity(Setup.Placed body) {
        if (!body.origin().noDensity()
                || setup.medium().units().polarisedH()
                || body.mediumIn(landscape).density(body.middle()) == 1) {
            return Optional.empty();
        }
        String taken = text(body.densityAround(landscape));
        return Optional.of("was given no density, so it has that of the medium at its top: add density: " + taken
                + " to say so, or its own");
    }

    private Optional<String> drawnUnit(Setup.Placed body) {
        double own = medium.units().metres();
        return body.origin()
                .drawn()
                .filter(drawn -> own > 0 && Math.abs(drawn.metres() / own - 1) > 1e-3)
                .map(drawn -> "is from " + drawn.file() + ", whose unit is " + text(drawn.metres() / own) + " "
                        + medium.units().length()
                        + ", and its numbers were taken as they stand: add scale: "
                        + Values.rounded(drawn.metres() / own, 10)
                        + ", or scale: 1 to keep them");
    }

    private Optional<String> gap(Setup.Placed body) {
        if (Double.isInfinite(ground)
                || body.cavity()
                || (body.shape().isClosed() && body.shape().getCorners().isEmpty())) {
            return Optional.empty();
        }
        Viewport box = Viewport.around(body.shape().getPolyline());
        Point foot = body.shape().getPolyline().stream()
                .min(Comparator.comparingDouble(z -> z.y() - landscape.groundLevel(z.x())))
                .orElseThrow();
        double gap = foot.y() - landscape.groundLevel(foot.x());

        return box.height() > box.width() && gap > 1e-8 * box.height() && gap < GAP * box.height()
                ? Slip.GAP.warning(
                        setup,
                        "ends " + text(gap) + " above the ground at " + Values.place(foot.x(), foot.y())
                                + ", so waves pass under it: let it reach into the ground, where the rest is ignored, or place it by onGround:")
                : Optional.empty();
    }
}
