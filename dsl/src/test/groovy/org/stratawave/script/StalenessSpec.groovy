package org.stratawave.script

import java.util.function.DoubleUnaryOperator
import org.stratawave.script.internal.file.Hash
import org.stratawave.script.internal.journal.Journal
import spock.lang.Tag

/** A study never keeps a row that its script would no longer give, and keeps every row that it would. */
class StalenessSpec extends ScriptSpecification {
    static final String SPLINE = 'new org.apache.commons.math3.analysis.interpolation.LinearInterpolator()'
    static final String SEA = 'acoustics frequency: 50, speed: [1500, 1490, 1495], depth: [0, 9, 20]; '
    static final String DISH = 'cavity circle(1); energy 1; tolerance 1e-6; '

    /** With V standing for a number. */
    Map runWith(int number, String before, String result) {
        run("${before}\nprintln 'out ' + study('s.csv', a: [1]) { record out: ${result} }.out[0]".replaceAll(/\bV\b/, "${number}"))
    }

    def 'a change is seen through a class, a closure and a loaded file'() {
        given:
        file('uses.groovy').text = 'g(2)'
        def before = 'class C { static k; def f(g) { g(k) } }; C.k = V; g = { m, x -> m*x }.curry(2).memoize()'
        def result = "g(new C().f(g)) + load('uses.groovy')"

        expect:
        runWith(2, before, result).with { err == '' && out.contains('out 12') }
        runWith(2, before, result).out.contains('0 run now')
        runWith(3, before, result).err.contains('out of date')
    }

    @Tag('sweep')
    def 'a change is seen in #result after #before'() {
        given:
        file('uses.groovy').text = '2*k'

        expect:
        runWith(2, before, result).subMap('status', 'err') == [status: 0, err: '']
        runWith(2, before, result).out.contains('0 run now')
        runWith(3, before, result).err.contains('out of date')

        where:
        before                                                                   | result
        'f = { k, x -> k*x }.curry(V)'                                           | 'f(a)'
        'f = { x -> x } >> { x -> V*x }'                                         | 'f(a)'
        'k = V; f = { x -> k*x }.memoize()'                                      | 'f(a)'
        'k = V; f = { x -> k*x }.memoizeAtMost(5); f(1); k = 0'                  | 'f(a)'
        'def k = V; f = { x -> k*x }.memoizeBetween(1, 5).trampoline()'          | 'f(a)'
        '@groovy.transform.Memoized def f(x) { k*x }; k = V'                     | 'f(a)'
        'f = [V, 1].&get'                                                        | 'f(0)'
        'def g(x) { k*x }; k = V; f = this.&g'                                   | 'f(a)'
        'f = { k }; f.delegate = [k: V]'                                         | 'f()'
        'f = { -> V } as java.util.function.IntSupplier'                         | 'f.asInt'
        "f = ${SPLINE}.interpolate([0, 1] as double[], [0, V] as double[])"      | 'f.value(1d)'
        'm = [:].withDefault { V }'                                              | 'm.any1'
        'e = new Expando(k: V)'                                                  | 'e.k'
        'n = new java.util.concurrent.atomic.AtomicReference([V])'               | 'n.get()[0]'
        'r = new Random(V)'                                                      | 'r.nextInt()'
        'l = [V]; l << l'                                                        | 'l[0]'
        'class C { static double k }; C.k = V'                                   | 'C.k'
        'class B { static k }; class C extends B { }; B.k = V'                   | 'new C().k'
        'class C { static class D { static k }; def f() { D.k } }; C.D.k = V'    | 'new C().f()'
        'class C { transient k }; c = new C(k: V)'                               | 'c.k'
        'trait T { def f() { V } }; class C implements T { }; c = new C()'       | 'c.f()'
        'enum K { A(V); final k; K(k) { this.k = k } }; c = K.A'                 | 'c.k'
        'record R(int k) { }; r = new R(V)'                                      | 'r.k()'
        'def g() { V }; o = new Object() { def f() { g() } }'                    | 'o.f()'
        'def getK() { V }'                                                       | 'k'
        'def propertyMissing(String name) { V }'                                 | 'k'
        '@groovy.transform.Field k = V'                                          | 'k'
        '@groovy.transform.Field static k = V; static f() { k }'                 | 'f()'
        'def f(x = k) { x }; k = V'                                              | 'f()'
        'k = V'                                                                  | '"${[1].sum { it } * k}"'
        'k = V'                                                                  | '(a > 0 ?\nk : 0)'
        'k = V'                                                                  | "binding['k']"
        'k = V'                                                                  | 'binding.variables.values().sum()'
        'k1 = V'                                                                 | 'this."k$a"'
        'def f1() { V }'                                                         | '"f$a"()'
        'k = V'                                                                  | "load('uses.groovy')"
        'k = V; s = "${-> k}"'                                                   | 's.toString()'
        "System.setProperty('stratawave.test', 'V')"                             | "System.getProperty('stratawave.test')"
        'g = grid(x: 0..1, y: 0..(1 + V*1e-9), step: 0.5 + V*1e-10)'             | 'g.y(1)'
        'energy V; r = rays(0, 0); reset'                                        | 'r.caustic(0)'
        DISH + 'k = V; boundaryData { x, y -> k }; u = total; reset; k = 0'      | 'u.at(0, 0).re'
        DISH + 'source 0, 0; nodes 20*V; u = total; reset'                       | 'u.at(0, 0.5).re'
        'cavity circle(1); gradient 0; tolerance 1e-4; m = modes(14..15)[V - 2]' | 'm.field.at(0.3, 0.1).re'
    }

    @Tag('sweep')
    def 'a zero that is given differs from none: #second'() {
        given:
        def study = "; study('s.csv', a: [1]) { record out: a }"

        expect:
        run(first + study).err == ''
        run(second + study).err.contains('out of date')

        where:
        first                        | second
        'energy 5; source 0, 2'      | 'energy 5; pointSource 0, 2, 0'
        SEA + 'seabed speed: 1700'   | SEA + 'seabed speed: 1700, depth: 0'
    }

    def 'a change of an import is seen'() {
        given:
        def script = "import static java.lang.Math.sin as f\nstudy('s.csv', a: [1]) { record out: f(a) }"
        run(script)

        expect:
        run(script.replace('sin', 'cos')).err.contains("the study's code changed")
    }

    @Tag('sweep')
    def 'a change of a file is seen in #result'() {
        given:
        def before = "import java.nio.file.*; f = new File('in/k.txt'); name = f.absolutePath"
        file('in').mkdir()
        file('in/k.txt').text = '2'

        expect:
        runWith(0, before, result).subMap('status', 'err') == [status: 0, err: '']
        runWith(0, before, result).out.contains('0 run now')

        when:
        file('in/k.txt').text = '30'
        file('in/more.txt').text = ''

        then:
        runWith(0, before, result).err =~ /because the (file|folder) in\S* changed/

        where:
        result << ['f?.text', '[f]*.text[0]', '[f].text[0]', '[f]*.readLines()[0][0]', 'f.with { text }', 'f.collect { it }[0]',
                   '(f as String[])[0]', 'f.length()', 'new Scanner(f).nextInt()', 'new FileReader(name).readLine()',
                   'Files.lines(Path.of(name)).findFirst().get()', "new RandomAccessFile(name, 'r').read()",
                   "new File(f.parentFile, 'more.txt').exists()", 'f.parentFile.list().length',
                   "org.apache.commons.io.FileUtils.readFileToString(f, 'UTF-8')"]
    }

    def 'a change of the environment is seen in #result'() {
        given:
        runWith(0, '', result)

        expect:
        runWith(0, '', result).out.contains('0 run now')

        when: 'the journal is as from a run with another PATH, since a process cannot change its own'
        Journal.open(folder.resolve('s.csv.journal'), 's.csv') { }.withCloseable { journal ->
            def record = journal.read().find { it[0] == 'case' }
            journal.append(record.collect { it == Hash.of(System.getenv('PATH')) ? Hash.of('/other') : it }, true)
        }

        then:
        runWith(0, '', result).err.contains('the environment variable PATH changed')

        where:
        result << ["System.getenv('PATH')", 'System.env.PATH', "System.getenv()['PA' + 'TH']"]
    }

    def 'a script of the same name in another folder has its own files'() {
        given:
        ['a', 'b'].each { name ->
            file(name).mkdir()
            file("${name}/s.groovy").text = "study('s.csv', n: 1) { record v: load('v.groovy') }"
            file("${name}/v.groovy").text = "'${name}'"
        }

        expect:
        command(['run', 'a/s.groovy']).status == 0
        command(['run', 'b/s.groovy']).err.contains('the file v.groovy changed')
    }

    @Tag('sweep')
    def 'what cases write, as by #action, does not put them out of date'() {
        given:
        def script = "notes = new File('notes.txt'); out = new PrintWriter(new File('out.txt')); study('s.csv', n: 1..3) { ${action} }"
        run(script, '--threads', '1')

        expect:
        run(script).with { it.err == '' && it.out.contains('0 run now') }

        where:
        action << ['if (!notes.exists()) { notes.text = "n" }; notes << n', 'if (n == 1) { notes.append(n) } else { notes.write("$n") }',
                   'new FileWriter(notes, n > 1).withCloseable { it << n }', 'out.println(n)', "record files: new File('.').list().length"]
    }

    @Tag('sweep')
    def 'what cannot be seen into, as in #result, runs every time and says so'() {
        when:
        def runs = [2, 3].collect { runWith(it, before, result) }

        then:
        runs*.status == [0, 0] && runs.every { it.err.contains('cannot be resumed') && it.out.contains('1 run now') }
        runs*.out*.readLines()*.last() == ['out 2', 'out 3']
        file('s.old1.csv').readLines()[1].startsWith('1,2,')

        where:
        before                                                      | result
        'class L extends AbstractList { int size() { 9 }; def get(int i) { [V].get(i) } }; l = new L()' | 'l.get(0)'
        'items = [V].iterator()'                                    | 'items.next()'
        "f = Eval.me('{ -> V }')"                                   | 'f()'
        'k = V'                                                     | "evaluate('k')"
        'o = new Object(); o.metaClass.f = { -> V }'                | 'o.f()'
        "new File('k.groovy').text = 'Eval.me(k)'; k = 'V'"         | "load('k.groovy')"
        "f = new File('k.txt'); f.text = 'V'"                       | '[f].parallelStream().mapToInt { it.text.toInteger() }.sum()'
        "f = new File('k.txt'); f.text = 'V'; read = f.&getText"    | 'read().toInteger()'
        "System.setProperty('stratawave.test', 'V')"                | "System.properties['stratawave.test'].toInteger()"
    }

    def "an embedding program's objects are seen into, and its lambdas are never taken to be unchanged"() {
        given:
        def scenario = { name -> Scenario.ofText("study('${name}.csv', a: [1]) { record out: f.applyAsDouble(1) }.out[0]").folder(folder) }
        def lambda = { k -> DoubleUnaryOperator.identity().andThen(new Times(k: k)) }

        expect:
        [2, 3].collect { scenario('s').variable('f', lambda(it)).run().value } == [2, 3]
        [2, 2].collect { scenario('t').variable('f', new Times(k: it)).run().warnings } == [[], []]

        when:
        scenario('t').variable('f', new Times(k: 3)).run()

        then:
        ScenarioException refusal = thrown()
        refusal.message.contains('the value of f changed')
    }

    static class Times implements DoubleUnaryOperator {
        double k

        @Override
        double applyAsDouble(double x) { k * x }
    }

    @Tag('sweep')
    def 'the cases #values each get their own row'() {
        expect:
        value("g = { k, x -> k*x }; class C { transient k }; study('s.csv', f: ${values}) { record v: ${result} }.v") == wanted

        where:
        values                                       | result                  | wanted
        '[g.curry(2), g.curry(3)]'                   | 'f(1)'                  | [2, 3]
        '[Math.&floor, Math.&ceil]'                  | 'f(0.5)'                | [0, 1]
        '[new C(k: 2), new C(k: 3)]'                 | 'f.k'                   | [2, 3]
        '[[2].iterator(), [3].iterator()]'           | 'f.next()'              | [2, 3]
        '[2, 2.0]'                                   | '"$f"'                  | ['2', '2.0']
        '[0.0, -1*0.0]'                              | 'atan2(f, -1) > 0'      | [true, false]
        "[null, 'null']"                             | 'f == null'             | [true, false]
        '[[], [:]]'                                  | 'f instanceof Map'      | [false, true]
        '[[1, 2], complex(1, 2)]'                    | 'f instanceof List'     | [true, false]
        '[[1, 2], linspace(1, 2, 2)]'                | '(f*2).size()'          | [4, 2]
        '[circle(1), circle(1 + 1e-14)]'             | 'f.polyline[0].x > 1'   | [false, true]
    }

    def 'a case gets no answer that another has left in a memoised or curried closure'() {
        expect:
        Scenario.ofText('''def count = 0; next = { step -> count += step }.curry(1); twice = { -> 2*medium.energy }.memoize()
                           study('s.csv', E: 1..3) { energy E; record v: twice() + next() }.v''').folder(folder).threads(1).run().value ==
                [3, 5, 7]
    }

        def 'in a seabed, a density of 1 is a change from none'() {
        given:
        def script = { String density ->
            """acoustics frequency: 100, speed: 1500; surface soft; seabed depth: 5, speed: 1700, density: 2; source 0, -2; tolerance 1e-3
            obstacle circle(1), at: [4, -8], boundary: penetrable(speed: 1400${density})
            study('s.csv', n: [1]) { record u: total(9, -2) }"""
        }
        run(script(''))

        expect:
        run(script('')).out.contains('0 run now')
        run(script(', density: 1')).err.contains('the density of a body')
    }

    def 'solving, and an earlier study, change no hash'() {
        given:
        def script = DISC + '''shape = polygon([3, 0], [4, 0], [3, 1]); f = { it }.memoize(); m = medium; tolerance 1e-3
                ['s.csv', 't.csv'].each { study(it, n: [1]) { obstacle shape; record v: f(total(0, 3)) + m.phi(1, 1, 0, 0).value } }'''
        run(script)

        expect:
        run(script).out.count('0 run now') == 2
    }
}
