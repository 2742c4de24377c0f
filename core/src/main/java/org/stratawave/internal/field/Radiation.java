package org.stratawave.internal.field;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.SeparableWaves;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.stratified.StackWaves;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.topology.EdgeCondition;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;

/** What the boundaries send into the open medium and take from it, from the layers' densities. See "Far fields" in docs/method/radiation.md. */
public final class Radiation {
    private final Fields fields;
    private final Background medium;
    private final LayerPotential potential;

    /** With the sources within bodies, whose direct waves the scattered field takes away. */
    private final Emitter[] emitters;

    /** The first region must be the open one, with the incident field's own medium. */
    public Radiation(Fields fields) {
        this.fields = fields;
        medium = fields.incident().medium();
        Fields.RegionField open = fields.regions().get(0);
        potential = open.potential();
        emitters = Stream.concat(
                        Stream.of(potential.emitters()),
                        fields.incident().without(open.arriving()).sources().stream()
                                .map(source -> Emitter.charge(
                                        DoubleDoublePoint.at(source.position()),
                                        source.amplitude().unaryMinus())))
                .toArray(Emitter[]::new);
    }

    /** How strongly the scattered field holds the reverse of each of some waves. */
    public Column overlaps(SeparableWaves waves) {
        return waves.overlaps(emitters, medium);
    }

    /** The F of F·exp(ikr)/√r. It is NaN towards a wall, a metal or a gradient. */
    public List<Complex> farField(double[] angles) {
        Complex[] values = new Complex[angles.length];
        Arrays.fill(values, Complex.NAN);
        for (int side = -1; side <= 1; side += 2) {
            int[] chosen = FarDirections.towards(side, angles);
            Optional<Stratum> end = StackWaves.halfSpace(medium, side);
            if (chosen.length > 0 && end.isPresent()) {
                StackWaves reversed = FarDirections.reversed(medium, side, angles, chosen);
                Column sums = overlaps(reversed.waves());
                Complex factor = Complex.polar(1, Math.PI / 4)
                        .times(end.get().density())
                        .div(ComplexMath.sqrt(reversed.wavenumber.times(8 * Math.PI)));
                IntStream.range(0, chosen.length)
                        .forEach(k -> values[chosen[k]] = sums.get(k).times(factor));
            }
        }
        return List.of(values);
    }

    /** In a uniform medium without loss, ∫|F|² dθ. */
    public double farPower(double wavenumber) {
        Envelope box =
                Boxes.holding(Stream.of(emitters).map(each -> each.position().rounded()));
        double radians = wavenumber * box.getDiameter();
        int count = (int) (radians + 12 * Math.cbrt(radians)) + 20;
        return farField(IntStream.range(0, count)
                                .mapToDouble(j -> 2 * Math.PI * j / count)
                                .toArray())
                        .stream()
                        .mapToDouble(value -> value.abs() * value.abs())
                        .sum()
                * 2
                * Math.PI
                / count;
    }

    /** Whether the incident wave loses nothing where the boundaries are, so that its conjugate is a solution there too. */
    public boolean isInLosslessPart() {
        DoubleSummaryStatistics ys = potential.nodes().stream()
                .mapToDouble(node -> node.position().y())
                .summaryStatistics();
        Stream<End> ends = fields.mesh().pieces.stream().flatMap(piece -> Stream.of(piece.start(), piece.end()));
        return medium.strata()
                        .between(ys.getMin() + 1e-9 * (ys.getMax() - ys.getMin()), Math.nextUp(ys.getMax()))
                        .isLossless()
                && ends.flatMap(end ->
                                Stream.ofNullable(medium.slab().at(end.at().y())))
                        .allMatch(Wall::isLossless);
    }

    /** The flux that the interference of the incident and the scattered field takes from the incident one. */
    public double extinguished() {
        FieldValues arriving = fields.incident()
                .at(Targets.at(Stream.of(emitters).map(Emitter::position).toList(), Targets.Quantity.GRADIENT));
        return IntStream.range(0, emitters.length)
                .mapToDouble(j -> emitters[j]
                        .combine(
                                arriving.at(j).conjugate(),
                                Vectors.get(arriving.dx(), j).conjugate(),
                                Vectors.get(arriving.dy(), j).conjugate())
                        .div(density(emitters[j].position()))
                        .im())
                .sum();
    }

    private Complex density(DoubleDoublePoint point) {
        return medium.density(point.sidedY());
    }

    /** The flux of the total field into the boundaries, given the condition on each piece. */
    public double absorbed(List<EdgeCondition> conditions) {
        List<Site> nodes = potential.nodes();
        int[] lined = IntStream.range(0, nodes.size())
                .filter(j -> !hasOwnTraces(nodes.get(j), conditions)
                        && resistance(conditions.get(nodes.get(j).piece()), true)
                                        + resistance(conditions.get(nodes.get(j).piece()), false)
                                > 0)
                .toArray();
        FieldValues front = fields.at(
                Targets.at(
                        IntStream.of(lined)
                                .mapToObj(j -> nodes.get(j).position())
                                .toList(),
                        Targets.Quantity.VALUE),
                Fields.FieldChoice.TOTAL);
        double sum = 0;
        for (int j = 0; j < nodes.size(); j++) {
            Site node = nodes.get(j);
            Complex dipole = new Complex(emitters[j].dipoleRe(), emitters[j].dipoleIm()).div(node.weight());
            int k = Arrays.binarySearch(lined, j);
            if (hasOwnTraces(node, conditions)) {
                sum += dipole.conjugate()
                        .times(new Complex(emitters[j].chargeRe(), emitters[j].chargeIm()))
                        .div(density(node.position()))
                        .im();
            } else if (k >= 0) {
                // Across a screen u jumps by the dipole.
                EdgeCondition own = conditions.get(node.piece());
                sum += (resistance(own, true) * Math.pow(front.at(k).abs(), 2)
                                + resistance(own, false)
                                        * Math.pow(front.at(k).minus(dipole).abs(), 2))
                        * node.weight()
                        / density(node.position()).re();
            }
        }
        return sum;
    }

    /** Whether the layers there are u and −∂u/∂n themselves, as they are between two regions. */
    private boolean hasOwnTraces(Site node, List<EdgeCondition> conditions) {
        Piece piece = fields.mesh().pieces.get(node.piece());
        return !(conditions.get(node.piece()) instanceof EdgeCondition.OneSided) && piece.front() != piece.back();
    }

    private static double resistance(EdgeCondition condition, boolean front) {
        boolean hasWaves = front || condition instanceof EdgeCondition.Screen;
        return hasWaves && condition.on(front) instanceof Condition.Impedance face
                ? face.lambda().re()
                : 0;
    }
}
