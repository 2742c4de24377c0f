package org.stratawave.script

import java.awt.geom.AffineTransform
import javax.xml.parsers.DocumentBuilderFactory
import org.w3c.dom.Element

/** Titles, labels and legends, whatever their text. */
class CaptionSpec extends ScriptSpecification {
    static final String FIELD = 'energy 5; source 0, 9; plot "u.svg", x: -2..2, y: -2..2, step: 0.5, '

    List<Element> texts() {
        def factory = DocumentBuilderFactory.newInstance()
        factory.setFeature('http://apache.org/xml/features/nonvalidating/load-external-dtd', false)
        def nodes = factory.newDocumentBuilder().parse(file('u.svg')).getElementsByTagName('text')
        (0..<nodes.length).collect { nodes.item(it) }
    }

    /** Anticlockwise on the page, in degrees. */
    int turn(String label) {
        def all = new AffineTransform()
        def text = texts().find { it.textContent == label }
        assert text != null
        for (def node = text; node instanceof Element; node = node.parentNode) {
            node.getAttribute('transform').eachMatch(/matrix\((.*?)\)/) { whole, entries ->
                all.preConcatenate(new AffineTransform(entries.split(',')*.toDouble() as double[]))
            }
        }
        Math.round(Math.toDegrees(Math.atan2(-all.shearY, all.scaleX)))
    }

    def 'an SVG stays XML with #name in its title, labels and legend'() {
        when:
        def result = run("s = 'a' + new String(${points} as int[], 0, ${points.size()}) + 'z'\n" +
                "plot 'u.svg', [1, 2], [(s): [1, 2], other: [2, 1]], title: s, xlabel: s, ylabel: s")

        then:
        result.err == ''
        texts()*.textContent.count("a${shown}z".toString()) == 4

        where:
        name               | points           | shown
        'controls'         | [0, 8, 27]       | '\\u0000\\b\\u001b'
        'a tab'            | [9]              | ' '
        'half a character' | [0xD83D]         | '\\ud83d'
        'a non-character'  | [0xFFFF]         | '\\uffff'
        'an emoji'         | [0x1F30A]        | '🌊'
        'Chinese'          | [0x6563, 0x5C04] | '散射'
    }

    def 'letters that the usual font lacks are taken from another'() {
        when: 'these italics are in DejaVu Serif, but not in DejaVu Sans'
        def result = run(['𝑎', '𝑏'].indexed().collect { k, letter -> "plot '${k}.png', [1, 2], [1, 2], title: '${letter}'\n" }.join())

        then: 'two boxes would look alike'
        result.err == ''
        file('0.png').bytes != file('1.png').bytes
    }

    def 'a character that no font has is named'() {
        given: 'a code point that Unicode has not assigned'
        def unknown = Character.toString(0x50000)

        when:
        def result = run("plot 'u.png', [1, 2], [1, 2], xlabel: 'a${unknown}'")

        then:
        result.status == 0 && file('u.png').exists()
        result.err.contains("no font here has ${unknown},")
    }

    def 'the label #label is turned by #degrees degrees'() {
        when:
        value(FIELD + "part: '${part}'")

        then:
        turn(label) == degrees

        where:
        part    | label              | degrees
        'abs'   | '|u|'              | 0
        'abs'   | 'y'                | 0
        'phase' | 'phase of u (rad)' | 90
    }
}
