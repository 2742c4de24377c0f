// A shot under sea ice, heard 2 km away on an upright array. The water is cold at the top, so sound bends up into the ice.
depths = [0, 40, 80]
println "the water has ${round(soundSpeed(temperature: [-1.7, -1.2, 0.5], salinity: 33, depth: depths))} m/s"
acoustics frequency: 30, temperature: [-1.7, -1.2, 0.5], salinity: 33, depth: depths, absorption: seawater(temperature: -1)
ice thickness: 3
sediment 'silt', thickness: 5
seabed 'moraine'
pointSource 0, -30, 0
tolerance 1e-2
plot 'arctic.png', pulse(signal: ricker(30), from: [2000, -5], to: [2000, -75], count: 15, time: 1.25..1.9)
