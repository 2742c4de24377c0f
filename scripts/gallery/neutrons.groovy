// Slow neutrons fall through a slit between two plates. They could rise to 150 µm, the turning line.
mass = 1.675e-27
weight = 9.81 * mass
quantum mass: mass, force: -weight, energy: weight * 150e-6, unit: 'um'
obstacle screen([-160, 0], [-12, 0])
obstacle screen([12, 0], [160, 0])
source 0, 110
plot 'neutrons.png', part: 'db', x: -200..200, y: -300..180, range: -60..-20, title: 'neutrons under gravity', width: 700
