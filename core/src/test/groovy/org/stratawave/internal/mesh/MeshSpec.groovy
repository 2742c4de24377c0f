package org.stratawave.internal.mesh

import static org.stratawave.Fixtures.ELL
import static org.stratawave.Fixtures.point

import org.locationtech.jts.geom.Coordinate
import org.locationtech.jts.geom.GeometryFactory
import org.stratawave.Shape
import org.stratawave.internal.geometry.curve.DoubleDoublePoint
import org.stratawave.internal.topology.Piece
import spock.lang.Specification

class MeshSpec extends Specification {
    static Mesh mesh(List<Piece> pieces, double tolerance = 1e-10) {
        def planner = new MeshPlanner(tolerance)
        pieces.each { planner.add(it) { bottom, top -> 2d } }
        planner.mesh()
    }

    static Mesh unitPanel(int order) {
        new Mesh(Piece.of(Shape.screen(point(0, 0), point(1, 0)).contour, 0, 0), [ParameterSpan.plain(0, 0, 1)], order)
    }

    def 'at a height of #height, the near rule integrates a logarithm and a dipole as their closed forms do'() {
        given:
        def near = new NearNodes()
        def ofLog = { double s -> s * Math.log(Math.hypot(s, height)) - s + height * Math.atan(s / height) }

        when:
        unitPanel(13).correct(new DoubleDoublePoint(x, height, 0, 0), 0, 0, near)
        double logarithm = near.extras.sum { it.length().multiply(Math.log(Math.hypot(it.dx(), it.dy()))) }
        double dipole = near.extras.sum { it.length() * it.dy() / (it.dx()**2 + it.dy()**2) }

        then:
        (logarithm - ofLog(1 - x) + ofLog(-x)).abs() < 1e-14
        (dipole - Math.atan((1 - x) / height) - Math.atan(x / height)).abs() < 1e-14

        where:
        [x, height] << [[0.3d, 0.2d], [0.3d, 1e-13d], [0d, 1e-7d], [1.001d, 1e-3d]]
    }

    def 'on the panel at #x, it integrates a logarithm and a principal value'() {
        given:
        def (near, mesh) = [new NearNodes(NearNodes.Singularity.CAUCHY, { Double.POSITIVE_INFINITY }), unitPanel(order)]

        when:
        mesh.correct(mesh.site(0, x, 0), 0, near)
        double logarithm = near.extras.sum { it.length().multiply(Math.log(it.dx().abs())) }

        then:
        (logarithm - x * Math.log(x) - (1 - x) * Math.log(1 - x) + 1).abs() < 1e-14
        (near.extras.sum { it.length() / it.dx() } - Math.log(x / (1 - x))).abs() < 1e-13

        where:
        [x, order] << [[1e-4d, 0.31d, 0.5d, 0.999d], [32, 36]].combinations()
    }

    def 'points are located as a plain polygon test has them, also level with corners and a hair from the sides'() {
        given:
        def shapes = [ELL, ELL.rotate(0.7).translate(7, 1.5)]
        def locator = new PointLocator(mesh(shapes.indices.collectMany { Piece.of(shapes[it].contour, 0, it + 1) }), 0)
        def random = new Random(1)
        def points = shapes*.corners.flatten().collectMany { corner ->
            [point(corner.x() - 0.77, corner.y())] + [1, 1e-3, 1e-10].collectMany { reach ->
                (1..12).collect { corner + point(random.nextGaussian(), random.nextGaussian()).times(reach) }
            }
        }

        expect:
        points.each { z ->
            def probe = new GeometryFactory().createPoint(new Coordinate(z.x(), z.y()))
            assert locator.region(z.x(), z.y()) == 1 + shapes.findIndexOf { it.contour.region().contains(probe) }
        }
    }

    def 'outside a cavity is the far region, and a screen has the same region on both sides'() {
        given:
        def screen = Piece.of(Shape.screen(point(0, -1), point(0, 1)).contour, 0, 0)
        def locator = new PointLocator(mesh(Piece.of(Shape.circle(2).contour.reversed(), 0, Piece.SOLID) + screen), Piece.SOLID)

        expect:
        [-3, -2 - 1e-12, -2, -1e-9, 1e-9, 2 - 1e-12, 9].collect { locator.region(it as double, 0) } == [-1, -1, 0, 0, 0, 0, -1]
    }

    def 'panels graded towards a point are no longer than eight times their distance from it'() {
        when:
        def graded = PanelDivision.towards(unitPanel(20), [new DoubleDoublePoint(0.4, 1e-9, 0, 0)])

        then:
        graded.spans.size() < 30
        graded.spans.every { it.to() - it.from() <= 8 * Math.max(1e-9, Math.max(it.from() - 0.4, 0.4 - it.to())) }
    }
}
