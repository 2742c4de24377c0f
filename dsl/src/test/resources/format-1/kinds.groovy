// Release 0.1 wrote the journal beside this, with values of every kind that it hashed in a way of its own.
class Box { double k }
acoustics frequency: 100, speed: [340, 350], height: [0, 20]
obstacle circle(1), boundary: penetrable(speed: 400)
obstacle screen([3, 0], [4, 1])
planeWave 0.5, amplitude: 2i
nodes 120
solver lu
kept = [solve, total, medium, grid(x: 0..1, y: 0..1, step: 1), rays(0, 0), hard, impedance(1 + I), penetrable(energy: 2, density: 3),
        phi(1, 1, 0, 0), new Random(1), new Box(k: 2), 1..3, 5L, true, { k, x -> k*x }.curry(param('k', 2))]
study('kinds.csv', shape: [circle(1), ellipse(1, 2)], at: [[0, 1]]) {
    record v: kept.last()(kept.size()) + new File('kinds.txt').text.toInteger()
}
