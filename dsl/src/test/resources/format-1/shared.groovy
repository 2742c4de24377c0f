// Release 0.1 gave the first two cases one key, and so one result, in the journal beside this.
g = { k, x -> k*x }
study('shared.csv', f: [g.curry(2), g.curry(3), { x -> 4*x }]) { record v: f(1) }
