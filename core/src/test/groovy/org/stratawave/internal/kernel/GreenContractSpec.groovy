package org.stratawave.internal.kernel

import static org.stratawave.Fixtures.apart

import java.util.concurrent.ConcurrentHashMap
import org.stratawave.Boundary
import org.stratawave.Medium
import org.stratawave.Profile
import org.stratawave.internal.geometry.curve.DoubleDoublePoint
import org.stratawave.internal.kernel.free.LinearMedium
import org.stratawave.internal.kernel.free.LossyMedium
import org.stratawave.internal.kernel.stratified.StratifiedMedium
import org.stratawave.internal.material.Heights
import org.stratawave.internal.material.Wall
import org.stratawave.value.Complex
import org.stratawave.value.Point
import spock.lang.Specification

/** What every Green's function must do. A new medium needs a row in MEDIA, and its waves must fill 0 < y < 4. */
class GreenContractSpec extends Specification {
    static final Background LAYERS = Medium.of(Profile.table([-0.5, -0.5, 3.9, 4.2] as double[],
            [new Complex(4, 1), Complex.of(9), new Complex(8, 0.1), Complex.of(7)], [2, 1, 1, 1] as double[]))
            .surface(Boundary.impedance(30), 5).background()
    static final Background THICK_LAYER =
            Medium.of(Profile.table([-3, -3, 7] as double[], [4, 9, 8].collect { Complex.of(it) })).background()

    static final Map<String, List> MEDIA = [
            'the tables'          : entry(new LinearMedium(8, 1)),
            'a negative gradient' : entry(new LinearMedium(3, -2)),
            'a uniform medium'    : entry(new LinearMedium(9, 0)),
            'a decaying one'      : entry(new LinearMedium(-2, 0)),
            'a soft ground'       : walled(8, 1, null),
            'porous ground'       : walled(8, -0.6, new Complex(0.7, -0.5)),
            'a stiff ground'      : walled(8, 0, new Complex(0, -12)),
            'a duct'              : entry(new StratifiedMedium(new LinearMedium(8, 0.5).strata(),
                    [new Wall(Wall.Side.GROUND, 0, Complex.ZERO), new Wall(Wall.Side.SURFACE, 4, new Complex(30, 4))])),
            'a lossy medium'      : entry(new LossyMedium(new Complex(8, 2))),
            'a metal'             : entry(new LossyMedium(new Complex(-9, 0.1))),
            'a sound channel'     : entry(Medium.of(Profile.formula(-9, 9) { Complex.of(9 - 0.1d * it * it) }).background()),
            'layers and walls'    : entry(LAYERS),
            'a matrix in layers'  : [LAYERS, LAYERS.greenFrom(new Heights(-1, 4), GreenAccuracy.full())],
            'one in a thick layer': [THICK_LAYER, THICK_LAYER.greenFrom(new Heights(0, 4), GreenAccuracy.full())],
            'a truncated decay'   : [new LinearMedium(-2, 0), new LinearMedium(-2, 0).truncatedGreen()],
            'the direct ray'      : [new LinearMedium(30, 1), new LinearMedium(30, 1).directGreen()],
            "the paper's rule"    : [new LinearMedium(8, 1), new LinearMedium(8, 1).saddleGreen(0.15)]]

    /** The heights of the walls and of the joins in a profile, in which a source has images. */
    static final Map<String, List> MIRRORS = [
            'a soft ground': [-0.02], 'porous ground': [-0.02], 'a stiff ground': [-0.02], 'a duct': [0, 4], 'a sound channel': [-9, 9],
            'layers and walls': [-0.5, 3.9, 4.2, 5], 'a matrix in layers': [-0.5, 3.9, 4.2, 5],
            'one in a thick layer': [-3, 7]]

    static List entry(Background medium) { [medium, medium.green()] }

    static List walled(energy, gradient, Complex lambda) {
        entry(new StratifiedMedium(new LinearMedium(energy, gradient).strata(), [new Wall(Wall.Side.GROUND, -0.02, lambda)]))
    }

    static Map<String, Complex> at(Green green, x, y, p, q, Derivatives wanted = Derivatives.MIXED) {
        def (pairs, values) = [new Pairs(1), new GreenValues(1, 1)]
        pairs.add(x as double, y as double, p as double, q as double)
        green.evaluate(pairs, wanted, values)
        'value dx dy sourceDy xx xy yx yy'.tokenize().collectEntries { [it, values."$it"().get(0)] }
    }

    static Complex entry(Green green, Emitter target, Emitter source) {
        def g = at(green, target.position().x(), target.position().y(), source.position().x(), source.position().y())
        target.combine(source.combine(g.value, g.dx.unaryMinus(), g.sourceDy), source.combine(g.dx, g.xx, g.xy),
                source.combine(g.dy, g.yx, g.yy))
    }

    /** Of fourth order. */
    static Complex slope(Closure<Complex> f) {
        double h = 1e-3
        ((f(h) - f(-h)).times(8) - (f(2 * h) - f(-2 * h))).div(12 * h)
    }

    static List<List<Double>> pairs() {
        def random = new Random(5)
        (1..6).collect { k ->
            [0.4 + k * random.nextDouble(), 0.01 + 0.6 * k * random.nextDouble(), 0, 0.01 + 2 * random.nextDouble()]*.toDouble()
        }
    }

    /** The names and functions of the rows that pass a test. There must be some, or a feature would check nothing. */
    static List<List> having(Closure test) {
        def rows = MEDIA.findAll { test(it.value[1]) }.collect { [it.key, it.value[1]] }
        assert rows
        rows
    }

    static DoubleDoublePoint place(x, y) { new DoubleDoublePoint(x as double, y as double, 0, 0) }

    static List<Complex> parts(Map values) { values.subMap('value', 'dx', 'dy', 'sourceDy', 'xx', 'xy', 'yx', 'yy').values().toList() }

    def 'the features below reach every method'() {
        expect:
        Green.methods*.name.sort() ==
                'blocks evaluate hypersingularParts isHomogeneous isSymmetric plainWithin reach smoothPart split sum'.tokenize()
    }

    def '#name: as it is homogeneous, raising both points changes nothing'() {
        expect:
        pairs().each { x, y, p, q ->
            assert apart(parts(at(green, x, y + 0.3d, p, q + 0.3d)), parts(at(green, x, y, p, q))) < 1e-12
        }

        where:
        [name, green] << having { it.homogeneous }
    }

    def '#name: it is symmetric if it says so, and otherwise in the ratio of the densities'() {
        given: 'a point beneath the jump of density, where there is one'
        double low = Math.max(-0.7d, medium.slab().heights().bottom() + 0.1d)
        def (there, back) = [at(green, 0.3, low, 0, 1).value, at(green, 0, 1, 0.3, low).value]

        expect:
        green.symmetric == (apart(there, back) < 1e-12)
        apart(there.div(medium.density(low)), back.div(medium.density(1))) < 1e-12

        where:
        [name, medium, green] << MEDIA.collect { [it.key] + it.value }
    }

    def '#name: a block holds what its pairs give one by one'() {
        given: 'two curves, so that some clusters are well apart and some are not'
        def curve = { double x, Complex charge, Complex dipole ->
            (0..<48).collect { k ->
                def (nx, ny) = [Math.cos(0.13d * k), Math.sin(0.13d * k)]
                Emitter.of(place(x + 1.5 * nx, 2 + 1.5 * ny), new Point(nx, ny), charge, dipole, 0)
            } as Emitter[]
        }
        def (targets, sources) = [curve(0, Complex.I, new Complex(0.2, 0.1)), curve(3.1, Complex.ONE, new Complex(-0.5, 0.3))]
        def block = new ConcurrentHashMap<List<Integer>, Complex>()

        when:
        green.blocks().get().add(targets, sources, { i, j -> true }, { i, j, re, im -> block[[i, j]] = new Complex(re, im) }, '')

        then:
        block.size() == 48 * 48
        [(0..<48).step(5), (0..<48).step(3)].combinations().each { int i, int j ->
            assert apart(block[[i, j]], entry(green, targets[i], sources[j])) < 1e-11
        }

        where:
        [name, green] << having { it.blocks().present }
    }

    def 'well within #name, its closed form and its smooth part add up to it'() {
        given:
        def whole = medium.background().greenFrom(new Heights(0, 4), GreenAccuracy.full())
        def split = whole.split(100, 9)
        def emitters = { int seed ->
            def random = new Random(seed)
            (1..7).collect {
                def at = place(9 * random.nextDouble(), 4 * random.nextDouble())
                Emitter.of(at, new Point(Math.cos(it), Math.sin(it)), Complex.I, new Complex(0.2, 0.1), 0)
            } as Emitter[]
        }
        def (targets, sources, smooth) = [emitters(1), emitters(2), new ConcurrentHashMap<List<Integer>, Complex>()]

        when:
        split.smoothPart().get().add(targets, sources) { i, j, re, im -> smooth[[i, j]] = new Complex(re, im) }

        then:
        [0..6, 0..6].combinations().each { int i, int j ->
            assert apart(entry(split, targets[i], sources[j]) + smooth[[i, j]], entry(whole, targets[i], sources[j])) < 2e-12
        }

        where:
        name                          | medium
        'a layer over ground'         | Medium.of(8, 1).ground(Boundary.impedance(2), -4)
        'one that turns waves back'   | Medium.of(9, -1).ground(Boundary.soft(), -3)
        'one with a weak gradient'    | Medium.of(8, 1e-3).surface(Boundary.hard(), 7)
        'a lossy duct'                | Medium.of(new Complex(8, 0.2), 0).ground(Boundary.hard(), -3).surface(Boundary.soft(), 8)
        'water on a slower bottom'    | Medium.of(9, 0).seabed(-3, Complex.of(30), 1.8).surface(Boundary.soft(), 7)
        'air over a surface wave'     | Medium.of(9, 0).ground(Boundary.impedance(new Complex(0, -4)), -2.5)
        'a row of a table'            | Medium.of(Profile.table([-3, -3, 7] as double[], [4, 9, 8].collect { Complex.of(it) }))
    }

    def 'it stays whole beside a face, and where it is curved'() {
        expect:
        [Medium.of(8, 1).ground(Boundary.hard(), -1), Medium.of(Profile.formula(-9, 9) { Complex.of(9 - 0.1d * it * it) })].every {
            it.background().greenFrom(new Heights(0, 4), GreenAccuracy.full()).split(100, 9).smoothPart().empty
        }
    }

    def '#name: it is plain as far as the nearest image'() {
        expect:
        [0.25d, 1d, 3.75d].each { y ->
            double image = (MIRRORS.getOrDefault(name, []).collect { Math.abs(2 * (y - it)) } + Double.POSITIVE_INFINITY).min()
            assert (1 / green.plainWithin(place(0.3, y)) - 1 / image).abs() < 1e-12
        }

        where:
        [name, green] << MEDIA.collect { [it.key, it.value[1]] }
    }

    def '#name: beyond its reach it is lost in the rounding of a matrix'() {
        expect:
        [0d, 0.8d, 1d].every { up ->
            parts(at(green, green.reach() * Math.sqrt(1 - up * up), 1 + green.reach() * up, 0, 1))*.abs().max() < 1e-17
        }

        where:
        [name, green] << having { !it.reach().infinite }
    }

    def '#name: a sum on a lattice adds to the chosen targets alone, and leaves out a source within its cutoff'() {
        given:
        def emitters = [new Emitter(place(0.05, 0.55), 0.6, 0.8, 1, 2, -0.5, 0.3, 0.2), Emitter.charge(place(2.2, 3.1), Complex.I)]
        def targets = Targets.on(new Lattice(-1, 0.5, 6, 0.5, 0.7, 4))
        int[] chosen = targets.where { it % 5 != 0 }
        def sum = FieldValues.forAll(targets)

        when:
        2.times { green.sum(emitters as Emitter[], targets, chosen, sum) }

        then:
        def wanted = targets.all().collect { int i ->
            def (x, y) = targets.point(i).with { [it.x(), it.y()] }
            def g = at(green, x, y, 0.05, 0.55, Derivatives.FIRST)
            def whole = g.value.times(new Complex(1, 2)) + (g.sourceDy.times(0.8d) - g.dx.times(0.6d)).times(new Complex(-0.5, 0.3))
            def first = Math.hypot(x - 0.05, y - 0.55) < 0.2 ? Complex.ZERO : whole
            (first + at(green, x, y, 2.2, 3.1, Derivatives.FIRST).value.times(Complex.I)).times(i in chosen ? 2d : 0d)
        }
        apart(targets.all().collect { sum.at(it) }, wanted) < 1e-11

        where:
        [name, green] << MEDIA.collect { [it.key, it.value[1]] }
    }

    def '#name: it is reciprocal'() {
        expect:
        pairs().each { x, y, p, q ->
            def (there, back) = [at(green, x, y, p, q), at(green, p, q, x, y)]
            assert apart([there.value, there.dy, there.dx, there.xy], [back.value, back.sourceDy, back.dx.unaryMinus(), back.yx]) < 1e-12
        }

        where:
        [name, green] << MEDIA.collect { [it.key, it.value[1]] }
    }

    def '#name: its derivatives are those of its value, and it solves the equation'() {
        expect:
        pairs().each { x, y, p, q ->
            def g = at(green, x, y, p, q)
            def across = { String part -> slope { at(green, x + it, y, p, q)[part] } }
            def up = { String part -> slope { at(green, x, y + it, p, q)[part] } }
            assert apart([g.dx, g.dy, g.sourceDy], [across('value'), up('value'), slope { at(green, x, y, p, q + it).value }]) < 1e-9
            def mixed = [across('dx').unaryMinus(), across('sourceDy'), up('dx').unaryMinus(), up('sourceDy')]
            assert apart([g.xx, g.xy, g.yx, g.yy], mixed) < 1e-8
            assert apart(across('dx') + up('dy'), g.value.times(medium.strata().at(y)).unaryMinus()) < 1e-8
        }

        where:
        [name, medium, green] << MEDIA.collect { [it.key] + it.value }
    }

    def '#name: it is a logarithm at its source, and its poles are vortices'() {
        expect:
        apart(at(green, 1e-7, 1, 0, 1).value - at(green, 0, 1 + 1e-8d, 0, 1).value, Complex.of(-Math.log(10) / (2 * Math.PI))) < 1e-6
        at(green, 1e-7, 1, 0, 1, Derivatives.MIXED_REGULARISED).with { [xx, xy, yx, yy] }.every { it.abs() < 100 }

        and: 'what is left out, along a level source, is the derivative of the vortices'
        [0.03d, 0.1d, 0.3d, 2d].each { double x ->
            def (whole, less) = [Derivatives.MIXED, Derivatives.MIXED_REGULARISED].collect { at(green, x, 0.3 + x, 0, 0.1, it) }
            def along = slope { double step ->
                green.hypersingularParts().collect { it.vortex(new DoubleDoublePoint(x, 0.3d + x, 0, 0), x + step, 0.2d + x, 0) }
                        .collect { new Complex(it.x(), it.y()) }.inject { a, b -> a + b }
            }
            assert apart(whole.xy - less.xy + (whole.yy - less.yy).times(Complex.I), along) < 1e-7
        }

        where:
        [name, green] << MEDIA.collect { [it.key, it.value[1]] }
    }

    def "#name: Green's identity gives a field inside a circle, and nothing outside"() {
        given:
        int n = 96
        def emitters = (0..<n).collect { j ->
            def (nx, ny, weight) = [Math.cos(2 * Math.PI * j / n), Math.sin(2 * Math.PI * j / n), 2 * Math.PI / n]
            def u = at(green, nx, 1.2 + ny, 3, 2)
            def charge = (u.dx.times(nx) + u.dy.times(ny)).times(weight)
            new Emitter(new DoubleDoublePoint(nx, 1.2 + ny, 0, 0), nx, ny, charge.re(), charge.im(),
                    -weight * u.value.re(), -weight * u.value.im(), 0)
        } as Emitter[]
        def targets = Targets.at([0.2, -2] as double[], [1, 0.1] as double[], Targets.Quantity.GRADIENT)
        def sum = FieldValues.forAll(targets)

        when:
        green.sum(emitters, targets, targets.all(), sum)

        then:
        def u = at(green, 0.2, 1, 3, 2)
        apart([sum.at(0), sum.at(1)], [u.value, Complex.ZERO]) < 1e-12
        apart([sum.dx(), sum.dy()].collect { new Complex(it[0], it[1]) }, [u.dx, u.dy]) < 1e-11

        where:
        [name, green] << MEDIA.collect { [it.key, it.value[1]] }
    }
}
