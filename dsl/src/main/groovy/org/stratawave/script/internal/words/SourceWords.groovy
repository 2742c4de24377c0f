package org.stratawave.script.internal.words

import static org.stratawave.script.internal.argument.Values.number
import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import org.stratawave.Spectrum
import org.stratawave.Wave
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.bands.BandRequest
import org.stratawave.script.internal.setup.Setup
import org.stratawave.value.Point

/** The words for what drives the field. */
@CompileStatic
class SourceWords {
    private static void add(Script script, Wave wave, Options options) {
        Wave scaled = options.has('amplitude') ? wave.times(Values.complex(options.get('amplitude'), 'amplitude')) : wave
        List<Wave> waves = options.has('pattern') ? BeamPatternOption.elements(sessionOf(script), scaled, options) : [scaled]
        options.finish(wave.position ? 'a source that has no pattern:' : 'a plane wave that has a horizontal wavenumber')
        sessionOf(script).change((Setup setup) -> waves.inject(setup) { Setup sum, Wave each -> sum.wave(each) })
    }

    static void source(Script script, Map options, Object... place) {
        Object given = place.length == 1 ? place[0] : place.toList()
        Point point = Values.point(given, 'the position of a source, as in source -20, -10,')
        add(script, Wave.source(point.x(), point.y()), new Options('source', options))
    }

    static void pointSource(Script script, Map options = [:], Object... place) {
        Object given = place.length == 1 ? place[0] : place.toList()
        double[] at = Values.triple(given, 'the position of a point source, as in pointSource 0, 2, 0,')
        add(script, Wave.pointSource(at[0], at[1], at[2]), new Options('pointSource', options))
    }

    static void lane(Script script, Map options = [:], Object... place) {
        Point point = Values.point(place.length == 1 ? place[0] : place.toList(), 'the position of a lane, as in lane -8, 0.05, power: 80,')
        Options named = new Options('lane', options)
        add(script, Wave.lane(point.x(), point.y(), BandRequest.spectrum(named.get('power'), 'power')), named)
    }

    static Object traffic(Object total) { Spectrum.traffic(number(total, "the traffic's A-weighted level")) }

    static Object getTraffic() { Spectrum.traffic(0) }

    static void planeWave(Script script, Map options, Object xi) {
        add(script, Wave.plane(number(xi, 'the horizontal wavenumber')), new Options('planeWave', options))
    }

    static void planeWave(Script script, Map options) {
        Options named = UnitWarnings.withAngle(sessionOf(script), new Options('planeWave', options), 'angle')
        double azimuth = UnitWarnings.withAngle(sessionOf(script), named, 'azimuth').number('azimuth', 0)
        add(script, Wave.planeAtAngle(named.number('angle'), azimuth), named)
    }

    static void beam(Script script, Map options) {
        Options named = UnitWarnings.withAngle(sessionOf(script), new Options('beam', options), 'angle')
        add(script, Wave.beam(named.point('at'), named.number('angle'), named.number('waist')), named)
    }

    static void guidedWave(Script script, Map options = [:], Object mode) {
        Options named = new Options('guidedWave', options)
        int number = Values.whole(mode, "the mode's number", 1, Integer.MAX_VALUE)
        add(script, named.flag('leftwards') ? Wave.guidedLeftwards(number) : Wave.guided(number), named)
    }

    static void boundaryData(Script script, Object values) {
        if (!(values instanceof Closure) || ((Closure) values).maximumNumberOfParameters != 2) {
            throw new IllegalArgumentException('boundaryData takes a function of x and y, as in boundaryData { x, y -> x*y }')
        }
        sessionOf(script).change((Setup setup) -> setup.data((Closure) values))
    }
}
