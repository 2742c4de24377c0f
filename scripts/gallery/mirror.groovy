// Slow neutrons leave a point 40 µm above a mirror, and bounce along it. They could rise to 60 µm, the turning line.
mass = 1.675e-27
weight = 9.81 * mass
quantum mass: mass, force: -weight, energy: weight * 60e-6, unit: 'um'
ground soft
source 0, 40
plot 'mirror.png', part: 'abs', x: -30..400, y: -6..80, rays: 6, title: 'neutrons bouncing on a mirror', width: 900
