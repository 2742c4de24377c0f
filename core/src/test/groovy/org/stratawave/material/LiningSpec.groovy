package org.stratawave.material

import org.stratawave.Boundary
import org.stratawave.value.Complex
import spock.lang.Specification

class LiningSpec extends Specification {
    static Complex impedance(Material material, double frequency) {
        Complex.of(2 * Math.PI * frequency / 343) / material.at(Complex.of(frequency), AcousticMedium.uniform(343), 0).condition.lambda()
    }

    /** Of a plane wave at an angle to the normal. */
    static double absorbed(Complex z, double angle) { z.times(Math.cos(angle)).with { 1 - ((it - 1) / (it + 1)).abs()**2 } }

    def "a layer by #model has the impedance that Python's cotangent gives, and a thick one that of the half-space"() {
        expect:
        (impedance(Material.porousLayer(2e4, model, 0.05), 500) - wanted).abs() < 1e-6
        (impedance(Material.porousLayer(2e4, model, 3), 500) - model.impedance(500, 2e4)).abs() < 1e-9

        where:
        model                         | wanted
        Boundary.Porous.MIKI          | new Complex(0.9261496891, 1.5043306341)
        Boundary.Porous.DELANY_BAZLEY | new Complex(0.9596619931, 1.5186702616)
    }

    def 'a coefficient of #share is what the surface absorbs, all through its band'() {
        given:
        def diffuse = impedance(Material.absorbingDiffuse([125: 0.3, 250: share, 500: 0.4]), frequency)
        def normal = impedance(Material.absorbingNormal([125: 0.3, 250: share, 500: 0.4]), frequency)
        def angles = (0..<4000).collect { Math.PI / 2 * (it + 0.5) / 4000 }
        def mean = angles.collect { angle -> return absorbed(diffuse, angle) * Math.sin(angle + angle) }.sum() * Math.PI / 2 / 4000

        expect:
        Math.abs(mean - share) < 1e-5
        Math.abs(absorbed(normal, 0) - share) < 1e-12 && diffuse.re() > 1.5 && normal.re() > 1

        where:
        share | frequency
        0.05d | 178
        0.6d  | 250
        0.95d | 354
    }

    def 'a table is linear in the logarithm of the frequency, and a formula is called as it stands'() {
        given:
        def table = Material.impedanceTable([400: new Complex(4, 2), 100: new Complex(8, 10)])

        expect:
        [[80, 8, 10], [100, 8, 10], [200, 6, 6], [500, 4, 2]]
                .every { f, re, im -> (impedance(table, f) - new Complex(re, im)).abs() < 1e-12 }
        (impedance(Material.impedanceFormula { new Complex(2, 500 / it) }, 125) - new Complex(2, 4)).abs() < 1e-12
    }

    def 'the wind and the warming are those given at ten metres, and go as a logarithm'() {
        given:
        def windy = WindProfile.of(340).wind(4).roughness(1)

        expect:
        [[-3, 340], [0, 340], [10, 344], [120, 348]].every { height, speed -> Math.abs(windy.applyAsDouble(height) - speed) < 1e-12 }
        Math.abs(WindProfile.of(331.3).warming(20).applyAsDouble(10) - 343.2) < 0.05
    }

    def 'it refuses: #cause'() {
        when:
        impedance(material(), 100)

        then:
        def error = thrown(IllegalArgumentException)
        error.message.contains(cause)

        where:
        cause                          | material
        'no impedance at 100.0 Hz'     | { Material.impedanceTable([200: Complex.ONE]) }
        'no negative real part'        | { Material.impedanceFormula { Complex.of(50 - it) } }
        'for the 250 Hz octave'        | { Material.absorbingDiffuse([125: 0.3, 500: 0.4]) }
        'no absorption coefficient fo' | { Material.absorbingNormal([250: 0.3]) }
        'at most 0.95'                 | { Material.absorbingDiffuse([125: 1]) }
        "take model: 'miki'"           | { Material.porousLayer(2e4, Boundary.Porous.DELANY_BAZLEY, 0.01) }
    }
}
