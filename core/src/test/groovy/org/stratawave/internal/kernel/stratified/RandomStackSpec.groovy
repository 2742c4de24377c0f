package org.stratawave.internal.kernel.stratified

import static org.stratawave.Fixtures.apart
import static org.stratawave.internal.kernel.GreenContractSpec.at
import static org.stratawave.internal.kernel.GreenContractSpec.parts
import static org.stratawave.internal.kernel.GreenContractSpec.place

import org.stratawave.LayerStack
import org.stratawave.RandomStacks
import org.stratawave.internal.kernel.Emitter
import org.stratawave.internal.kernel.FieldValues
import org.stratawave.internal.kernel.GreenAccuracy
import org.stratawave.internal.kernel.Lattice
import org.stratawave.internal.kernel.Targets
import org.stratawave.internal.modes.guided.GuidedModeSearch
import org.stratawave.value.Complex
import spock.lang.Specification

/** Random stacks against plain transfer matrices. The property `stacks` gives more of them. */
class RandomStackSpec extends Specification {

    static final List<Integer> SEEDS = (1..System.getProperty('stacks', '14').toInteger()).toList()

    /** The reference's own rounding. Beside a cut-off, where G is large, that of k² is magnified too. */
    static double floor(double size) { Math.max(size, size**3) / 3e12 }

    def 'stack #seed: pairs at any distance have the accuracy that is asked'() {
        given:
        def stacks = new RandomStacks(seed)
        def stack = stacks.next()
        def medium = RandomStacks.medium(stack)
        double walls = [stack.ground(), stack.surface()].sum { it?.abs() ?: 0d }

        expect:
        [stacks.between(1e-7, 1), stacks.between(0.05, 2), stacks.between(1, 30)].each { double distance ->
            double source = stacks.height(stack), angle = 6.3 * stacks.random.nextDouble()
            double x = distance * Math.cos(angle), y = stacks.clip(stack, source + distance * Math.sin(angle))
            double rate = 3 + walls + 1 / Math.hypot(x, y - source)
            def scaled = { List<Complex> all -> all.withIndex().collect { part, int k -> part.div(rate**[0, 1, 1, 1, 2, 2, 2, 2][k]) } }
            def wanted = scaled(stack.line(x, y, source))
            double size = Math.max(0.3d, wanted*.abs().max())
            [1e-14d, 1e-10d, 1e-6d, 1e-3d].each { level ->
                def got = scaled(parts(at(medium.green(GreenAccuracy.of(level)), x, y, 0, source)))
                assert apart(got[0], wanted[0]) < 10 * (level * size + floor(size))
                assert apart(got, wanted) < 300 * level * size + 3000 * floor(size)
            }
        }

        where: 'in the last, the k of a layer is well below every singularity of the whole'
        seed << SEEDS + [356]
    }

    def 'stack #seed: a field with no body meets its tolerance, near and far, and so does its estimate'() {
        given:
        def stacks = new RandomStacks(seed)
        def stack = stacks.next()
        double source = stacks.height(stack), low = stacks.height(stack), high = stacks.height(stack)
        double tolerance = stacks.oneOf(1e-3d, 1e-5d, 1e-8d), far = Math.min(stacks.oneOf(5d, 100d, 600d), 3e4 / stack.bound())
        def targets = stacks.oneOf(
            Targets.on(new Lattice(far / 200, far / 200, 200, low, 0.999 * (high - low) / 9, 10)),
            Targets.at((1..2000).collect { far * it / 2000 } as double[], [low, high] * 1000 as double[], Targets.Quantity.VALUE))
        boolean point = stacks.random.nextBoolean() && Math.abs(low - source) > 0.3 && Math.abs(high - source) > 0.3
        def (medium, accuracy, sum) = [RandomStacks.medium(stack), GreenAccuracy.ofField(tolerance), FieldValues.forAll(targets)]

        when:
        (point ? medium.pointGreen(accuracy) : medium.green(accuracy))
            .sum([Emitter.charge(place(0, source), Complex.ONE)] as Emitter[], targets, targets.all(), sum)

        then:
        accuracy.relativeError() < tolerance
        [0, 1, 1998, 1999].findAll { !point || targets.point(it).x() * stack.bound() < 1500 }.each { int i ->
            def z = targets.point(i)
            def around = targets.all().findAll { targets.point(it).x() > z.x() / 3 && targets.point(it).x() < 3 * z.x() }
            def wanted = point ? stack.point(z.x(), z.y(), source) : stack.line(z.x(), z.y(), source)[0]
            double size = Math.max(wanted.abs(), Math.sqrt(around.sum { sum.at(it).abs()**2 } / around.size()))
            assert apart(sum.at(i), wanted) < tolerance * size + 1e-13
        }

        where:
        seed << SEEDS
    }

    /** By Sturm's theorem: the zeros of the solution from below, and one more if it ends steeper than that from above. */
    static int modesAbove(LayerStack stack, double square) {
        def finite = stack.edges().findAll { !it.infinite } ?: [0d]
        def xi = Complex.of(Math.sqrt(square))
        def heights = (0..1500).collect { finite.first() + (finite.last() - finite.first()) * it / 1500 }
        def signs = heights.collect { Math.signum(stack.lowerSolution(xi, it).re()) }.findAll()
        boolean soft = !stack.edges().last().infinite && stack.surface() == null
        signs.collate(2, 1, false).count { a, b -> a != b } + (!soft && stack.admittanceMismatch(xi, finite.last()).re() < 0 ? 1 : 0)
    }

    def 'stack #seed: without loss it has as many guided modes as its solution has zeros'() {
        given:
        def stacks = new RandomStacks(seed)
        def lossy = (1..50).findResult { stacks.next().with { it.densities()*.im().any() ? null : it } }
        def reactive = { Complex lambda -> lambda == null ? null : new Complex(0, lambda.im()) }
        def stack = new LayerStack(lossy.edges(), lossy.squares().collect { Complex.of(it.re()) }, lossy.densities(),
            reactive(lossy.ground()), reactive(lossy.surface()))
        double lowest = ([0d] + [0, -1].findAll { stack.edges()[it].infinite }.collect { stack.squares()[it].re() }).max()

        expect:
        new GuidedModeSearch(RandomStacks.medium(stack)).find(0).count { it.wavenumber().re()**2 > lowest + 1e-9 } ==
            modesAbove(stack, lowest + 1e-9)

        where:
        seed << SEEDS
    }

}
