// The journal beside this was written in format 1. Later versions must resume it without running a case.
def level(u) { abs(u) * scale }
scale = 2.5
def offset = [0, 3]
obstacle < polar 1 + 0.1*cos(3*t) >, boundary: impedance(2)
obstacle polygon([3, 0], [4, 0], [3, 1])
source -3, 0
tolerance 1e-6
study('stored.csv', E: [4, 5.5], name: ['a, b']) {
    energy E
    record u: total(offset), level: level(total(offset)), nodes: solution.nodes, good: true, note: "=${name}"
}
