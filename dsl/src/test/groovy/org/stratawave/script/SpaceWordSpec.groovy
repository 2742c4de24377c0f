package org.stratawave.script

class SpaceWordSpec extends ScriptSpecification {
    static final String SEA = 'acoustics frequency: 38000, speed: 1477.3; tolerance 1e-6\n'
    static final String GAS = 'penetrable(speed: 345, density: 1.24/1026.8)'
    static final String FLESH = 'penetrable(speed: 1480.3, density: 1028.9/1026.8)'
    static final String AIR = 'acoustics frequency: 100, speed: 343; tolerance 1e-3; pointSource -4, 1, 0\n'

    def 'the target strength of #name is that of Jech and others'() {
        expect:
        Math.abs(value("${SEA}${bodies}; targetStrength") - wanted) < 0.006

        where:
        name           | bodies                                                                | wanted
        'a gas sphere' | "obstacle sphere(0.01), boundary: ${GAS}"                             | -44.99
        'a shell'      | "obstacle sphere(0.01), boundary: ${FLESH}; obstacle sphere(0.009)"   | -45.75
        'a spheroid'   | 'obstacle revolved(ellipse(0.01, 0.07)), boundary: hard'              | -30.07
    }

    def 'lists give a table, in decibels re a square metre whatever the unit'() {
        when:
        def rows = value("""acoustics frequency: 1000, speed: 1477.3, unit: 'mm'; tolerance 1e-6
                obstacle sphere(10), at: [5, 6, 7], boundary: hard
                targetStrength(frequency: [12000, 38000], elevation: [0, -1], azimuth: 2).targetStrength""")

        then:
        [rows, [-54.44, -54.44, -49.09, -49.09]].transpose().every { own, wanted -> Math.abs(own - wanted) < 0.006 }
    }

    def 'a list of conditions need not name the side along the axis'() {
        given:
        def (three, four) = ['', ', hard'].collect {
            value("${AIR}obstacle revolved([0, 2], [1, 2], [1, 0], [0, 0]), boundary: [soft, hard, soft${it}]; abs(total(0.5, 2, 0))")
        }

        expect:
        three < 1e-5
        three == four
    }

    def 'pictures, exports, bands, pulses and studies take a sphere'() {
        when:
        def result = run(AIR + """obstacle sphere(1), at: [0, 1, 0.5], boundary: impedance(Z: 5), name: 'ball'
                plot 'side.png', x: -2..2, y: -1..3, step: 0.2; plot 'map.png', height: 1, x: -2..2, z: -2..2, step: 0.2
                plot 'scene.png', geometry
                export 'loss.csv', insertionLoss, x: 2..3, y: 1..2, z: 1, step: 1
                band = bands(thirds: 100..100, at: [a: [3, 1, 1]]).a[0]
                assert abs(band - transmissionLoss(3, 1, 1)) < 0.2
                heard = pulse(signal: ricker(60), at: [a: [-4, 1, 1]], time: -0.01..0.01, step: 1e-4).a
                assert abs(heard.max()*4*pi - 1) < 0.01
                study('sizes.csv', r: [0.2, 0.3]) { obstacle sphere(r), boundary: hard, name: 'ball'; record ts: targetStrength }""")

        then:
        result.status == 0
        result.err == ''
        ['side.png', 'map.png', 'scene.png', 'loss.csv', 'sizes.csv'].every { file(it).length() > 0 }
    }

    def "the new words give way to a script's own"() {
        expect:
        value('sphere = { it + 1 }; def revolved(x) { 2 * x }; targetStrength = 3; revolved(sphere(targetStrength))') == 8
    }

    def 'it says that #cause'() {
        expect:
        run(script).err.contains(cause)

        where:
        cause                     | script
        'cannot be tilted'        | "${AIR}obstacle sphere(1), rotate: 30.degrees"
        'has a z'                 | "${AIR}obstacle circle(1), at: [0, 1, 2]"
        'endless along z'         | "${AIR}obstacle circle(1); obstacle sphere(1), at: [5, 0, 0]; solve"
        'needs a sphere'          | "${AIR}obstacle circle(1); targetStrength"
        'an elevation is from'    | "${AIR}obstacle sphere(1); targetStrength(elevation: 2)"
        'may be noise'            | "${AIR}obstacle sphere(1), boundary: penetrable(speed: 343, density: 1); targetStrength"
        'only the scalar'         | 'optics wavelength: 1, index: 1; obstacle sphere(0.1); planeWave angle: 0; solve'
        'flux cannot be combined' | "${AIR}obstacle sphere(1); flux(circle(2))"
        'resonances cannot'       | "${AIR}obstacle sphere(1); resonances(90..100)"
    }
}
