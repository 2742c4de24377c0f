// Plots the time and memory that ScaleBenchmark measured. First: scripts/benchmark Scale -rf csv -rff scale.csv
rows = new File(param('results', 'scale.csv')).readLines().tail().collect { it.replace('"', '').split(',') }
scores = { name -> rows.findAll { it[0].endsWith(name) }.collectEntries { [it.last().toDouble(), it[4].toDouble()] } }
seconds = scores('.solve')
sizes = seconds.keySet().sort()
plot 'scale.png', sizes, [
        'memory (MB)': sizes.collect { scores(':megabytes')[it] },
        'solve (s)': sizes.collect { seconds[it] },
        'another wave (s)': sizes.collect { scores('.anotherWave')[it] },
        'a million points (s)': sizes.collect { scores('.picture')[it] },
], log: 'xy', xlabel: 'wavelengths across', ylabel: 'seconds or megabytes', width: 700
