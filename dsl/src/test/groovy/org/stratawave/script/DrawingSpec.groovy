package org.stratawave.script

import static java.lang.Math.PI
import static java.lang.Math.hypot

import org.stratawave.Shape
import org.stratawave.script.internal.outline.Outline
import org.stratawave.script.internal.outline.OutlineReader
import spock.lang.Specification

/** SVG and DXF files, against the equations of the curves that they draw. */
class DrawingSpec extends Specification {
    /** The distance from the stadium with ends of radius 1 about (±2, 0). */
    static final Closure STADIUM = { x, y -> hypot(Math.max(0, x.abs() - 2), y) - 1 }

    /** From the square from (1, 1) to (3, 3). */
    static final Closure SQUARE = { x, y -> Math.max((x - 2).abs(), (y - 2).abs()) - 1 }

    /** From the half of the unit disc about (3, 0) that is right of its centre. */
    static final Closure HALF_DISC = { x, y -> Math.max(hypot(x - 3, y) - 1, 3 - x) }

    static final String BOX = 'LWPOLYLINE 90 4 70 1 10 1 20 1 10 3 20 1 10 3 20 3 10 1 20 3'
    static final String TABLES =
            "SECTION 2 TABLES; LAYER 2 OFF 62 -7; ENDSEC; SECTION 2 BLOCKS; BLOCK 2 BOX 10 1 20 1; $BOX; ENDBLK; ENDSEC;"

    List<String> warnings = []

    static String svg(String body) {
        """<?xml version="1.0"?>
           <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "absent.dtd">
           <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 9 9">$body</svg>"""
    }

    /** Records are separated by semicolons, and their codes and values by blanks. */
    static String dxf(String entities, String before = '') {
        "${before}SECTION 2 ENTITIES; $entities; ENDSEC; EOF".tokenize(';').collectMany { ['0'] + it.tokenize() }.join('\r\n')
    }

    List<Outline> read(String text) { OutlineReader.read(text.getBytes('UTF-8'), 'f', warnings::add) { } }

    static Shape shape(Outline outline) { outline.strokes() ? outline.exactShape() : Shape.polygon(outline.points()) }

    /** The area is checked too, so that a part of the right curve is not enough. */
    static void follows(Shape shape, Closure distance, double area) {
        def line = shape.polyline
        assert line.collect { distance(it.x(), it.y()).abs() }.max() < 1e-11
        assert ((1..<line.size()).sum { line[it - 1].x() * line[it].y() - line[it - 1].y() * line[it].x() } / 2 / area - 1).abs() < 1e-4
    }

    def 'SVG #body is exact, and upright'() {
        when:
        def shapes = read(svg(body)).collect { shape(it) }

        then:
        shapes*.corners*.size() == [corners]
        follows(shapes[0], distance, area)
        warnings == []

        where:
        [body, corners, distance, area] << [
                ['<path d="M2-1A1 1 0 0 1 2 1H-2a1 1 0 010-2z"/>', 0, STADIUM, 8 + PI],
                ['<rect x="-3" y="-1" width="6" height="2" rx="1"/>', 0, STADIUM, 8 + PI],
                ['<path d="M3 1A.2 .2 0 0 0 3-1"/>', 2, HALF_DISC, PI / 2],
                ['<path d="M1 0A1 1 0 1 1 0-1L0 0Z"/>', 3, { x, y -> Math.max(hypot(x, y) - 1, Math.min(x, y)) }, 0.75 * PI],
                ['<polygon points="1,-1 3,-1\n3,-3 1,-3"/>', 4, SQUARE, 4],
                ['<path d="m1-1c0 0 2 0 2 0v-2h-2l0 2z"/>', 4, SQUARE, 4],
                ['<g transform="translate(3,-3) rotate(90)"><rect width="1" height="1" transform="scale(2)"/></g>', 4, SQUARE, 4],
                ['<rect width="1" height="1" transform="matrix(0 2 2 0 1 -3)"/>', 4, SQUARE, 4],
                ['<rect x="-3" y="1" width="2" height="2" transform="rotate(180 0 0)"/>', 4, SQUARE, 4],
                ['<polygon points="2,-1 4,-1 6,-3 4,-3" transform="skewX(45)"/>', 4, SQUARE, 4],
                ['<polygon points="1,-2 3,-4 3,-6 1,-4" transform="skewY(45)"/>', 4, SQUARE, 4],
                ['<path d="M-1-1q.5 1 1 1t1-1z"/>', 2, { x, y -> Math.min(y - x * x, 1 - y) }, 4 / 3],
                ['<path d="M-3-9C-2-3-1 0 0 0S2-3 3-9Z"/>', 2, { x, y -> Math.min(y - x * x, 9 - y) }, 36],
                ['<path d="M-3-9c1 6 2 9 3 9s2-3 3-9z"/>', 2, { x, y -> Math.min(y - x * x, 9 - y) }, 36],
                ['<defs><rect id="a" width="2" height="2"/></defs><use xlink:href="#a" x="1" y="-3"/>', 4, SQUARE, 4],
                ['<style>.a{fill:none}.b{display:none}</style><circle class="b" r="9"/>' +
                         '<path class="a" d="M1-1H3V-3"/><path class="a" d="M1-1V-3H3"/>', 4, SQUARE, 4],
                ['<circle cx="1.23456789012" r="2.00000000123"/>', 0, { x, y -> hypot(x - 1.23456789012, y) - 2.00000000123 }, 4 * PI],
                ['<path d="M0 2.00000000123a1 2.00000000123 0 0 0 0-4.00000000246a2.00000000123 1 90 0 0 0 4.00000000246"/>',
                 0, { x, y -> hypot(x, y / 2.00000000123) - 1 }, 2 * PI],
                ['<path d="M-1-1Q-.5 0 0 0T1-1Z"/>', 2, { x, y -> Math.min(y - x * x, 1 - y) }, 4 / 3],
                ['<path d="M0 0C0 0 1 0 3-3H0Z"/>', 3, { x, y -> [y - 3 * Math.pow(x.abs() / 3, 1.5), 3 - y, x].min() }, 5.4]]
    }

    def 'DXF #entities is exact'() {
        when:
        def shapes = read(dxf(entities, TABLES)).collect { shape(it) }

        then:
        shapes*.corners*.size() == [corners]
        follows(shapes[0], distance, area)
        warnings == []

        where:
        [entities, corners, distance, area] << [
                ['LWPOLYLINE 90 4 70 1 10 2 20 -1 42 1 10 2 20 1 10 -2 20 1 42 1 10 -2 20 -1', 0, STADIUM, 8 + PI],
                ['LINE 10 -2 20 1 11 2 21 1; ARC 10 -2 20 0 40 1 50 90 51 270; LINE 10 2 20 -1 11 -2 21 -1;' +
                         'ARC 10 2 20 0 40 1 50 270 51 90; LINE 10 2 20 1 11 -2 21 1', 0, STADIUM, 8 + PI],
                ['POLYLINE 66 1 70 1 10 0 20 0; VERTEX 10 3 20 1 42 -1; VERTEX 10 3 20 -1; SEQEND', 2, HALF_DISC, PI / 2],
                ['ARC 10 -3 20 0 40 1 50 90 51 270 230 -1; LINE 10 3 20 1 11 3 21 -1', 2, HALF_DISC, PI / 2],
                ["ELLIPSE 10 3 20 0 11 0 21 1 40 1 41 0 42 $PI 230 -1; LINE 10 3 20 1 11 3 21 -1", 2, HALF_DISC, PI / 2],
                ['SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 2 10 3 20 -1 10 4 20 -1 10 4 20 0 10 4 20 1 10 3 20 1 ' +
                         "41 1 41 ${Math.sqrt(0.5)} 41 1 41 ${Math.sqrt(0.5)} 41 1; LINE 10 3 20 1 11 3 21 -1", 2, HALF_DISC, PI / 2],
                ['ELLIPSE 10 0 20 0 11 0 21 2 40 0.5 41 0 42 6.283185', 0, { x, y -> hypot(x, y / 2) - 1 }, 2 * PI],
                ["$BOX; CIRCLE 8 Off 10 0 20 0 40 9; CIRCLE 67 1 10 0 20 0 40 8; TEXT 1 note", 4, SQUARE, 4],
                ['INSERT 2 Box 10 3 20 1 41 1 42 1 50 90', 4, SQUARE, 4]]
    }

    def 'what is left out is named'() {
        expect:
        read(text).size() == 1
        warnings.size() == 1 && warnings[0].contains(warning)

        where:
        text                                               | warning
        dxf("$BOX; LINE 10 3 20 3 11 5 21 7")              | 'not closed were left out'
        dxf("$BOX; HATCH 2 SOLID")                         | 'HATCH was left out'
        svg('<circle r="1"/>\n<text>A</text>')             | 'line 4: <text> was left out'
        svg('<circle r="1" clip-path="url(#a)"/>')         | 'clipping'
    }

    def 'an outline inside another is known'() {
        expect:
        read(svg('<path d="M0 0H9V9H0ZM1 1H2V2ZM20 0h1v1z"/>')).collect { [it.holes().size(), it.depth()] } ==
                [[1, 0], [0, 1], [0, 0]]
    }

    def 'of SVG #body, only the square is drawn'() {
        expect:
        read(svg(body + '<rect class="b" x="1" y="-3" width="2" height="2"/>')).collect { follows(shape(it), SQUARE, 4) }.size() == 1

        where:
        body << ['<rect x="-9" width="5" height="5" fill="none"/>',
                 '<g fill-opacity="0"><circle r="9"/></g>',
                 '<circle r="9" style="fill:rgba(0,0,0,0);stroke:red;stroke-width:0"/>',
                 '<style>#a{display:none} circle{display:inline}</style><circle id="a" r="9"/>',
                 '<style>.b{display:none} .b{display:inline} .c{fill:red} .a{fill:none}</style><circle class="a c" r="9"/>',
                 '<style>@import url(x.css); g > circle{visibility:hidden!important}</style>' +
                         '<g><circle style="visibility:visible" r="9"/></g>']
    }

    def 'map #iterationIndex is one triangle'() {
        expect:
        read(text).collect { outline -> outline.points().take(3).collect { [it.x(), it.y()] } } == [[[0d, 0d], [4d, 0d], [4d, 3d]]]

        where:
        text << ['POLYGON((0 0 1 2,4 0 1 2,4 3 1 2,0 0 1 2))', 'MULTISURFACE (((0 0,4 0,4 3,0 0)))',
                 '{"type":"Feature","id":9876543210987654321,"geometry":{"type":"Polygon","coordinates":[[[0,0],[4,0],[4,3],[0,0]]]}}']
    }

    def 'a DXF normal that is tilted only by rounding is upright'() {
        expect:
        read(dxf(BOX + ' 210 1e-7 220 0 230 1')).collect { follows(shape(it), SQUARE, 4) }.size() == 1
    }

    def 'a DXF arc of a huge radius is a nearly straight side'() {
        expect:
        def outline = read(dxf('ARC 10 0 20 -1e6 40 1e6 50 89.9999 51 90.0001; LINE 10 1.745329252 20 -1.5e-6 11 0 21 -3; ' +
                'LINE 10 -1.745329252 20 -1.5e-6 11 0 21 -3'))[0]
        Math.abs(shape(outline).polyline*.x().max() - 1.745329) < 1e-6
    }

    def 'what is inserted on a DXF layer that is frozen is not drawn'() {
        expect:
        read(dxf('INSERT 8 ICE 2 BOX 10 9 20 9; CIRCLE 10 0 20 0 40 1', TABLES.replace('OFF 62 -7', 'ICE 70 1'))).size() == 1
    }

    def 'a drawing is refused with "#cause"'() {
        when:
        read(text)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        text                                                  | cause
        svg('<path d="M0 0L1 0L1 x"/>')                       | 'line 3: the path is not valid'
        svg('<path d="M0 0L1 0L1 1" fill="none"/>')           | 'not closed'
        svg('<circle r="50%"/>')                              | "r must be a plain length, but is '50%'"
        svg('<circle r="1" style="transform: scale(2)"/>')    | 'transform given as a style'
        svg('<g id="a"><use href="#a"/></g>')                 | 'uses itself'
        svg('<g>')                                            | 'not valid SVG'
        svg('')                                               | 'no closed outline'
        dxf('CIRCLE 10 0 20 0 40 1 210 0.6 230 0.8')          | 'does not lie in the plane'
        dxf('CIRCLE 10 0 20 0 40 one')                        | "line 12: expected a number, but found 'one'"
        dxf('SPLINE 71 3 11 0 21 0 11 1 21 1 11 2 21 0')      | 'no control points'
        dxf(BOX.replace('90 4', '90 5'))                      | 'should have 5 vertices'
        dxf(BOX).replaceAll(/(?s)0\s+ENDSEC.*/, '')           | 'cut short'
        dxf('ARC 10 0 20 0 40 1 50 0 51 180; ARC 10 0 20 0 40 1 50 180 51 0; LINE 10 1 20 0 11 -1 21 0') | 'three or more lines meet'
        'AutoCAD Binary DXF\r\n\u001a\u0000'                  | 'ASCII DXF'
    }

    def 'damaged drawings give outlines or a refusal, never a crash'() {
        given:
        def sound = ['<svg><g transform="rotate(9)"><path d="M2-1A1 1 0 0 1 2 1H-2c-1 0-1-2 0-2z"/><rect width="1" height="2"/></g></svg>',
                     dxf("$BOX; INSERT 2 Box 10 9 20 1; ARC 10 5 20 0 40 1 50 90 51 270; LINE 10 5 20 1 11 5 21 -1", TABLES)]

        expect:
        FileFuzzer.outcomes(sound, ['', '0', '1', '-', '.', ' ', 'e999', '\n', 'z', '"'], 1500) { read(it) } == ['read', 'refused'].toSet()
    }
}
