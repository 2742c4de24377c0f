// The journals beside this were written by release 0.2. They pin the hash of every kind of value that a script can hold.
import org.stratawave.*
import org.stratawave.script.Scenario

def plain = Medium.of(3, 0.5)
def layered = Profile.table([0, 1, 2] as double[], [complex(4, 0), complex(5, 0.5), complex(4, 0)], [2, 2, 2] as double[])
def box = polygon([0, 0], [2, 0], [2, 1], [0, 1])
def problem = Problem.of(plain.ground(hard)).obstacle(box, [soft, hard, impedance(2), hard]).source(-1, 1)
        .groundStretch(3, 4, soft).terrain(screen([5, 0], [6, 1], [7, 0])).tolerance(1e-3).method(lu).matrix(dense)
def solved = Problem.of(plain).obstacle(circle(1)).source(-3, 0).nodes(40).solve()
def values = [
        complex: complex(0, 2), point: box.corners[1], kind: solved.total.kind, method: gmres, matrix: compressed, view: geometry,
        circle: circle(2), box: box, screen: screen([0, 0], [1, 1]), arc: arc(0..1) { t -> [t, t*t] },
        soft: soft, impedance: impedance(complex(1, 2)), uniform: penetrable(wavenumber: 2, density: 3), graded: penetrable(energy: 4),
        normalised: impedance(Z: 4), porous: porous(resistivity: 2e5), model: Boundary.Porous.MIKI, air: air(humidity: 40),
        fluid: penetrable(speed: 1700, density: 2, dbPerWavelength: 0.5), glass: penetrable(index: 1.5),
        line: Wave.source(1, 2), plane: Wave.plane(0.5), angle: Wave.planeAtAngle(1).times(I), point3: Wave.pointSource(1, 2, 0),
        medium: plain, walled: plain.ground(soft, -1).surface(impedance(1), 2), profile: layered.above(complex(3, 0), 1),
        layered: Medium.of(layered.linearBeyond()), problem: problem, body: problem.bodies[0], stretch: problem.stretches[0],
        cavity: Problem.of(plain).cavity(circle(3)).obstacle(circle(1), penetrable(energy: 2)), solver: new Solver(),
        solution: solved, scattered: solved.scattered, grid: Grid.of(0, 1, 0, 2, 0.5), values: solved.total.on(Grid.of(2, 3, 0, 1, 0.5)),
        space: Problem.of(plain).pointSource(0, 0, 1).incident.atHeight(2), band: Band.thirds(100, 100)[0],
        rays: Rays.from(plain, 0, 1), region: Rays.Region.values()[0], series: linspace(0, 1, 3),
        execution: Execution.threads(1), losses: new Band.Losses([1d], [], 0, 3, [])]
study('values.csv', value: values.values().toList()) { record held: 1 }

acoustics frequency: 50, speed: [1500, 1490], depth: [0, 40], dbPerWavelength: 0.1
seabed speed: 1700, density: 1.8, dbPerWavelength: 0.5
surface soft
surface impedance(Z: 3), x: 5..<9
obstacle circle(2), at: [20, -20], boundary: penetrable(speed: 1600)
source 0, -10
study('values-sea.csv', value: [1]) { record held: 1 }

reset
optics wavelength: 0.5, index: 1.2, unit: 'um'
cavity circle(1)
boundaryData { x, y -> x }
solver gmres
study('values-light.csv', value: [1]) { record held: 1 }
