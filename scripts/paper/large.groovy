// Figure 9 and Table 2: the large scattering problem, with errors on a circle of radius 19.
obstacle < polar 15+3*cos(10*t) >
energy 65
source -30, -15
solver gmres
convergence nodes: [1200, 1600, 2000], points: (0..99).collect { k -> [19*cos(2*pi*k/100), 19*sin(2*pi*k/100)] }

nodes 2000
solve
plot 'large.png', x: -40..40, y: -80..40, step: 0.2, width: 700
