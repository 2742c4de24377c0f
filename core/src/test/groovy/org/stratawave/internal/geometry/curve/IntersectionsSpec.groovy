package org.stratawave.internal.geometry.curve

import static org.stratawave.Fixtures.point

import spock.lang.Specification

class IntersectionsSpec extends Specification {
    static final IndexedPath CIRCLE = new IndexedPath(FourierPath.ellipse(1, 1))

    static IndexedPath segment(a, b, c, d) { new IndexedPath(ChebyshevPath.segment(point(a, b), point(c, d))) }

    def 'a circle meets the line y = #y at #xs'() {
        when:
        def contacts = Intersections.between(segment(-3, y, 2, y), CIRCLE, 1e-13).toSorted { it.at().x() }

        then:
        contacts*.kind().every { it == kind } && contacts.size() == xs.size()
        xs.indices.every { (contacts[it].at().x() - xs[it]).abs() < 1e-10 && (contacts[it].first() - (xs[it] + 3) / 5).abs() < 1e-10 }

        where:
        y           | xs                                    | kind
        0.6d        | [-0.8, 0.8]                           | Intersections.ContactKind.CROSSING
        0d          | [-1, 1]                               | Intersections.ContactKind.CROSSING
        -1 + 5e-9d  | [-1e-4, 1e-4]                         | Intersections.ContactKind.CROSSING
        -1d         | [0]                                   | Intersections.ContactKind.TANGENT
        1 + 1e-10d  | []                                    | null
    }

    def 'segments cross, meet in a T, and run together'() {
        expect:
        Intersections.between(segment(0, 0, 4, 0), other, 1e-13).collect { [it.first().round(12), it.kind().name()] }
                .sort { it[0] } == wanted

        where:
        other                | wanted
        segment(1, -1, 1, 1) | [[0.25d, 'CROSSING']]
        segment(1, 0, 2, 1)  | [[0.25d, 'END']]
        segment(1, 0, 9, 0)  | [[0.25d, 'END'], [1d, 'END']]
        segment(5, -1, 5, 1) | []
    }
}
