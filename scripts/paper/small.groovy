// Figure 8 and Table 1: the small scattering problem, with errors on a circle of radius 12.
obstacle < polar 9+2*sin(5*t) >
energy 20
source -20, -10
solver gmres
convergence nodes: [200, 300, 400, 500], points: (0..99).collect { k -> [12*cos(2*pi*k/100), 12*sin(2*pi*k/100)] }

nodes 500
solve
plot 'small.png', x: -30..30, y: -25..30, width: 700
