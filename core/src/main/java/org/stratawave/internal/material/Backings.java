package org.stratawave.internal.material;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * What a medium has on one side that only a {@link Backing} can express. The fluid in which fields are found ends at the first of them.
 *
 * @param shear the k² of shear waves, wherever there is a solid
 * @param roughness the root mean square of an interface's height, by its mean height
 * @param table the reflection coefficient that takes the place of the wall's own condition, if there is one
 */
public record Backings(
        List<Stratum> shear,
        Map<Double, Double> roughness,
        @Nullable ReflectionFit table) {

    public static final Backings NONE = new Backings(List.of(), Map.of(), null);

    /** The square of the speed of shear waves is below this share of that of sound, or the bulk modulus is negative. */
    private static final double STIFFEST = 0.75;

    /** With other solids in place of all that is beyond a height, below (−1) or above (1). */
    public Backings replacedBeyond(double y, int side, List<Stratum> solids) {
        double low = side < 0 ? y : Double.NEGATIVE_INFINITY, high = side < 0 ? Double.POSITIVE_INFINITY : y;
        return new Backings(
                Stream.concat(new Strata(shear).between(low, high).all().stream(), solids.stream())
                        .sorted(Comparator.comparingDouble(Stratum::bottom))
                        .toList(),
                roughness,
                table);
    }

    public Backings withRoughness(double y, double rms) {
        Map<Double, Double> more = new TreeMap<>(roughness);
        more.put(y, rms);
        return new Backings(shear, more, table);
    }

    public Backings withTable(@Nullable ReflectionFit other) {
        return new Backings(shear, roughness, other);
    }

    /** With every k² times a factor. */
    public Backings scaled(double factor) {
        return new Backings(new Strata(shear).scaled(factor).all(), roughness, table);
    }

    /** The wall that the fluid meets on one side, given any that the medium was given there. */
    public Optional<Wall> wall(Wall.Side side, Strata strata, @Nullable Wall given) {
        if (equals(NONE)) {
            return Optional.ofNullable(given);
        }
        int out = -side.up;
        double end = given == null ? out * Double.POSITIVE_INFINITY : given.height();
        OptionalDouble solid = shear.stream()
                .mapToDouble(each -> side.up * (out < 0 ? each.top() : each.bottom()))
                .max();
        Require.that(
                solid.isEmpty() || solid.getAsDouble() > side.up * end,
                side.noun() + ", at y = " + end
                        + ", would hide the solid behind it: leave it out, or put it at the solid's far side");
        double face = side.up
                * roughness.keySet().stream()
                        .mapToDouble(y -> side.up * y)
                        .reduce(Math.max(side.up * end, solid.orElse(Double.NEGATIVE_INFINITY)), Math::max);
        List<Backing.BackingPart> parts = new ArrayList<>();
        double at = face;
        for (Backing.BackingLayer layer : layers(strata, Math.min(face, end), Math.max(face, end), out)) {
            addRoughness(parts, strata, at, out);
            add(parts, layer);
            at = out < 0 ? layer.compression().bottom() : layer.compression().top();
        }
        if (given != null) {
            addRoughness(parts, strata, end, out);
            parts.add(end(given, near(strata, end, out), isSolid(parts)));
        }
        return parts.get(0) instanceof Backing.PlainEnd
                ? Optional.ofNullable(given)
                : Optional.of(new Wall(side, face + 0.0, Complex.ZERO, new Backing(List.copyOf(parts), Complex.ZERO)));
    }

    private Backing.BackingPart end(Wall given, Backing.NearFluid fluid, boolean behindSolid) {
        Complex lambda = given.lambda();
        Require.that(
                !behindSolid || (table == null && (lambda == null || lambda.abs() == 0)),
                "behind a solid " + given.side().noun() + " must be soft, for a free face, or hard, for a fixed one");
        return table != null ? new Backing.TabulatedEnd(table, fluid) : new Backing.PlainEnd(given, fluid.density());
    }

    private static boolean isSolid(List<Backing.BackingPart> parts) {
        return !parts.isEmpty()
                && parts.get(parts.size() - 1) instanceof Backing.BackingLayer layer
                && layer.shear() != null;
    }

    private static Backing.NearFluid near(Strata strata, double y, int out) {
        Stratum own = strata.all().get(strata.indexOf(y, -out * DoubleDoublePoint.LEAN));
        return new Backing.NearFluid(own.at(y), own.density());
    }

    private void addRoughness(List<Backing.BackingPart> parts, Strata strata, double y, int out) {
        Double rms = roughness.get(y + 0.0);
        if (rms != null) {
            Require.that(!isSolid(parts), "the interface at y = " + y + " is behind a solid, and so cannot be rough");
            parts.add(new Backing.RoughFace(rms, near(strata, y, out)));
        }
    }

    /** A uniform layer joins one of the same material. */
    private static void add(List<Backing.BackingPart> parts, Backing.BackingLayer layer) {
        Stratum own = layer.compression();
        if (!parts.isEmpty()
                && parts.get(parts.size() - 1) instanceof Backing.BackingLayer last
                && layer.isUniform()
                && last.compression().density().equals(own.density())
                && last.waves().stream()
                        .map(Stratum::series)
                        .toList()
                        .equals(layer.waves().stream().map(Stratum::series).toList())) {
            parts.set(
                    parts.size() - 1,
                    last.between(
                            Math.min(own.bottom(), last.compression().bottom()),
                            Math.max(own.top(), last.compression().top())));
        } else {
            Require.that(
                    layer.isUniform() || !own.isEndless(),
                    "behind a solid or a rough interface a half-space must be uniform");
            parts.add(layer);
        }
    }

    /** Those between two heights, downwards (−1) or upwards (1). */
    private List<Backing.BackingLayer> layers(Strata strata, double low, double high, int out) {
        NavigableSet<Double> marks = Stream.concat(strata.all().stream(), shear.stream())
                .flatMap(each -> Stream.of(each.bottom(), each.top()))
                .flatMap(y -> Stream.of(Math.max(low, Math.min(high, y)) + 0.0))
                .collect(Collectors.toCollection(TreeSet::new));
        marks.addAll(
                roughness.keySet().stream().filter(y -> y > low && y < high).toList());
        List<Double> ends = List.copyOf(marks);
        List<Backing.BackingLayer> layers = new ArrayList<>();
        for (int k = 1; k < ends.size(); k++) {
            double bottom = ends.get(k - 1);
            Stratum solid = shear.stream()
                    .filter(each -> each.bottom() <= bottom && bottom < each.top())
                    .findFirst()
                    .orElse(null);
            Stratum sound = Double.isInfinite(bottom) ? strata.all().get(0) : strata.stratum(bottom);
            layers.add(
                    out < 0 ? 0 : layers.size(),
                    checked(new Backing.BackingLayer(sound, solid).between(bottom, ends.get(k))));
        }
        return layers;
    }

    private static Backing.BackingLayer checked(Backing.BackingLayer layer) {
        Stratum sound = layer.compression(), solid = layer.shear();
        if (solid != null) {
            sound.samples()
                    .forEach(y -> Require.that(
                            sound.at(y).abs() < STIFFEST * solid.at(y).abs()
                                    && sound.at(y).abs() > 0,
                            "no solid has the shear speed at y = " + (float) y
                                    + ": it must be below √3/2 = 0.866 times the speed of sound there"));
        }
        return layer;
    }

    Description describe() {
        return Description.of("Backings")
                .with("shear", shear)
                .with("roughness", roughness)
                .with("table", table);
    }
}
