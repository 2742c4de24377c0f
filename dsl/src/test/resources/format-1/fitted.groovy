// Release 0.1 wrote the journal beside this. Its curve through these points was a slightly different one.
obstacle outline((0..<40).collect { [2*cos(it*pi/20), sin(it*pi/20)] })
source -4, 0
tolerance 1e-4
study('fitted.csv', E: [2, 3]) { energy E; record u: total(0, 3).abs() }
