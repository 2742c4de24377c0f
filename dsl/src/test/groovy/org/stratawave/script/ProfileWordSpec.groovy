package org.stratawave.script

import org.stratawave.value.Complex

class ProfileWordSpec extends ScriptSpecification {
    static final String SPEED = 'speed = { y -> 2*pi*50 / sqrt(medium.squaredWavenumber(y)) }\n'
    static final String WATER = "'t'\n50\n1\n'%s'\n0 0 100\n0 1500 /\n10 1490 /\n40 1505 /\n100 1520 /\n'R' 0\n"

    def 'a profile saved #how is read'() {
        given:
        file('c.csv').text = text

        expect:
        value(SPEED + "acoustics frequency: 50, speed: 'c.csv'${options}; [0, -100, -300].collect { speed(it).round(6) }") ==
                [1500, 1490, 1510]

        where:
        how                        | options         | text
        'with depths'              | ''              | 'Depth (m),Sound speed (m/s)\n0,1500\n100,1490\n300,1510\n'
        'upwards, speed first'     | ''              | 'speed;height\r\n1510,0;-300\r\n1490,0;-100\r\n1500,0;0\r\n'
        'in kilometres'            | ''              | 'depth [km]\tc [km/s]\n0\t1.5\n0.1\t1.49\n0.3\t1.51\n'
        'among other columns'      | ''              | 'dbar,depth,temperature,sound_speed\n1,0,9,1500\n101,100,6,1490\n302,300,5,1510\n'
        'with no header'           | ', depth: true' | '0 1500\n100 1490\n300 1510\n'
        'with none, and turned'    | ', depth: true' | '1500 0\n1490 100\n1510 300\n'
    }

    def 'a bad profile is refused with "#cause"'() {
        given:
        file('c.csv').text = text

        expect:
        run(script ?: "acoustics frequency: 50, speed: 'c.csv'").err.contains(cause)

        where:
        cause                               | text                                     | script
        'depths or heights'                 | '0 1500\n9 1490\n'                       | ''
        'line 4: the rows are out of'    | 'depth,c\n0,1500\n9,1490\n5,1491\n12,1' | ''
        'line 3: the sound speed must be'   | 'depth,c\n0,1500\n9,-1490\n12,1500\n'    | ''
        'line 3'                            | 'depth,c\n0,1500\n9,NaN\n12,1500\n'      | ''
        'equally long'                      | ''                                       | 'profile y: [0, 1, 2], k2: [1, 2]'
        'loss is positive'                  | ''                                       | 'energy 8 - 0.1*I'
        'negative absorption is gain'       | ''                                       | 'acoustics frequency: 9, speed: 9, dbPerMetre: -1'
        'no one gradient'                   | ''                                       | 'profile y: [0, 1], k2: [1, 2]; gradient 0'
    }

    def 'the interpolation #letter gives #expected m/s at 25 m'() {
        given:
        file('a.env').text = String.format(WATER, letter + 'VW')

        expect:
        (value(SPEED + "environment 'a.env'; speed(-25)") - expected).abs() < 1e-9

        where:
        letter | expected
        'N'    | Math.pow((Math.pow(1490, -2) + Math.pow(1505, -2)) / 2, -0.5)
        'C'    | 1497.5
        // Four rows make one cubic, here by Lagrange's formula.
        'S'    | 1500 * -16875 / 40000 + 1490 * 28125 / 27000 + 1505 * 28125 / 72000 + 1520 * -5625 / 540000
    }

    def 'the interpolation P does not overshoot its rows, as a spline does'() {
        expect:
        ['P', 'S'].collect { letter ->
            file('a.env').text = String.format(WATER, letter + 'VW')
            value(SPEED + "environment 'a.env'; (0..100).collect { speed(-it).round(9) }.with { min(it) >= 1490 && max(it) <= 1520 }")
        } == [true, false]
    }

    def 'an attenuation of #amount in the unit #unit is 0.001 nepers a metre, and carries over'() {
        given:
        file('a.env').text = "t\n\n50.0D0, junk\n1\n'NV${unit}'\n0 0 9 /\n0, 1.5+3, 0 , 2\n${amount} /\n9,,2*/\n'A' /\n9 /\n"

        expect:
        value("environment 'a.env'; [medium.squaredWavenumberIm(-20) / (2*2*pi*50/1500), medium.density(-20)]").with {
            (it[0] - 0.001).abs() < 1e-6 && it[1] == 2
        }

        where:
        unit | amount
        'N'  | 0.001
        'M'  | 0.008686
        'm'  | 0.008686
        'F'  | 0.17372
        'W'  | 0.26058
        'Q'  | 104.72
        'L'  | 0.0047746
    }

    def 'an environment is refused with "#cause"'() {
        given:
        file('a.env').text = String.format(WATER, 'CVW').replace(from, to)
        file('a.bty').text = "'LL'\n2\n0 100 1700 0 1.2 0.5 0\n1 90 1600 0 1.2 0.5 0\n"

        expect:
        run("environment 'a.env'").err.contains(cause)

        where:
        cause                        | from                  | to
        'line 7: a medium is solid'  | '1490 /'              | '1490 300 /'
        'line 5: the roughness'      | '0 0 100'             | '0 -0.5 100'
        'there is no file'           | "'R'"                 | "'F'"
        'changes with range'         | "'R'"                 | "'R~'"
        'further environments'       | "'R' 0\n"             | "'R' 0\n0 9\n" + String.format(WATER, 'CVW')
        'the file ends before'       | "100 1520 /\n'R' 0\n" | ''
        'line 8: the depths must'    | '40 1505'             | '4 1505'
        'must end with /'            | '1490 /'              | '1490 ! m/s'
    }

    def 'an environment with #to says "#remark"'() {
        given:
        file('a.env').text = String.format(WATER, 'CVW').replace(from, to)

        expect:
        run("environment 'a.env'").with { it.status == 0 && (it.out + it.err).contains(remark) }

        where:
        from    | to                 | remark
        'CVW'   | 'CVWt'             | "line 4: the letter 't' is not known"
        "'R'"   | "'R~'"             | 'no .bty file, so it is flat'
        'CVW'   | 'CVW  B'           | 'passed over: its list of frequencies'
        "'R' 0" | "'R' 0\n1400 2000" | 'passed over: the run after line 10'
    }

    def 'above its transition frequency a power law of loss is linear, also after a comma that starts a line'() {
        given: 'at four times the transition a square law has a quarter of its value'
        file('a.env').text = "t\n400\n1\n'CVm'\n0 0 9 2 100\n0 1500 0\n, 1 0.034744 /\n9 /\n'R' /\n"

        expect:
        Math.abs(value("environment 'a.env'; medium.squaredWavenumberIm(-2) / (2*2*pi*400/1500)") - 0.001) < 1e-6
    }

    def 'two speeds with #options give #count warning of an echo'() {
        expect:
        run("acoustics frequency: 500, speed: [343, 344], height: [0, 10]${options}\nsource 0, 1; total(50, 1); total(60, 1)")
                .err.count("beyond: 'constant'") == count

        where:
        options                  | count
        ''                       | 1
        ", beyond: 'linear'"     | 0
        ", beyond: 'constant'"   | 0
        '; surface soft, y: 9'   | 0
        ', dbPerMetre: 0.1'      | 0
    }

    def 'a metal takes in light only to its skin depth'() {
        when:
        def (near, deep) = value('''optics wavelength: 0.6, index: 1; source -2, 0; tolerance 1e-6
            obstacle circle(0.3), boundary: penetrable(index: 0.2 + 3*I); total([-0.3, -0.25], 0)''') as List<Complex>

        then:
        (Math.log(near.abs() / deep.abs()) / (0.05 * 3 * 2 * Math.PI / 0.6) - 1).abs() < 0.1
    }

    def 'the added attenuation #letter is #decibels dB/km at #frequency Hz, by #source'() {
        given:
        file('a.env').text = "t\n${frequency}\n1\n'NVW${letter}'\n${more}0 0 9 /\n0 1500 /\n9 1500 /\n'R' /\n"

        expect:
        (value("environment 'a.env'; medium.squaredWavenumberIm(-4) / (2*2*pi*${frequency}/1500) * 20000/log(10)") / decibels - 1)
                .abs() < within

        where:
        letter | frequency | more                   | decibels | within | source
        'F'    | 10_000    | '10 35 8 0\n'          | 0.9866   | 0.1    | "Ainslie and McColm's formula, which is within 10% of it"
        'B'    | 500       | '1\n0 9 500 5 0.04\n'  | 1        | 1e-3   | 'a₀Q² at resonance'
    }
}
