package org.stratawave.script

/** Bodies that nest and overlap, holes, and screens with two faces, as a script gives them. */
class RegionWordSpec extends ScriptSpecification {
    def 'the holes of #name are kept, and an island in one is a body again'() {
        given:
        file(name).text = text

        when:
        def result = run("""obstacle outline('${name}'); energy 1; gradient 0; source 20, 0; tolerance 1e-3
                            println total([1, 3, 5, 12], [5, 5, 5, 5]*.multiply(${up}))*.finite""")

        then:
        result.out =~ /hole 1: . points, 4 corners/ && result.out.contains('[false, true, false, true]')

        where:
        name    | up | text
        'a.wkt' | 1  | 'MULTIPOLYGON (((0 0, 10 0, 10 10, 0 10, 0 0), (2 2, 8 2, 8 8, 2 8, 2 2)), ((4 4, 6 4, 6 6, 4 6, 4 4)))'
        'a.svg' | -1 | '<svg><path d="M0 0H10V10H0ZM2 2H8V8H2Z"/><rect x="4" y="4" width="2" height="2"/></svg>'
    }

    def 'the faces of a screen follow the frequency, and turning it round exchanges them'() {
        expect:
        value("""level = { points, faces ->
                     reset
                     acoustics frequency: 100, speed: 343; tolerance 1e-5
                     obstacle screen(points), boundary: faces
                     source(-2, 1)
                     total(-1, 0.5)
                 }
                 lining = porous(resistivity: 2e4)
                 lined = level([[0, 0], [0, 2]], [left: lining, right: hard])
                 [[[0, 2], [0, 0]], [[0, 0], [0, 2]]].collect { abs(level(it, [left: hard, right: lining]) - lined) < 1e-4 }""") ==
                [true, false]
    }

    def 'a mistake is placed at the statement that made it: "#cause"'() {
        when:
        def result = run("energy 2\n${first}\n${second}\nsource 9, 9\nsolve")

        then:
        result.err.contains('case.groovy:3') && result.err.contains(cause)

        where:
        first                | second                                                      | cause
        'obstacle circle(1)' | 'obstacle circle(2)'                                        | 'body 1 is wholly hidden by body 2'
        ''                   | 'obstacle screen([0, 0], [1, 0]), boundary: [left: hard]'   | '[left: …, right: …]'
        ''                   | 'obstacle circle(1), boundary: [left: hard, right: soft]'   | 'only a screen'
    }
}
