package org.stratawave.script

import org.stratawave.internal.ocean.BoundaryFile
import org.stratawave.script.internal.columns.ProfileFile
import org.stratawave.script.internal.columns.SectionFile
import org.stratawave.script.internal.columns.TableOptions
import org.stratawave.script.internal.file.SourceFile

/** Profiles and sections, as people and instruments save them. */
class TableSpec extends ScriptSpecification {
    /** Heights and speeds. The depths are 0, 100 and 300 feet, and the speeds 5,000, 4,900 and 4,950 feet a second. */
    static final List PROFILE = [[0, -30.48, -91.44], [1524, 1493.52, 1508.76]]
    static final List<String> ROWS = ['0,1524', '30.48,1493.52', '91.44,1508.76'], IN_FEET = ['0,5000', '100,4900', '300,4950']
    static final List SECTION = [[0, -1], [500, -2.5], [1200, 0]]

    static final List<String> PROFILES = [
            table('depth,speed', ROWS),
            table('Cast 12, May\n\nDepth (m);Sound speed (m/s)', ROWS*.replace(',', ';')*.replace('.', ',')),
            table('Depth ft\tSV fps', IN_FEET*.replace(',', '\t')),
            table('depth,c\nft,ft/s', IN_FEET),
            table('depth_ft,sound_speed_ft_s', IN_FEET),
            table('# The current was 2 ft/s\ndepth,c', ROWS),
            table('# Depths are in feet\n# Speed: ft/s\ndepth,speed', IN_FEET),
            table('depth,speed', IN_FEET.collect { it.replace(',', ' ft,') + ' ft/s' }),
            'depth (km),c [km s-1]\n0,1.524\n0.03048,1.49352\n0.09144,1.50876\n',
            'index,v,Depth,Sound velocity\n0,0.2,0,1524\n1,0.3,30.48,1493.52\n2,0.1,91.44,1508.76\n',
            'c,depth\n1524,0\n1493.52,30.48\n1508.76,91.44\n',
            table('( SoundVelocity 1.0 0 202601010000 50.1 -4.2 -1 0 0 SVP P 3 )', ROWS*.replace(',', ' ')),
            '* Sea-Bird SBE 19\n# name 0 = t090C: Temperature [ITS-90, deg C]\n# name 1 = depSM: Depth [salt water, m]\n' +
                    '# name 2 = svCM: Sound Velocity [Chen-Millero, m/s]\n*END*\n 20 0 1524\n 12 30.48 1493.52\n 15 91.44 1508.76\n',
            '// MK21 EXPORT DATA FILE\nProbe Type : T-7\nTerminal Depth : 760 m\n//\n' +
                    'Depth (m) - Temperature (°C) - Sound Velocity (m/s)\n0\t20\t1524\n30.48\t12\t1493.52\n91.44\t15\t1508.76\n']

    static final List<String> SECTIONS = [
            '0 -1\n500 -2.5\n\n1200 0\n',
            'Section A\nElevation (m);Distance (m)\n-1;0\n-2,5;500\n0;1 200\n',
            'lat,lon,distance,elevation\n51.1,4.2,0,-1\n51.2,4.3,500,-2.5\n51.3,4.1,"1,200.0",0\n',
            'r (km),Height (m)\n0,-1\n0.5,-2.5\n1.2,0\n',
            '# range depth\n0 1\n500 2.5\n1200 0\n',
            '# r, km\n# z, m\n0 -1\n0.5 -2.5\n1.2 0\n',
            'x,y,z\n0,7,-1\n500,7,-2.5\n1200,7,0\n',
            'X,Y,Z\n1000,70,-1\n1300,470,-2.5\n1720,1030,0\n',
            "'L'\n3\n0 1\n0.5 2.5\n1.2 0\n"]

    List<String> warnings = []

    static String table(String header, List<String> rows) { "${header}\n${rows.join('\n')}\n" }

    static boolean isNear(List found, List expected) {
        def (a, b) = [found.flatten(), expected.flatten()]
        a.size() == b.size() && [a, b].transpose().every { x, y -> Math.abs(x - y) < 1e-9 }
    }

    List profile(String text) {
        def file = new ProfileFile(text.getBytes('UTF-8'), new SourceFile('f', warnings::add), ProfileFile.ProfileValue.SPEED,
                TableOptions.NONE)
        [file.heights(file.inDepths(null), 1).toList(), file.values { it }]
    }

    List section(String text) {
        def points = BoundaryFile.isOne(text, 'f')
                ? new BoundaryFile(text, 'f').corners()
                : new SectionFile(text.getBytes('UTF-8'), new SourceFile('f', warnings::add), TableOptions.NONE).points(1, false)
        points.collect { [it.x(), it.y()] }
    }

    def 'profile #iterationIndex is read with no warning'() {
        expect:
        isNear(profile(text), PROFILE) && warnings == []

        where:
        text << PROFILES
    }

    def 'section #iterationIndex is read with no warning'() {
        expect:
        isNear(section(text), SECTION) && warnings == []

        where:
        text << SECTIONS
    }

    def 'rows are left out with the warning "#warning"'() {
        expect:
        isNear(profile(table('depth,speed', rows)), PROFILE) && warnings.size() == 1 && warnings[0].contains(warning)

        where:
        rows                                                    | warning
        ROWS.plus(1, ['9,9999'])                                | 'line 3: this row was left out, for the fill value 9999'
        ROWS.plus(1, ['9,-9.990e-29'])                          | 'fill value'
        ROWS.plus(2, ['40,', '50,NaN'])                         | 'line 4: this row was left out, for an empty cell; so was line 5'
        ROWS + ['Total,4526.28']                                | 'line 5: this row was left out, as a summary'
        ROWS + ['121.92,4526.28']                               | 'the total of the others'
        ROWS + ['50,1490', '2,1520']                            | '2 rows after line 4, where it comes back up'
        ROWS.plus(2, ['29.5,1480'])                             | '1 row that heave took back'
        ROWS.plus(1, ['30.48,1490', '30.48,1497.04'])           | '2 rows at a repeated depth averaged'
        ['0.5,1510', '10,1511'] + ROWS                          | '2 rows before line 4, where it starts down'
    }

    def 'a pressure is turned into the depth that UNESCO gives'() {
        expect: 'its check value is 9712.653 m at 30° of latitude, where gravity is less by 0.1319%'
        Math.abs(profile('pressure (dbar),sound speed\n0,1500\n10000,1620\n')[0][1] * 1.001319 + 9712.653) < 0.05
    }

    def 'a profile is refused with "#cause"'() {
        when:
        profile(text)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        text                                                     | cause
        'depth,c,cp\n0,1500,1510\n9,1490,1480\n'                 | "columns: ['depth', 'cp']"
        'height,Speed\n0,2\n5,4\n10,5\n'                         | 'may be a wind'
        table('depth (cubits),speed', ROWS)                      | "line 1: 'cubits' is no known unit"
        table('depth ft,speed', IN_FEET)                         | "units: ['', 'ft/s']"
        table('# units: ft\ndepth,speed', ROWS)                  | 'but not its column'
        table('depth,speed', ROWS + ['99,15087600'])             | 'line 5: no sound is as fast'
        table('depth,speed', ROWS.plus(2, ['4O,1500']))          | 'line 4'
        table('depth,speed', ['ca. 0,1500'] + ROWS.tail() * 2)   | 'line 2'
        table('depth,speed', ROWS + ['20,1500', '150,1500'])     | 'line 5: the rows are out of order'
    }

    def 'a section is refused with "#cause"'() {
        when:
        section(text)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        text                                       | cause
        '0 0\n1 1\n2 0\n\n0 5\n1 6\n'              | 'line 5: the distance turns back'
        'distance,elevation\n0,0\n'                | 'only this one'
        'range,depth\n0,-5\n1,-6\n'                | 'no depth is positive'
        'x,y,z\n0,0,0\n5,9,1\n10,2,0\n'            | 'not along a straight line'
    }

    def 'a script settles the columns and their units, and is told what was taken'() {
        given:
        file('p.csv').text = 'a,b,c\n5000,7,0\n4900,3,100\n4950,4,300\n'
        file('t.csv').text = '0,9,0\n2,1,0.5\n0,4,1.2\n'

        expect:
        run("""acoustics frequency: 1493.52, speed: 'p.csv', depth: true, columns: ['c', 'a'], units: ['ft', 'ft/s']
               assert abs(medium.squaredWavenumber(-30.48) - 4*pi*pi) < 1e-12
               terrain 't.csv', columns: [3, 1], units: ['km', 'm']""").with { [it.err, *it.out.readLines()] } == ['',
                'p.csv: 3 rows, c from 0 to 300 ft, a from 4900 to 5000 ft/s',
                't.csv: 3 rows, column 3 as distance from 0 to 1.2 km, column 1 as elevation from 0 to 2 m']
    }

    def 'damaged tables give values or a refusal, never a crash'() {
        given:
        def pieces = [',', ';', '.', '\n', '(', ')', '"', '-', 'e999', ' ', 'NaN', '#', '\t', '9999', 'ft', 'Total', '[', '0']

        expect:
        FileFuzzer.outcomes(PROFILES, pieces, 1500) { profile(it) } == ['read', 'refused'].toSet()
        FileFuzzer.outcomes(SECTIONS, pieces, 1500) { section(it) } == ['read', 'refused'].toSet()
    }
}
