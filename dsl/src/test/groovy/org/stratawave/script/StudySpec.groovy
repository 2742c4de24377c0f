package org.stratawave.script

class StudySpec extends ScriptSpecification {
    static final String SWEEP = '''def k = 2
            def f(a) { a*k2 }
            k2 = 3
            energy 5
            study('s.csv', n: [1, 2]) { record v: f(n)*k + new File('in.txt').text.toInteger() }'''

    List<String> cells(String name = 's.csv', int columns = 2) {
        file(name).readLines('UTF-8').collect { it.split(',').take(columns).join(',') }
    }

    def setup() { file('in.txt').text = '10' }

    def 'cases come in order, with the values of separate solves'() {
        when:
        def table = value(DISC + "study('s.csv', E: [4, 6], h: 2..3) { energy E; record u: total(0, h) }")

        then:
        file('s.csv').readLines()[0] == 'E,h,u_re,u_im,estimated_error,seconds,status'
        cells().tail() == ['4,2', '4,3', '6,2', '6,3']
        (table[3].u - value(DISC + 'energy 6; total(0, 3)')).abs() < 1e-12
        table.where { it.E == 6 }*.h == [2, 3]
    }

    def 'no case affects another, or the script'() {
        expect:
        value('''class Box { int n = 0 }
                 def count = 0; def n = 99; seen = []; def box = new Box(); def random = new Random(1); energy 1
                 t = study('s.csv', n: 1..6) {
                     count++; seen << n; box.n++; energy medium.energy + 1
                     record all: [count, seen.size(), box.n, medium.energy, seen[0] - n, random.nextInt(1000)].join(' ')
                 }
                 [t.all.unique(), count, seen, box.n, medium.energy]''') == [['1 1 1 2.0 0 985'], 0, [], 0, 1]
    }

    def 'a failing case is recorded, the others go on, and only it runs again'() {
        given:
        def script = "study('s.csv', n: 1..3) { assert n != 2 || new File('mended').exists(); record v: n }"

        when:
        def first = run(script)

        then:
        first.status == 1 && first.err.contains('case n=2 failed: line 1')
        cells() == ['n,v', '1,1', '2,', '3,3']

        when:
        file('mended').text = ''
        def second = run(script)

        then:
        second.status == 0 && second.out.contains('3 cases, 1 run now')
    }

    def 'more values, comments and layout keep the finished cases, and a torn record is done again'() {
        given:
        run(SWEEP)

        expect:
        run(SWEEP.replace('[1, 2]', '[3, 2.0, 1]').replace('{ record', '{ // why\n  record')).out.contains('3 cases, 1 run now')
        cells() == ['n,v', '3,28', '2.0,22', '1,16']

        when:
        def journal = file('s.csv.journal').text
        file('s.csv.journal').text = journal.take(journal.lastIndexOf(' case ') + 20)
        file('s.csv').delete()

        then:
        run(SWEEP.replace('[1, 2]', '1..3')).out.contains('3 cases, 1 run now')
    }

    def 'a change of #what is refused, and a restart sets the old results aside'() {
        given:
        run(SWEEP)
        def old = file('s.csv').text
        file('in.txt').text = input

        when:
        def refused = run(SWEEP.replace(from, to))

        then:
        refused.status == 1 && refused.err.contains("because ${what} changed")
        file('s.csv').text == old

        and:
        run(SWEEP.replace(from, to), '--restart').out.contains('2 run now')
        file('s.old1.csv').text == old

        where:
        what                               | from       | to         | input
        "the study's code"                 | '*k +'     | '*k -'     | '10'
        'the variable k'                   | 'k = 2'    | 'k = 4'    | '10'
        'the value of k2'                  | 'k2 = 3'   | 'k2 = 4'   | '10'
        'the definition of f'              | 'a*k2'     | 'a+k2'     | '10'
        'the problem set before the study' | 'energy 5' | 'energy 6' | '10'
        'the file in.txt'                  | 'none'     | 'none'     | '11'
    }

    def 'a parameter that the cases read counts as a change, and one that only picks cases does not'() {
        given:
        def script = "study('s.csv', n: 1..param('last', 1)) { record v: param('P', 1) }.v*2"
        run(script, '-p', 'P=1')

        expect:
        run(script, '-p', 'P=2').err.contains('because the parameter P changed')
        run(script, '-p', 'P=1', '-p', 'last=2').out.contains('2 cases, 1 run now')
        value(script.replace('s.csv', 't.csv')) == [2]
    }

    def 'a file that the study did not write is never replaced'() {
        given:
        if (edited) {
            run(SWEEP)
        }
        file('s.csv') << 'mine'
        def text = file('s.csv').text

        expect:
        run(SWEEP).status == 1
        file('s.csv').text == text

        where:
        edited << [false, true]
    }

    def 'cases are read as a spreadsheet saves them, and text stays text'() {
        given:
        file('cases.csv').setText('\uFEFFE;name;\r\n1,5;=1+1;\r\n;;\r\n-2;007;\r\n', 'UTF-8')

        when:
        run("study('s.csv', cases: 'cases.csv') { record twice: 2*E, note: '@' + name }")

        then:
        cells('s.csv', 4) == ['E,name,twice,note', "1.5,'=1+1,3.0,'@=1+1", "-2,'007,-4,'@007"]

        when:
        file('cases.csv') << '1.500;a\r\n'

        then:
        run("study('t.csv', cases: 'cases.csv') { }").err.contains('line 5: among decimal commas')
    }
}
