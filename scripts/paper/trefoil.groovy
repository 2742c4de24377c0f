// The interior problem of §5.1, which has an exact solution.
trefoil = < polar 5+1.5*cos(3*t) >
def exact(x, y) { cos(sqrt(10)*x) * airyAi(-y) }

cavity trefoil
energy 10
boundaryData { x, y -> exact(x, y) }
