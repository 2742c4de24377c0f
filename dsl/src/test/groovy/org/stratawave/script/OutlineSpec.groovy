package org.stratawave.script

import org.stratawave.script.internal.outline.OutlineReader
import spock.lang.Specification

/** Columns of numbers and map polygons, as the points that they give. */
class OutlineSpec extends Specification {
    static final List TRIANGLE = [[0, 0], [1.5, 0], [1.5, 2]]
    static final List<String> SOUND = [
            'x,y\n0,0\n1.5,0\n1.5,2\n',
            'My shape 12\n 0 0\n\n 1.5\t0  # a corner\n1.5 2\nDrawn in 2020\n',
            'title\n-2 3 -2.5 3.5\n0. 0.\n.15D1 0\n1.5 2\n',
            '\uFEFFx;y\r\n0;0\r\n1,5;0\r\n1,5;2\r\n',
            '0\t0\n1,5\t0\n1,5\t2\n',
            '"0","0"\n"1,5","0"\n"1,5","2"\n',
            'n,y (m),x (m)\n1,0,0\n2,0,1.5\n3,2,1.5\n',
            'x,y,note\n0,0,the nose\n1.5,0,\n1.5,2,tail\n',
            '0 0 7\n1.5 0 7\n1.5 2 7\n',
            'id,wkt\n1,"polygon ((0 0, 1.5 0,\n 1.5 2, 0 0))"\n',
            '0,0,nose\n1.5,0\n1.5,2\n',
            '0 0\n1.5 0\n1.5 2 far end\n',
            'A 0 0\nB 1.5 0\nC 1.5 2\n',
            'the nose\t0\t0\nB\t1,5\t0\nC\t1,5\t2\n',
            '[[0, 0],\n [1.5, 0],\n [1.5, 2]]\n',
            'points = np.array([[0. , 0. ],\n [1.5, 0. ],\n [1.5, 2. ]])\n',
            'p = [0, 0;\n1.5, 0;\n1.5, 2;\n];\n',
            '[(0, 0), (1.5, 0), (1.5, 2)]',
            '# y x\n0 0\n0 1.5\n2 1.5\n',
            '% columns: Y [mm], X [mm]\n% saved today\n0,0\n0,1.5\n2,1.5\n',
            '# x runs to the right, and y is up\n0 0\n1.5 0\n1.5 2\n',
            'y coordinate\tx coordinate\n0\t0\n0\t1.5\n2\t1.5\n',
            'Profile X\n0 0\n1.5 0\n1.5 2\n',
            'lat,lon\n0,0\n0,1.5\n2,1.5\n',
            '"x" "y"\n"1" 0 0\n"2" 1.5 0\n"5" 1.5 2\n',
            ' \tX\tY\n1\t0\t0\n2\t1.5\t0\n3\t1.5\t2\n',
            ',x,y\n0,0,0\n1,1.5,0\n2,1.5,2\n',
            ' ,Area,Mean,X,Y\n1,0,80,0,0\n2,0,91,1.5,0\n3,0,77,1.5,2\n',
            'x,y,z\n0,4,0\n1.5,4,0\n1.5,4,2\n',
            '| x | y |\n|---|---|\n| 0 | 0 |\n| 1.5 | 0 |\n| 1.5 | 2 |\n',
            '3\n0 0\n1.5 0\n1.5 2\n',
            '3 2\n0.0 0.0\n1.5 0.0\n1.5 2.0\n',
            '0 0\n1.5 0\n1.5 2\n\n12% thick\n',
            '0;0\n1,5;0\n1,5;2\n8,5 % dick\n',
            'Name,A\nChord(mm),2\n,\nAirfoil surface,\nX(mm),Y(mm)\n0,0\n1.5,0\n1.5,2\n,\nChord line,\nX(mm),Y(mm)\n0,0\n2,0\n',
            '{"type": "Polygon", "coordinates": [[[0, 0], [1.5, 0], [1.5, 2], [0, 0]]]}',
            '''{"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": null},
               {"type": "Feature", "properties": {"note": "POLYGON ((9 9, 8 8, 7 9, 9 9))"},
                "geometry": {"type": "MultiPolygon", "coordinates": [[[[0, 0, 5], [1.5, 0, 5], [1.5, 2, 5], [0, 0, 5]]]]}}]}''',
            'SRID=4326;LINESTRING (0 0, 1.5 0, 1.5 2, 0 0)']

    static final String SQUARE = '0 0\n1 0\n1 1\n0 1\n', FAR_SQUARE = '5 0\n6 0\n6 1\n5 1\n'
    static final List<String> RING = (0..<12).collect { "${Math.cos(it * Math.PI / 6).round(3)} ${Math.sin(it * Math.PI / 6).round(3)}\n" }

    List<String> warnings = []

    List read(String text, String charset = 'UTF-8') {
        OutlineReader.read(text.getBytes(charset), 'f', warnings::add, { }).collect { pairs(it.points()) }
    }

    static List pairs(List points) { points.collect { [it.x(), it.y()] } }

    def 'form #iterationIndex is read, in any encoding'() {
        expect:
        ['UTF-8', 'UTF-16', 'UTF-16LE', 'UTF-32'].collect { read(text, it)*.take(3) } == [[TRIANGLE]] * 4
        warnings == []

        where:
        text << SOUND
    }

    def 'form #iterationIndex is read with a warning'() {
        expect:
        read(text) == [TRIANGLE]
        warnings[0].contains(warning)

        where:
        text                                        | warning
        '1 0 0\n2 1.5 0\n3 1.5 2\n'                 | 'columns 2 and 3'
        'x (m),y (cm)\n0,0\n1.5,0\n1.5,200\n'       | 'metres'
        '0 0\n1.5 0\n1.5 2\n1 O\n'                  | "line 4: '1 O' was passed over"
        'the first point of them all 1 1\n0 0\n1.5 0\n1.5 2\n' | 'line 1'
        'y against x\n0 0\n1.5 0\n1.5 2\n'          | 'in their order'
    }

    def 'two surfaces are joined'() {
        expect:
        read(text)*.collect { it[1] } == [[0, 0.1d, 0, 0, -0.1d, 0]]

        where:
        text << ['wing\n3. 3.\n\n0 0\n.5 .1\n1 0\n\n0 0\n.5 -.1\n1 0\n',
                 'wing\n3 3\n0 0\n.5 .1\n1 0\n0 0\n.5 -.1\n1 0\n',
                 'Upper surface\n0 0\n.5 .1\n1 0\nLower surface\n0 0\n.5 -.1\n1 0\n',
                 '1 0\n.5 .1\n0 0\n\n0 0\n.5 -.1\n1 0\n']
    }

    def 'blocks #iterationIndex give outlines of #sizes points'() {
        expect:
        read(text)*.size() == sizes

        where:
        text                                                                  | sizes
        "$SQUARE\n$FAR_SQUARE"                                                | [4, 4]
        "# one\n$SQUARE# two\n$FAR_SQUARE"                                    | [4, 4]
        "Left\nx y\n${SQUARE}Right\nx y\n$FAR_SQUARE"                         | [4, 4]
        "${SQUARE}0 0\n${FAR_SQUARE}5 0\n"                                    | [5, 5]
        "${SQUARE}999.0 999.0\n$FAR_SQUARE"                                   | [4, 4]
        "4 1\n${SQUARE}4 1\n$FAR_SQUARE"                                      | [4, 4]
        "$SQUARE\n$FAR_SQUARE".replace('\n', '\n\n')                          | [4, 4]
        'x y part\n' + SQUARE.replace('\n', ' 1\n') + FAR_SQUARE.replace('\n', ' 2\n') | [4, 4]
        RING.collate(4)*.join().join('\n')                                    | [12]
        RING.join('\n')                                                       | [12]
        '12 2\n' + RING.join()                                                | [12]
        '4 0\n4 3\n2 5\n0 3\n0 0\n'                                           | [5]
        'MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 0, 6 0, 6 1, 5 0)))\n' * 3 | [4, 4]
    }

    def 'doubtful file #iterationIndex is refused with "#cause"'() {
        when:
        read(text)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        text                                            | cause
        '0 0\n1 0\nlower side\n1 1\n'                   | 'line 3'
        '0 0\n1 0\n1 1\n0.5\n'                          | 'line 4: this looks like a damaged row'
        '0 0x\n1 0\n1 1\n0 1\n'                         | 'line 1: this looks like a damaged row'
        'nose: 0 0\n1 0\n1 1\n0 1\n'                    | 'line 1: this looks like a damaged row'
        '0,0\n1,0\n1,1\nx=0, y=1\n'                     | 'line 4: this looks like a damaged row'
        '0 0 1\n1 0\n1 1\n0 1\n'                        | 'line 1: this looks like a damaged row'
        '0,5 0\n1,5 0\n1,5 2\n0,5\n'                    | 'line 4: this looks like a damaged row'
        'x,y\n#VALUE!,0\n1,0\n1,1\n0,1\n'               | 'line 2: this looks like a damaged row'
        "${SQUARE}NaN NaN\n$FAR_SQUARE"                 | 'line 5: this looks like a damaged row'
        '0,5,0,5\n1,5,0,5\n1,5,2,5\n'                   | 'decimal commas'
        'x,y\n0,5,0,5\n1,5,0,5\n1,5,2,5\n'              | 'decimal commas'
        '0\t0\n1,200\t0\n900\t500\n'                    | "line 2: the comma in '1,200'"
        'x,y_upper,y_lower\n0,0,0\n1,1,-1\n2,0,0\n'     | 'line 1: it is unclear which'
        'angle,radius\n0,1\n120,2\n240,1\n'             | 'headed as an angle'
        '9 9\n' + '0.5 0.1\n' * 12                      | '12 points follow'
        '13 2\n' + RING.join()                          | 'line 1: these whole numbers are far'
        '4 2\n0 0\n3 0\n3 3\n0 3\n'                     | 'line 1: this could be a point, or the count'
        '0 0\n2 0\n2 1\n\n1 1\n1 2\n0 2\n'              | 'line 5: it is unclear whether a new outline starts'
        'LINESTRING (0 0, 1 0, 1 1)'                    | 'not closed'
        'CURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0))' | 'arcs'
        '{"type": "Polygon",\n"coordinates": [[}'       | 'line 2: this is not valid JSON'
        '{"type": "Polygon", "coordinates": [[[0, 0], [1], [1, 1], [0, 0]]]}' | 'a position must be'
        'nothing here'                                  | 'no rows'
        '0 0\n' * 200_000                               | 'more than'
    }

    def 'damaged files give points or a refusal, never a crash'() {
        given:
        def pieces = [',', ';', '.', '\n', '(', ')', '"', '-', 'e999', ' ', 'NaN', '#', 'POLYGON((', '\u0000', '3 3\n', 'EMPTY', '[', 'x']

        expect:
        FileFuzzer.outcomes(SOUND, pieces, 4000) { read(it) } == ['read', 'refused'].toSet()
    }
}
