package org.stratawave.script

/** What a script is unlikely to mean gets a warning. The script that was meant gets none, nor does one that says it is intended. */
class SlipSpec extends ScriptSpecification {
    static final String WATER = 'acoustics frequency: 20, speed: 1500; tolerance 1e-3; ', AIR = WATER.replace('1500', '343')
    static final String BED = 'seabed depth: 50, speed: 1700, density: 1.8; ', HEARD = '; source 0, -10; total(90, -10)'
    static final String SEEN = '; source -9, 1; total(9, 1)', ROWS = 'acoustics frequency: 20, speed: [1500, 1490, 1495], '

    def 'slip #iterationIndex, of the kind #kind, is warned of'() {
        expect:
        run(script.replace('V', typed)).err.contains("intended '${kind}'")
        run("intended '${kind}'; " + script.replace('V', typed)).err == ''
        run(script.replace('V', meant)).subMap('status', 'err') == [status: 0, err: '']

        where:
        kind          | typed          | meant          | script
        'depth'       | '-20, -50'     | '20, 50'       | ROWS + 'depth: [0, V]' + HEARD
        'depth'       | '-50'          | '50'           | ROWS + 'depth: [-70, 0, 9]; surface soft, y: 70; ' +
                'seabed depth: V, speed: 1700' + HEARD
        'profile'     | '[-90, -80, -70]' | '[-20, 0, 9]' | ROWS + 'height: V; ground hard, y: -20' + HEARD
        'no surface'  | ''             | 'surface soft' | WATER + BED + 'V' + HEARD
        'seabed'      | BED            | ''             | WATER + 'surface soft; V' + BED + HEARD
        'density'     | '1800'         | '1.8'          | WATER + 'surface soft; seabed depth: 50, speed: 1700, density: V' + HEARD
        'receiver'    | '10'           | '-10'          | WATER + 'surface soft; source 0, -10; transmissionLoss([50, 90], V)'
        'receiver'    | '1'            | '3'            | AIR + 'ground hard; terrain([0, 0], [2, 2], [4, 0]); source -9, 1; total(2, V)'
        'impedance'   | '-'            | '+'            | AIR + 'ground impedance(Z: 5 V 6*I)' + SEEN
        'resistivity' | '200'          | '2e5'          | 'porous(resistivity: V)'
        'humidity'    | '0.7'          | '70'           | 'air(humidity: V)'
        'angle'       | '30'           | '30.degrees'   | 'obstacle ellipse(2, 1), rotate: V'
        'gap'         | '0.02'         | '0'            | AIR + 'ground hard; obstacle screen([0, V], [0, 3]), boundary: hard' + SEEN
    }

    def 'the warning "#remedy" is silenced by what it says'() {
        given:
        file('d.svg').text = '<svg width="20mm" height="20mm" viewBox="0 0 20 20"><circle r="1"/></svg>'

        expect:
        run(script.replace('V', '')).err.contains(remedy)
        run(script.replace('V', ', ' + remedy)).subMap('status', 'err') == [status: 0, err: '']

        where:
        remedy               | script
        'boundary: soft'     | AIR + 'obstacle circle(1)V' + SEEN
        "beyond: 'constant'" | 'acoustics frequency: 20, speed: [1500, 1490], depth: [0, 10]V; surface soft; ' + BED + HEARD
        'density: 1.8'       | WATER + BED + 'surface soft; obstacle circle(2), at: [9, -60], boundary: penetrable(speed: 1600V)' + HEARD
        'scale: 0.001'       | AIR + "obstacle outline('d.svg'), boundary: hardV" + SEEN
    }

    def 'a loop may replace the seabed'() {
        expect:
        run(WATER + 'surface soft; [40, 50].each { seabed depth: it, speed: 1700' + HEARD + ' }').err == ''
    }

    def 'the density of a seabed is relative to the water'() {
        expect:
        value(ROWS + 'depth: [0, 20, 50], density: [1025]*3; ' + BED + 'medium.density(-60) / medium.density(-40)') == 1.8d
    }

    def 'a body of the speed of the sediment, with no density, scatters nothing'() {
        expect:
        value(WATER + BED + 'tolerance 1e-7; surface soft; obstacle circle(4), at: [9, -60], boundary: penetrable(speed: 1700)' + HEARD +
                '; abs(scattered(9, -40) / incident(9, -40))') < 1e-6
    }

    def 'an insertion loss says when it is the scene compared with that buries the source'() {
        expect:
        run(AIR + 'ground hard; terrain([-9, 0], [-5, -3], [5, -3], [9, 0]); source 0, -2; insertionLoss(20, 1)').err
                .contains('the scene without its terrain')
    }
}
