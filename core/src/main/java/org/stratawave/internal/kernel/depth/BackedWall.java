package org.stratawave.internal.kernel.depth;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.material.Backing;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.numerics.special.ScaledJet;
import org.stratawave.value.Complex;

/** A wall with a {@link Backing}, whose condition is carried from the backing's far end to the wall. See docs/method/solids.md. Any thread may use it. */
public final class BackedWall implements Termination {
    /** Nothing returns from beyond where the slowest decay, there and back, is e to this power. */
    private static final double FADED = 42;

    /** A graded layer is searched for that place in so many steps. */
    private static final int STEPS = 8;

    public final Backing backing;
    private final double height;
    private final int side;
    private final List<Backing.BackingPart> parts;

    /** By part. */
    private final @Nullable UniformSolid[] solids;

    private final @Nullable GradedLayer[] graded;
    private volatile @Nullable BackedWall stepped;

    /** Below (−1) or above (1) the water. */
    BackedWall(double height, int side, Backing backing) {
        this.height = height;
        this.side = side;
        this.backing = backing;
        parts = backing.parts();
        solids = new UniformSolid[parts.size()];
        graded = new GradedLayer[parts.size()];
        for (int k = 0; k < parts.size(); k++) {
            if (parts.get(k) instanceof Backing.BackingLayer layer) {
                solids[k] = layer.isUniform() ? solid(layer) : null;
                graded[k] = layer.isUniform() ? null : new GradedLayer(layer, side);
            }
        }
    }

    private static @Nullable UniformSolid solid(Backing.BackingLayer uniform) {
        Stratum shear = uniform.shear(), sound = uniform.compression();
        return shear == null
                ? null
                : new UniformSolid(sound.series().get(0), shear.series().get(0), sound.density());
    }

    /** With uniform layers alone. Without its logarithm its solution is then analytic beyond every k, and does not grow. */
    public BackedWall stepped() {
        BackedWall known = stepped;
        if (known == null) {
            known = backing.layers().allMatch(Backing.BackingLayer::isUniform)
                    ? this
                    : new BackedWall(height, side, backing.stepped(side));
            stepped = known;
        }
        return known;
    }

    @Override
    public double height() {
        return height;
    }

    @Override
    public List<Complex> halfSpaces() {
        return endless()
                .map(layer -> shifted(layer.compression().series().get(0)))
                .toList();
    }

    /** The k² of shear waves in its half-space, if that is a solid. */
    public List<Complex> shearHalfSpaces() {
        return endless()
                .flatMap(layer -> Stream.ofNullable(layer.shear()))
                .map(wave -> shifted(wave.series().get(0)))
                .toList();
    }

    private Stream<Backing.BackingLayer> endless() {
        return backing.layers().filter(layer -> layer.compression().isEndless());
    }

    @Override
    public List<Complex> branchPoints() {
        Stream<Complex> faces = parts.stream()
                .flatMap(part -> part instanceof Backing.RoughFace face
                        ? Stream.of(face.fluid())
                        : part instanceof Backing.TabulatedEnd end
                                ? Stream.of(end.fluid())
                                : Stream.<Backing.NearFluid>empty())
                .map(fluid -> shifted(fluid.squared()));
        return Stream.of(halfSpaces().stream(), shearHalfSpaces().stream(), faces)
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private Complex shifted(Complex squared) {
        return squared.plus(backing.shift());
    }

    @Override
    public ScaledJet at(SpectralPoint point, double y, Branch branch) {
        BackingMarch march = new BackingMarch(point);
        int last = branch == Branch.PHYSICAL ? march.startWhereFaded() : parts.size() - 1;
        for (int k = last; k >= 0; k--) {
            march.cross(k);
        }
        Jet inDepth = march.fluid();
        double size = ComplexMath.modulus(inDepth.value()) + ComplexMath.modulus(inDepth.slope());
        return new ScaledJet(
                inDepth.chained(Complex.of(side)).times(Complex.of(1 / size)),
                branch == Branch.ANALYTIC ? march.logarithm.plus(Math.log(size)) : Complex.ZERO);
    }

    /** The solution for one ξ on its way to the wall. Slopes are in depth, away from the water. */
    private final class BackingMarch {
        private final SpectralPoint point;

        /** That of the whole horizontal wavenumber. */
        private final Complex square;

        private Complex logarithm = Complex.ZERO;

        /** The {@link Minors}, or the pressure and the flux. */
        private Complex[] state = {};

        BackingMarch(SpectralPoint point) {
            this.point = point;
            square = point.minus(backing.shift());
        }

        Jet fluid() {
            return state.length == 2
                    ? new Jet(state[0], state[1])
                    : Minors.of(state).fluid();
        }

        private void set(Jet fluid) {
            state = new Complex[] {fluid.value(), fluid.slope()};
        }

        private Minors minors() {
            return state.length == 2 ? Minors.on(fluid()) : Minors.of(state);
        }

        private Complex rate(Complex squared) {
            return ComplexMath.sqrt(square.minus(squared));
        }

        /** A graded layer costs by its radians, so it is entered no deeper than matters. It gives the part that is next. */
        int startWhereFaded() {
            double left = FADED / 2;
            for (int k = 0; k < parts.size(); k++) {
                GradedLayer own = graded[k];
                if (own != null) {
                    Backing.BackingLayer layer = (Backing.BackingLayer) parts.get(k);
                    for (int j = 0; j < STEPS; j++) {
                        double decay = layer.thickness()
                                * Math.min(
                                        slowest(layer, own.height((double) j / STEPS)),
                                        slowest(layer, own.height((j + 1.0) / STEPS)));
                        if (decay / STEPS > left) {
                            int level = own.level(square);
                            long cells = (long) Math.ceil(Math.scalb((double) j / STEPS + left / decay, level));
                            start(layer.frozenAt(own.height(Math.scalb((double) cells, -level))), this::rate);
                            own.carry(state, square, level, cells);
                            return k - 1;
                        }
                        left -= decay / STEPS;
                    }
                }
            }
            return parts.size() - 1;
        }

        private double slowest(Backing.BackingLayer layer, double y) {
            return layer.waves().stream()
                    .mapToDouble(wave -> rate(wave.at(y)).re())
                    .min()
                    .orElseThrow();
        }

        private void start(Backing.BackingLayer uniform, UnaryOperator<Complex> rates) {
            start(uniform, solid(uniform), rates);
        }

        private void start(Backing.BackingLayer uniform, @Nullable UniformSolid solid, UnaryOperator<Complex> rates) {
            Complex p = rates.apply(uniform.compression().series().get(0));
            if (solid == null) {
                set(new Jet(
                        Complex.ONE,
                        p.times(ComplexMath.inverse(uniform.compression().density()))
                                .unaryMinus()));
            } else {
                state = solid.halfSpace(square, p, rates.apply(solid.shear)).all();
            }
        }

        void cross(int number) {
            Backing.BackingPart part = parts.get(number);
            if (part instanceof Backing.BackingLayer layer) {
                cross(layer, solids[number], graded[number]);
            } else if (part instanceof Backing.RoughFace face) {
                roughen(face);
            } else if (part instanceof Backing.TabulatedEnd end) {
                Complex rate = point.decayRate(shifted(end.fluid().squared())),
                        k = ComplexMath.sqrt(end.fluid().squared());
                ScaledJet waves = end.reflection().waves(rate.times(Complex.I).div(k));
                Complex arriving = waves.jet().value(), reflected = waves.jet().slope();
                set(new Jet(
                        arriving.plus(reflected),
                        reflected.minus(arriving).times(rate).div(end.fluid().density())));
                logarithm = waves.logarithm();
            } else if (part instanceof Backing.PlainEnd end) {
                set(end.wall().allowed().chained(Complex.of(side).div(end.density())));
                boolean solid = number > 0
                        && parts.get(number - 1) instanceof Backing.BackingLayer last
                        && last.shear() != null;
                state = solid && !end.wall().isSoft() ? Minors.WELDED.all() : state;
            }
        }

        private void cross(Backing.BackingLayer layer, @Nullable UniformSolid solid, @Nullable GradedLayer varying) {
            if (layer.compression().isEndless()) {
                start(layer, solid, squared -> point.decayRate(shifted(squared)));
                return;
            } else if (layer.shear() == null) {
                set(fluid());
            } else {
                state = minors().all();
            }
            if (varying != null) {
                int level = varying.level(square);
                logarithm = logarithm.plus(varying.carry(state, square, level, 1L << level));
            } else if (solid != null) {
                Complex p = rate(solid.compression), s = rate(solid.shear);
                state = solid.across(minors(), square, p, s, layer.thickness()).all();
                logarithm = logarithm.plus(p.plus(s).times(layer.thickness()));
            } else {
                ScaledJet near = DepthEquation.acrossUniform(
                        fluid(),
                        rate(layer.compression().series().get(0)),
                        layer.compression().density(),
                        -layer.thickness());
                set(near.jet());
                logarithm = logarithm.plus(near.logarithm());
            }
            rescale();
        }

        private void rescale() {
            double size = 0;
            for (Complex each : state) {
                size += Math.abs(each.re()) + Math.abs(each.im());
            }
            int exponent = Math.getExponent(size);
            Arrays.setAll(state, i -> state[i].times(Math.scalb(1.0, -exponent)));
            logarithm = logarithm.plus(exponent * Math.log(2));
        }

        /** The reflection is multiplied by (1 − x)/(1 + x). See "Roughness" in docs/method/solids.md. */
        private void roughen(Backing.RoughFace face) {
            Complex rate = point.decayRate(shifted(face.fluid().squared())),
                    density = face.fluid().density();
            Complex scaled = rate.times(face.roughness() * face.roughness()), z = scaled.times(rate);
            Complex denominator = z.times(z).div(3).plus(1);
            Jet smooth = fluid();
            set(smooth.times(denominator)
                    .plus(new Jet(
                            smooth.slope().times(density).times(scaled),
                            smooth.value().times(z).times(rate).div(density))));
        }
    }
}
