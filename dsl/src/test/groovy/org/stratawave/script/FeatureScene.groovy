package org.stratawave.script

/**
 * A small scene that has some features, as a script. It leaves its answers in the map `out`, as moduli that depend neither on the unit
 * of length nor on a shift or a reflection in x. The water runs from y = −10 m to 0, and its wavelength is about 6 m.
 */
class FeatureScene {
    static final List<String> MEDIA =
            'gradient profile loss ranges H ground surface seabed solid ice stretch terrain step bathymetry altimetry'.tokenize()
    static final List<String> BODIES = 'body screen penetrable graded cavity revolved'.tokenize()
    static final List<String> WAVES = 'source pointSource lane planeWave beam guidedWave boundaryData'.tokenize()
    static final List<String> ANSWERS = '''field flux farField crossSection targetStrength modePowers transmissionLoss incoherent
            insertionLoss bands pulse modes resonances guidedModes plot study'''.tokenize()
    static final List<String> ALL = MEDIA + BODIES + WAVES + ANSWERS

    /** Where a feature has none of the first list, it is given the second. */
    static final Map<String, List<List<String>>> NEEDS = [
            modes         : [[['cavity'], ['cavity']]],
            targetStrength: [[BODIES, ['revolved']]],
            crossSection  : [[WAVES, ['planeWave']], [BODIES, ['body']]],
            modePowers    : [[WAVES, ['guidedWave']], [BODIES, ['body']]],
            farField      : [[BODIES, ['body']]],
            insertionLoss : [[BODIES - 'cavity', ['body']]],
            resonances    : [[['penetrable'], ['penetrable']]],
            boundaryData  : [[BODIES, ['body']]],
            lane          : [[ANSWERS, ['bands']]],
            guidedWave    : [[['profile'], ['profile']]],
            incoherent    : [[['profile'], ['profile']]],
            guidedModes   : [[['profile'], ['profile']]],
            stretch       : [[['ground'], ['ground']]],
            terrain       : [[['ground'], ['ground']]],
            step          : [[['ground'], ['ground']]],
            bathymetry    : [[['ground', 'seabed', 'solid'], ['seabed']]],
            altimetry     : [[['surface'], ['surface']]],
    ]

    Set<String> features
    double tolerance = 1e-3

    /** With a seed, the sizes, places and conditions are random. */
    Long seed

    /** The same scene in centimetres, reflected and shifted. */
    boolean changed

    /** With the source and the first receiver exchanged. */
    boolean exchanged

    /** With images in place of the surface. */
    boolean imaged

    private Random random
    private List<String> lines

    /** With whatever else those need. */
    static Set<String> completed(Collection<String> given) {
        Set<String> all = given.toSet()
        if (all.containsAll(['farField', 'pointSource']) && all.disjoint(BODIES)) {
            all << 'revolved'
        }
        2.times {
            NEEDS.findAll { it.key in all }.values()*.each { anyOf, added -> all.addAll(all.disjoint(anyOf) ? added : []) }
        }
        if (all.disjoint(WAVES)) {
            all << ('revolved' in all ? 'pointSource' : 'source')
        }
        all.disjoint(ANSWERS) ? all + 'field' : all
    }

    boolean has(String... any) { !features.disjoint(any.toList()) }

    /** What is asked for may be that of the first profile, which a reflection would change. */
    private int getSide() { changed && !(has('ranges') && has('guidedModes', 'insertionLoss')) ? -1 : 1 }

    /** Whether waves from afar come down (1), or must come up (−1). */
    private int getFromAbove() { has('surface', 'ice') && !has('ground', 'solid') ? -1 : 1 }

    private double getUnit() { changed ? 100 : 1 }

    /** With loss, some answers are referred to the origin. */
    private double getShift() { changed && !has('modePowers') && !(has('loss', 'seabed') && has('farField', 'planeWave')) ? 730 : 0 }

    private double x(Number metres) { side * unit * metres + shift }

    private double size(Number metres) { unit * metres }

    private List<Double> point(Number across, Number up) { [x(across), size(up)] }

    private double angle(Number radians) { side > 0 ? radians : Math.PI - radians }

    private double about(Number usual, Number spread) { seed == null ? usual : usual + spread * (2 * random.nextDouble() - 1) }

    private String oneOf(String... choices) { seed == null ? choices[0] : choices[random.nextInt(choices.length)] }

    private String condition(String usual) { has('boundaryData') ? 'soft' : oneOf(usual, 'soft', 'hard', 'impedance(Z: 2 + I)') }

    private void add(String feature, Closure statement) {
        if (has(feature)) {
            lines << statement().toString()
        }
    }

    String getScript() {
        random = new Random(seed ?: 0)
        lines = ["tolerance ${tolerance}", 'out = [:]'] + ['no surface', 'scalar', 'depth', 'profile'].collect { "intended '${it}'" }
        addMedium()
        addWalls()
        long forBodies = random.nextLong()
        (imaged ? [1, -1] : [1]).each {
            random = new Random(forBodies)
            addBodies(it)
        }
        List<List<Double>> places = [[about(-5, 0.5), about(-4.3, 1)], [about(5.5, 0.5), about(-6, 1)], [about(1, 3), about(-1.5, 0.2)]]
        addWaves(places[exchanged ? 1 : 0])
        addAnswers(places[exchanged ? 0 : 1], places[2])
        lines.join('\n')
    }

    /** The sound speed by height, or one row if it is uniform. Light's profile has jumps, since a body cannot be where it is graded. */
    private List<List<Number>> rows() {
        double slow = about(1350, 80)
        if (has('profile')) {
            return [has('H') ? [-8, -8, -2, -2] : [-9, -6, -4, -1], [1500, slow, slow, has('gradient') ? 1600 : 1500]].transpose()
        }
        List<Integer> heights = has('ranges') ? [-9, -7, -5, -3, -1] : has('gradient') ? [-9, -1] : [0]
        heights.collect { [it, has('gradient') ? 1500 / Math.sqrt(1 - 0.015 * (it + 9)) : 1500] }
    }

    private void addMedium() {
        double tone = Math.exp(about(0, 0.7))
        def (heights, speeds) = rows().transpose()
        def others = speeds.indexed().collect { k, speed -> k == speeds.size() - 3 ? 1.1 * speed : speed }
        def profiles = [speeds, others].collect { all ->
            all.collect { has('H') ? "${1500 / it}${has('loss') ? ' + 0.01*I' : ''}" : it }.with { it.size() > 1 ? it : it[0] }
        }
        List<String> parts = [
                has('H') ? "optics wavelength: ${size(6 / tone)}, polarisation: 'H'" : "acoustics frequency: ${250 * tone}",
                "${has('H') ? 'index' : 'speed'}: ${has('ranges') ? profiles[side > 0 ? 0..1 : 1..0] : profiles[0]}",
                has('ranges') ? "range: ${[x(-3), x(3)].sort()}" : '',
                heights.size() > 1 ? "height: ${heights.collect { size(it) }}, beyond: '${has('gradient') ? 'linear' : 'constant'}'" : '',
                has('loss') && !has('H') ? 'dbPerWavelength: 0.3, dbPerMetre: 0.02' : '',
                "unit: '${changed ? 'cm' : 'm'}'"]
        lines << parts.grep().join(', ')
    }

    private void addWalls() {
        // Under a seabed the ground is the base of a layer.
        double floor = has('seabed', 'solid') ? -13 : -10
        add('seabed') {
            (has('solid') ? "sediment thickness: ${size(1.5)}," : 'seabed') +
                    " depth: ${size(10)}, speed: ${about(1700, 100)}, density: 1.8, dbPerWavelength: 0.5"
        }
        add('solid') {
            "seabed ${has('seabed') ? '' : "depth: ${size(10)}, "}speed: 3000, shearSpeed: ${about(1700, 400)}, density: 2.4, " +
                    'dbPerWavelength: 0.2, shearDbPerWavelength: 0.5'
        }
        add('ice') { "ice thickness: ${size(about(1, 0.5))}" }
        add('ground') { "ground ${has('solid', 'crossSection') ? 'hard' : condition('impedance(Z: 3 + I)')}, y: ${size(floor)}" }
        if (!imaged) {
            add('surface') { "surface soft, y: ${size(has('ice') ? 2 : 0)}" }
        }
        add('stretch') { "ground impedance(Z: 1.5), x: ${[x(about(-3, 1)), x(about(0, 1))].sort().join('..')}" }
        add('terrain') {
            def rises = [[-4, 0], [-2.5, about(-0.7, 0.3)], [-1, about(0.7, 0.3)], [0.5, 0]]
            "terrain(${rises.collect { across, rise -> point(across, floor + rise) }})"
        }
        add('step') { "terrain(${[point(1, floor), point(about(3, 1), floor + about(0.8, 0.4))]})" }
        add('bathymetry') { section('bathymetry', [[-2, 10], [about(2, 1), about(9.2, 0.4)]]) }
        add('altimetry') { section('altimetry', [[-2, 0], [about(0, 1), about(0.6, 0.3)], [2, 0]]) }
    }

    private String section(String word, List<List<Number>> rows) {
        List<List<Double>> ascending = rows.collect { point(*it) }.sort { it[0] }
        "${word} range: ${ascending*.first()}, depth: ${ascending*.last()}"
    }

    /** How far to lift a body that spans some heights: not at all, or to rest on, cross or hang from a wall or an interface. */
    private double lift(Number bottom, Number top) {
        List<Double> lifts = [0, -10 - bottom, -10 - (bottom + top) / 2, -6 - bottom, -top, -0.4 * (bottom + top) - 0.1 * bottom]
        seed == null || has('flux', 'cavity') ? 0 : lifts[random.nextInt(lifts.size())]
    }

    private String inside(Number speed) { has('H') ? "index: ${1500 / speed}" : "speed: ${speed}, density: ${oneOf('1.5', '1', '0.4')}" }

    /** As they are (1), or their images in the surface (−1). */
    private void addBodies(int up) {
        def corners = { List<List<Number>> all ->
            double by = lift(all*.last().min(), all*.last().max())
            all.collect { point(it[0] + about(0, 0.3), up * (it[1] + by)) }
        }
        def centre = { Number across, Number height, Number radius ->
            point(about(across, 0.7), up * (height + lift(height - radius, height + radius)))
        }
        add('body') { "obstacle polygon(${corners([[-2, -4], [-0.8, -4], [-1.2, -2.8]])}), boundary: ${condition('hard')}" }
        add('screen') { "obstacle screen(${corners([[2.8, -7], [3.2, -4.5]])}), boundary: ${condition('hard')}" }
        add('penetrable') {
            // Its resonances are in the ranges that are searched.
            "obstacle circle(${size(1.2)}), at: ${centre(0.6, -4.9, 1.2)}, " +
                    "boundary: penetrable(${inside(has('resonances') ? 400 : about(900, 400))})"
        }
        add('graded') {
            List<Double> at = centre(-1, -6.5, 1)
            "obstacle circle(${size(1)}), at: ${at}, boundary: " +
                    "penetrable(${has('H') ? 'index' : 'speed'}: { x, y -> 1200 + ${side * 200 / unit}*(x - ${at[0]}) })"
        }
        add('cavity') {
            "cavity ellipse(${size(about(7.8, 0.2))}, ${size(4.7)}), at: ${point(0, -5)}, boundary: " +
                    (has('modes', 'boundaryData') ? 'soft' : 'impedance(Z: 2)')
        }
        add('revolved') {
            def section = [[0, -0.8], [0.7, -0.8], [0.6, 0.8], [0, 0.8]].collect { radius, height -> [size(radius), size(up * height)] }
            "obstacle ${oneOf("sphere(${size(0.8)})", "revolved(${section})")}, at: ${centre(0, -7, 0.8) + size(0.5)}, boundary: " +
                    oneOf('hard', 'soft', "penetrable(${inside(1000)})")
        }
    }

    private void addWaves(List<Double> source) {
        (imaged ? [1, -1] : [1]).each { up ->
            String place = point(source[0], up * source[1]).join(', ')
            // A source's field is over the density at its place.
            String strength = "${up}*medium.density(${size(source[1])})"
            add('source') { "source ${place}, amplitude: ${strength}" }
            add('pointSource') { "pointSource ${place}, ${size(exchanged ? 1 : 0)}, amplitude: ${unit}*${strength}" }
        }
        add('lane') { "lane ${point(*source).join(', ')}, power: 80" }
        double falling = about(-0.9, 0.4) * fromAbove
        add('planeWave') {
            // Its phase is zero at the origin, which has moved.
            double far = size(30 * fromAbove)
            String wavenumber = "sqrt(complex(medium.squaredWavenumber(${far}), medium.squaredWavenumberIm(${far})))"
            has('gradient')
                    ? "planeWave ${side * 0.5 / unit}, amplitude: exp(-I*${side * 0.5 / unit * shift})"
                    : "planeWave angle: ${angle(falling)}, amplitude: exp(-I*${wavenumber}*${Math.cos(angle(falling)) * shift})"
        }
        add('beam') { "beam at: ${point(-3, fromAbove > 0 ? -0.5 : -9.5)}, angle: ${angle(falling)}, waist: ${size(6)}" }
        add('guidedWave') {
            "guidedWave 1, leftwards: ${side < 0}, amplitude: ${Math.sqrt(unit)}*exp(-I*guidedModes[0].wavenumber*${side * shift})"
        }
        add('boundaryData') { "boundaryData { x, y -> cos(${0.5 * side / unit}*(x - ${shift}) + y/${unit}) }" }
    }

    private void addAnswers(List<Double> first, List<Double> second) {
        List<List<Double>> both = [first, second].collect { point(*it) + (has('pointSource') ? [size(exchanged ? 0 : 1)] : []) }
        double perLength = has('revolved') ? unit : Math.sqrt(unit)
        add('field') { "out.field = total(${both})*.abs(); out.first = total(${both})[0]" }
        if (exchanged || imaged) {
            return
        }
        add('flux') { "out.flux = [flux(circle(${size(3.6)}).translate(${point(0.5, -5.2).join(', ')})), total(${both})[0].abs()**2]" }
        add('farField') { "out.farField = farField(${[1.0, 2.3].collect { angle(it * fromAbove) }}).collect { it.abs()/${perLength} }" }
        add('crossSection') { "out.crossSection = [crossSection.scattering, crossSection.extinction].collect { it/${perLength**2} }" }
        add('targetStrength') { "out.echo = [10**(targetStrength(elevation: ${0.7 * fromAbove}, azimuth: ${angle(0)})/20)]" }
        add('modePowers') { 'out.modePowers = modePowers.with { [it.transmitted[0], it.reflected[0]] }' }
        String fromLoss = "collect { 10**(-it/20)/${has('pointSource') ? unit : 1} }", loss = "transmissionLoss(${both}, reference: ${unit}"
        add('transmissionLoss') { "out.loss = ${loss}).${fromLoss}; out.mean = ${loss}, over: ${size(1)}).${fromLoss}" }
        add('incoherent') { "out.incoherent = ${loss}, coherent: false).${fromLoss}" }
        add('insertionLoss') { "out.insertion = insertionLoss(${both}).collect { 10**(-it/20) }" }
        add('bands') {
            "heard = bands(thirds: 250, at: [a: ${both[0]}, b: ${both[1]}], frequencies: 1${has('lane') ? '' : ", reference: ${unit}"})\n" +
                    "out.bands = [heard.a[0], heard.b[0]].collect { 10**(${has('lane') ? '' : '-'}it/20)/${has('pointSource') ? unit : 1} }"
        }
        add('pulse') { "out.pulse = pulse(signal: ricker(60), at: [a: ${both[0]}], time: 0..0.02, step: 0.002).a" }
        add('modes') { "out.modes = modes(${0.05 / unit**2}..${0.55 / unit**2}).collect { it.energy*${unit**2} }" }
        add('resonances') {
            String range = has('H') ? "${size(5.2)}..${size(6.4)}" : '175..215'
            "out.resonances = resonances(${range}).findAll { it.Q > 20 }.collect { it.value.abs()/${has('H') ? unit : 1} }"
        }
        add('guidedModes') { "out.guidedModes = guidedModes.take(1).collect { it.wavenumber.abs()*${unit} }" }
        add('plot') {
            String window = "x: ${[x(-7), x(7)].sort().join('..')}, y: ${size(-11)}..${size(1)}, step: ${size(1)}"
            "plot 'field.png', ${window}, width: 300; export 'field.npz', ${window}"
        }
        String recorded = has('lane') ? "bands(thirds: 250, at: [a: ${both[0]}], frequencies: 1).a[0]" : "total(${both})[0].abs()"
        add('study') { "out.study = study('cases-${unit}.csv', n: [1]) { record u: ${recorded} }.u" }
    }
}
