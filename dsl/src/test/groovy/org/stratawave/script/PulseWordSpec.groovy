package org.stratawave.script

import javax.imageio.ImageIO
import javax.sound.sampled.AudioSystem

class PulseWordSpec extends ScriptSpecification {
    /** A receiver at 150 m gets the signal itself, 0.1 s later. */
    static final String FREE = 'acoustics frequency: 50, speed: 1500; pointSource 0, 0, 0, amplitude: 600*pi; tolerance 1e-5\n'
    static final String WHERE = 'at: [phone: [150, 0]], time: 0..0.3, step: 0.002'
    static final String BELL = '{ t -> exp(-((t - 0.05)/0.01)**2) }'

    static double bell(t) { Math.exp(-((t - 0.05) / 0.01)**2) }

    def 'a signal may be #name'() {
        given:
        file('s.csv').text = 'time (ms);level\n' + (0..60).collect { "${2 * it};${bell(it / 500)}".replace('.', ',') }.join('\n')

        when:
        def heard = value(FREE + "${before}; pulse(signal: ${signal}, ${WHERE})")

        then:
        heard.size() == 151
        heard.every { (it.phone - scale * bell(it.time - delay)).abs() < 2e-5 }

        where:
        name         | before                                      | signal                                                  | scale | delay
        'a formula'  | ''                                          | BELL                                                    | 1     | 0.1
        'two lists'  | 'ts = linspace(0, 0.1, 51)'                 | "[ts, ts.collect(${BELL})]"                             | 1     | 0.1
        'a table'    | ''                                          | "'s.csv'"                                               | 1     | 0.1
        'a WAV file' | "pulse('s.wav', signal: ${BELL}, ${WHERE})" | "'s.wav'"                                               | 0.9   | 0.2
    }

    def 'it gives the peak between the times, and the exposure'() {
        when:
        def heard = value(FREE + 'pulse(signal: ricker(50), at: [phone: [150, 0]], time: 0..0.3, step: 0.007)')

        then:
        heard.peakLevel.phone.abs() < 1e-3
        (heard.exposure.phone / (0.75 / (50 * Math.sqrt(2 * Math.PI))) - 1).abs() < 1e-4
    }

    def 'a level is that at a metre, in any unit of length'() {
        expect:
        (value("""acoustics frequency: 50, speed: 1500, unit: 'km'; pointSource 0, 0, 0; tolerance 1e-4
            pulse(signal: { t -> 7*exp(-(100*t)**2) }, level: 200, at: [a: [0.1, 0]], time: 0..0.1).peakLevel.a""") - 160).abs() < 0.01
    }

    def 'it resumes from its journal, and a changed scene is not mixed with it'() {
        given:
        def script = FREE + "pulse('p.csv', signal: ricker(50), ${WHERE})"
        run(script)
        def (table, journal) = [file('p.csv').text, file('p.csv.journal').readLines()]
        file('p.csv').delete()
        file('p.csv.journal').text = journal.take(5).join('\n') + '\n'

        expect:
        run(script).subMap('status', 'err') == [status: 0, err: '']
        file('p.csv').text == table && table.startsWith('time,phone\n0.0,')
        file('p.csv.journal').readLines().size() == journal.size()
        run('ground hard, y: -9; ' + script).err.contains('out of date')
    }

    def 'it draws a trace, a stack and an animation, and writes a channel for each receiver'() {
        when:
        def result = run(FREE + """tolerance 1e-2
            row = pulse(signal: ricker(50), from: [100, 0], to: [200, 0], count: 3, time: 0..0.2)
            plot 'stack.svg', row; plot 'one.svg', row, y: 'x=150 y=0'; export 'row.wav', row
            map = pulse('map.csv', signal: ricker(50), at: grid(x: 50..150, y: -20..20, step: 10), time: 0..0.2)
            plot 'map.gif', map, frames: 3, width: 200; plot 'level.svg', map; plot 'moment.svg', map, time: 0.1
            assert abs(map.at(0.1)[32] - 1) < 0.02 && abs(map.peakLevel[32]) < 1""")
        def reader = ImageIO.getImageReadersByFormatName('gif').next()
        reader.input = ImageIO.createImageInputStream(file('map.gif'))

        then:
        result.subMap('status', 'err') == [status: 0, err: '']
        reader.getNumImages(true) == 3
        AudioSystem.getAudioFileFormat(file('row.wav')).format.channels == 3
        file('map.csv').readLines().with { [it[0], it.size()] } == ['x_m,y_m,peak_db,exposure_db', 56]
        [stack: 'x (m)', one: 'pulse at x=150 y=0', level: 'exposure level', moment: 't = 0.1 s']
                .every { name, text -> file(name + '.svg').getText('UTF-8').contains(text) }
    }

    def '#call says #cause'() {
        expect:
        run(FREE + call).err.contains(cause)

        where:
        call                                                                     | cause
        "pulse(signal: { t -> sin(300*t) }, ${WHERE})"                           | 'taken as zero before t = 0'
        "pulse(signal: [0: 1, 0.02: 1], ${WHERE})"                               | 'the signal is not smooth'
        'pulse(signal: ricker(50), at: [1500, 0], time: 0..0.2)'                 | 'hardly anything has arrived'
        "pulse(signal: { t -> 0 }, ${WHERE})"                                    | 'the signal is zero'
        "pulse(signal: 5, ${WHERE})"                                             | 'signal must be ricker'
        "pulse('p.gif', signal: ricker(50), ${WHERE})"                           | 'shows a pulse on a grid'
        'pulse(signal: ricker(50), at: [0, 0], time: 0..0.2)'                    | 'no field at the receiver'
        'pulse(signal: ricker(50), at: [time: [9, 0]], time: 0..0.2)'            | "already has 'time'"
        "pulse('p.wav', signal: ricker(50), at: [9, 0], time: 0..1, step: 0.003)" | 'whole number of samples'
        "energy 5; pulse(signal: ricker(50), ${WHERE})"                          | 'give the medium by acoustics alone'
    }
}
