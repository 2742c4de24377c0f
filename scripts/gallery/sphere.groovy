// A hard sphere under gravity. The waves of a point source meet it directly, and again from the turning line beneath.
energy 10
obstacle sphere(4), at: [0, -2, 0], boundary: hard
pointSource -12, -4, 0
tolerance 1e-4
plot 'sphere.png', x: -18..18, y: -13..11, part: 'db'
