package org.stratawave.internal.kernel.sum

import org.stratawave.internal.geometry.curve.DoubleDoublePoint
import org.stratawave.internal.kernel.Emitter
import org.stratawave.internal.kernel.FieldValues
import org.stratawave.internal.kernel.Green
import org.stratawave.internal.kernel.Lattice
import org.stratawave.internal.kernel.PairSum
import org.stratawave.internal.kernel.Targets
import org.stratawave.internal.kernel.free.LinearMedium
import org.stratawave.internal.kernel.free.LossyMedium
import org.stratawave.internal.kernel.free.VerticalWaves
import org.stratawave.internal.run.Parallel
import org.stratawave.value.Complex
import spock.lang.Specification

/** A sweep against its plain twin, the sum of pairs. */
class SweepSpec extends Specification {
    /** Charges and dipoles round an ellipse, which has both crowded and sparse strips. */
    static Emitter[] ring(int count, double cutoff = 0) {
        def random = new Random(1)
        (0..<count).collect { j ->
            def (cos, sin) = [Math.cos(2 * Math.PI * j / count), Math.sin(2 * Math.PI * j / count)]
            new Emitter(new DoubleDoublePoint(3 + cos, 0.7d * sin, 0, 0), cos, sin,
                    random.nextGaussian(), random.nextGaussian(), random.nextGaussian() / 9, random.nextGaussian() / 9, cutoff)
        }
    }

    static Targets cloud(int count, double left, double bottom) {
        def random = new Random(2)
        Targets.at(random.doubles(count, left, left + 3).toArray(), random.doubles(count, bottom, bottom + 2).toArray(),
                Targets.Quantity.GRADIENT)
    }

    /** Relative to the largest of each array. NaN counts as infinite. */
    static double miss(FieldValues got, Green green, Emitter[] emitters, Targets targets, int[] chosen) {
        def plain = FieldValues.forAll(targets)
        PairSum.addAll(green, emitters, targets, chosen, plain)
        (got.hasGradient() ? ['value', 'dx', 'dy'] : ['value']).collect { part ->
            def (u, wanted) = [got, plain].collect { field -> chosen.toList().collectMany { field."$part"()[2 * it, 2 * it + 1] } }
            [u, wanted].transpose().collect { a, b -> Math.abs(a - b) }.max() / wanted*.abs().max()
        }.collect { it.naN ? Double.POSITIVE_INFINITY : it }.max()
    }

    def '#name: a sweep gives the sum of pairs, on a lattice and at scattered targets'() {
        given:
        def medium = new LinearMedium(energy, gradient)
        def green = (loss ? new LossyMedium(new Complex(energy, loss)) : medium).green()
        def emitters = ring(120, gap / 2)

        expect:
        [Targets.on(new Lattice(4.4, -0.23, 13, 1, -0.19, 11)), cloud(40, 1.5, bottom)].each { targets ->
            int[] chosen = targets.all().findAll { it % 13 > 1 }
            def (sortedTargets, result) = [SortedTargets.of(targets, chosen), FieldValues.forAll(targets)]
            def plan = new SweepPlanner(VerticalWaves.profile(medium, loss), emitters, sortedTargets).with(gap)
            new Sweep(green, plan, sortedTargets).add(result)
            assert miss(result, green, emitters, targets, chosen) < 1e-12
            assert result.at(0) == Complex.ZERO
        }

        where:
        name                        | energy | gradient | loss | gap   | bottom
        'a uniform medium'          | 400d   | 0d       | 0d   | 0.05d | -1d
        'a hundred wavelengths'     | 5e4d   | 0d       | 0d   | 0.2d  | -1d
        'a tiny wavenumber'         | 1e-6d  | 0d       | 0d   | 0.05d | -1d
        'a decaying medium'         | -4d    | 0d       | 0d   | 0.2d  | -1d
        'a little loss'             | 400d   | 0d       | 0.1d | 0.2d  | -1d
        'a metal'                   | -4d    | 0d       | 9d   | 0.2d  | -1d
        'a faint returning ray'     | 400d   | 1e-5d    | 0d   | 0.2d  | -1d
        'a strong returning ray'    | 400d   | -60d     | 0d   | 0.05d | -1d
        'a turning line among them' | 0d     | 30d      | 0d   | 0.05d | -1d
        'targets far above'         | 400d   | 1d       | 0d   | 0.2d  | 9d
    }

    def 'a large sum is swept, whatever the number of threads: #medium'() {
        given:
        def (green, emitters, targets, tasks) = [medium.green(), ring(600), cloud(1500, 1.5, -1), [] as Set]

        when:
        def sums = [1, 3].collect { threads ->
            def result = FieldValues.forAll(targets)
            Parallel.with(threads, { task, done -> tasks << task }) { green.sum(emitters, targets, targets.all(), result) }
            result
        }

        then: 'it was not put right by pairs, which would have given their very bits'
        'sweeping the field' in tasks
        miss(sums[0], green, emitters, targets, (0..<1500).step(37) as int[]).with { it > 0 && it < 1e-12 }
        Arrays.equals(sums[0].dy(), sums[1].dy())

        where:
        medium << [new LinearMedium(30, 0), new LossyMedium(new Complex(30, 1))]
    }

    def 'a field that has died away at every target keeps its digits'() {
        given:
        def (green, emitters, targets, tasks) = [new LinearMedium(-100, 0).green(), ring(600), cloud(1500, 8, -1), [] as Set]
        def result = FieldValues.forAll(targets)

        when:
        Parallel.with(2, { task, done -> tasks << task }) { green.sum(emitters, targets, targets.all(), result) }

        then:
        'sweeping the field' in tasks
        miss(result, green, emitters, targets, (0..<1500).step(37) as int[]) < 1e-12
    }

    def 'the direct ray alone is not swept, for it does not radiate'() {
        given:
        def (green, emitters, targets) = [new LinearMedium(30, 1).directGreen(), ring(600), cloud(1500, 1.5, -1)]
        def result = FieldValues.forAll(targets)

        when:
        green.sum(emitters, targets, targets.all(), result)

        then:
        miss(result, green, emitters, targets, (0..<1500).step(37) as int[]) < 1e-12
    }
}
