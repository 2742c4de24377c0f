// The journal beside this was written in format 2. Later versions must resume it without running a case.
class Units { static double scale = 1.5 }
def twice(u) { 2*u }
def offset = [0, 3]
times = { k, x -> k*x }.curry(3)
study('stored.csv', E: [2, 3.0], name: ['a, b']) {
    record v: (twice(times(E)) + offset[1]*E)*Units.scale*new File('stored.txt').text.toInteger()*param('k', 1)
}
