package org.stratawave.script

class SeaWordSpec extends ScriptSpecification {

    /** Its modes are sin(nπy/100), and c is 1,500 m/s. */
    static final String DUCT = 'acoustics frequency: 25, speed: 1500; surface soft; ground soft, y: -100\n'

    static double wavenumber(int mode) { Math.sqrt((Math.PI / 30)**2 - (mode * Math.PI / 100)**2) }

    List<Map> rows(String name) {
        def lines = file(name).readLines()*.split(',')
        lines.tail().collect { [lines[0], it*.toDouble()].transpose().collectEntries() }
    }

    def 'modes are exported with their speeds, and with their shapes if heights are given'() {
        when:
        def result = run(DUCT + "export 'modes.csv', guidedModes; export 'shapes.csv', guidedModes, y: -100..0, step: 25")

        then:
        result.status == 0
        rows('modes.csv')*.mode == [1d, 2d, 3d]
        rows('modes.csv').every { row ->
            double xi = wavenumber(row.mode as int)
            (row.wavenumber_re - xi).abs() < 1e-13 && (row.group_speed - 1500 * xi * 30 / Math.PI).abs() < 1e-4
        }
        rows('shapes.csv').size() == 15
        rows('shapes.csv').every { (it.f_re.abs() - Math.sqrt(0.02) * Math.sin(it.mode * Math.PI * it.y_m / 100).abs()).abs() < 1e-12 }
    }

    def 'speeds are in metres a second, for #name'() {
        expect:
        (value(script + '; guidedModes[0].with { it.groupSpeed * it.phaseSpeed }') / (speed * speed) - 1).abs() < 1e-7

        where:
        name         | speed            | script
        'kilometres' | 1500d            | "acoustics frequency: 25, speed: 1500, unit: 'km'; surface soft; ground soft, y: -0.1"
        'light'      | 299_792_458 / 2d | 'optics wavelength: 1, index: 2; surface soft; ground soft, y: -1'
    }

    def 'leaky modes come only on request'() {
        expect:
        value('''acoustics frequency: 100, speed: 1500; surface soft; seabed depth: 100, speed: 1700, density: 1.8
            [guidedModes, guidedModes(leaky: 0.03)]*.count { it.leaky }''') == [0, 3]
    }

    def 'a grid and an export take a step for each axis'() {
        when:
        def map = value(DUCT + '''source 0, -30; export 'u.csv', x: 100..300, y: -20..-10, step: [100, 5]
            total(grid(x: 100..300, y: -20..-10, step: [100, 5]))''')

        then:
        rows('u.csv').collect { [it.x_m, it.y_m] } == [[100d, 200d, 300d], [-20d, -15d, -10d]].combinations()
        [map.grid.columns, map.grid.rows, map.grid.x(2), map.grid.y(1)] == [3, 3, 300d, -15d]
    }

    def 'a window #width long is drawn with #note'() {
        when:
        def result = run(DUCT + 'source 0, -30; tolerance 1e-3; ' +
                "plot 'u.svg', x: 0..${width}, y: -100..0, step: [${width / 50}, 5], part: 'db'${more}")

        then:
        result.status == 0
        file('u.svg').getText('UTF-8').find(/x \(m\)[^<]*/) == 'x (m)' + note

        where:
        width  | more            | note
        500    | ''              | ''
        10_000 | ''              | ', upright scale × 50'
        10_000 | ', stretch: 10' | ', upright scale × 10'
    }

    def '#script is refused'() {
        expect:
        run(DUCT + 'source 0, -30; ' + script).err.contains(cause)

        where:
        script                                             | cause
        'grid(x: 0..1, y: 0..1, step: [1, 2, 3])'          | 'one for each axis'
        "plot 'u.png', x: 0..500, y: -100..0, stretch: 0"  | 'for this window give from 0.1 to 250'
        "export 'm.csv', guidedModes, x: 0..1"             | "'x' does not apply to guided modes"
        'guidedModes(leaky: -1)'                           | 'must not be negative'
    }

}
