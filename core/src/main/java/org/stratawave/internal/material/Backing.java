package org.stratawave.internal.material;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * What lies behind a wall that does not react locally, so that its condition depends on the horizontal wavenumber: solids, rough
 * interfaces, or a table of reflection coefficients. It compares by value. See docs/method/solids.md.
 *
 * @param parts from the wall outwards. The last is a half-space or an end.
 * @param shift what every k² has had added, shear too, for waves that also vary along z. The parts do not have it.
 */
public record Backing(List<BackingPart> parts, Complex shift) {
    /** Within one layer of {@link #stepped}, k² varies by about this share at most. */
    private static final double EVEN = 0.01;

    /** One thing behind the wall. */
    public sealed interface BackingPart {}

    /**
     * A fluid or a solid between two heights, of which the outer may be infinite.
     *
     * @param shear the k² of shear waves, between the same heights; or null in a fluid
     */
    public record BackingLayer(
            Stratum compression, @Nullable Stratum shear) implements BackingPart {
        public double thickness() {
            return compression.top() - compression.bottom();
        }

        public List<Stratum> waves() {
            return shear == null ? List.of(compression) : List.of(compression, shear);
        }

        public boolean isUniform() {
            return compression.series().size() == 1
                    && (shear == null || shear.series().size() == 1);
        }

        public BackingLayer between(double low, double high) {
            return new BackingLayer(compression.withEnds(low, high), shear == null ? null : shear.withEnds(low, high));
        }

        /** The uniform layer with the values of one height. */
        public BackingLayer frozenAt(double y) {
            return new BackingLayer(compression.frozenAt(y), shear == null ? null : shear.frozenAt(y));
        }
    }

    /** The k² and the density of the fluid from which waves meet a face. */
    public record NearFluid(Complex squared, Complex density) {}

    /** An interface whose height has some root mean square. */
    public record RoughFace(double roughness, NearFluid fluid) implements BackingPart {}

    public record TabulatedEnd(ReflectionFit reflection, NearFluid fluid) implements BackingPart {}

    /** A wall that reacts locally, and the density beside it. */
    public record PlainEnd(Wall wall, Complex density) implements BackingPart {}

    public Stream<BackingLayer> layers() {
        return parts.stream().filter(BackingLayer.class::isInstance).map(BackingLayer.class::cast);
    }

    public boolean isSolid() {
        return layers().anyMatch(layer -> layer.shear != null);
    }

    /** Whether the water meets a solid, which is hard to waves much shorter than its own. */
    public boolean beginsSolid() {
        return parts.stream()
                .dropWhile(RoughFace.class::isInstance)
                .findFirst()
                .filter(part -> part instanceof BackingLayer layer && layer.shear != null)
                .isPresent();
    }

    /** Whether it is one uniform half-space, which has no poles beneath the real axis. */
    public boolean isHalfSpace() {
        return parts.size() == 1 && parts.get(0) instanceof BackingLayer;
    }

    /** For messages. */
    public String noun(Wall.Side side) {
        boolean ground = side == Wall.Side.GROUND;
        if (parts.get(0) instanceof BackingLayer) {
            return ground ? "the solid seabed" : "the ice";
        }
        return (parts.get(0) instanceof RoughFace ? "the rough " : "the tabulated ") + (ground ? "bottom" : "surface");
    }

    Backing shifted(Complex more) {
        return new Backing(parts, shift.plus(more));
    }

    /** With a share of every k² added as loss, and as much taken from a table. */
    Backing damped(double share) {
        Complex factor = new Complex(1, share);
        return with(part -> Stream.of(
                part instanceof BackingLayer layer
                        ? new BackingLayer(
                                layer.compression.scaled(factor),
                                layer.shear == null ? null : layer.shear.scaled(factor))
                        : part instanceof TabulatedEnd end
                                ? new TabulatedEnd(end.reflection.times(1 - share), end.fluid)
                                : part));
    }

    /** With thin uniform layers in place of each graded one. The side is that of the wall: below (−1) or above (1). */
    public Backing stepped(int side) {
        return with(part ->
                part instanceof BackingLayer layer && !layer.isUniform() ? steps(layer, side) : Stream.of(part));
    }

    private static Stream<BackingPart> steps(BackingLayer layer, int side) {
        double bottom = layer.compression.bottom(), top = layer.compression.top();
        double change = layer.waves().stream()
                        .mapToDouble(wave -> wave.samples()
                                .map(y -> wave.slope(y).abs() / wave.at(y).abs())
                                .max()
                                .orElseThrow())
                        .max()
                        .orElseThrow()
                * (top - bottom);
        int count = (int) Math.min(1 / EVEN, 1 + change / EVEN);
        double step = (top - bottom) / count;
        return IntStream.range(0, count)
                .mapToDouble(j -> bottom + step * (side > 0 ? j : count - 1 - j))
                .mapToObj(low -> layer.between(low, low + step).frozenAt(low + step / 2));
    }

    private Backing with(Function<BackingPart, Stream<BackingPart>> change) {
        return new Backing(parts.stream().flatMap(change).toList(), shift);
    }

    /** The greatest real part of any wavenumber in its layers. */
    public double greatestWavenumber() {
        return wavenumbers().mapToDouble(Complex::re).reduce(0, Math::max);
    }

    /** Of both kinds of wave, at heights that show what each layer is like. */
    public Stream<Complex> wavenumbers() {
        return layers().flatMap(layer -> layer.waves().stream())
                .flatMap(wave ->
                        wave.samples().mapToObj(y -> ComplexMath.sqrt(wave.at(y).plus(shift))));
    }

    /** The greatest wavenumber that its lengths set. Beyond a few times this and every k, it has no pole near the real axis. */
    public double finestScale() {
        return parts.stream()
                .mapToDouble(part -> part instanceof BackingLayer layer
                        ? 1 / layer.thickness()
                        : part instanceof RoughFace face
                                ? 1 / face.roughness
                                : part instanceof TabulatedEnd end ? 8 * Math.sqrt(end.fluid.squared.abs()) : 0)
                .reduce(0, Math::max);
    }
}
