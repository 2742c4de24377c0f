package org.stratawave.script

import org.stratawave.script.internal.table.CaseFile
import spock.lang.Specification

class CaseFileSpec extends Specification {
    static final List<String> SOUND = [
            'E,r\n5,1.5\n1200,2\n',
            'Cases for the barrier\n\nE,r\n5,1.5\n1200,2\n',
            'Cases,\n,\nE,r\n5,1.5\n1200,2\n,\n',
            'Trial 3, in June\n\n# made by a script\nE;r\n5;1,5\n1200;2\n',
            'sep=;\nE;r\n5;1,5\n1 200;2\n',
            'E\tr\n5\t1,5\n1\u00a0200\t2\n# the end\n',
            'E,r\n5,"1,5"\n1200,2\n',
            ',E,r\n0,5,1.5\n1,1200,2\n',
            '"","E","r"\n"1",5,1.5\n"2",1200,2\n',
            '"E" "r"\n"1" 5 1.5\n"2" 1200 2\n',
            ' \tE\tr\n1\t5\t1.5\n2\t1200\t2\n',
            'E\tr\n1\t5\t1.5\n2\t1200\t2\n',
            ',,\n,E,r\n,5,1.5\n,1200,2\n',
            'E     r\n5     1.5\n1200  2\n']

    List<String> warnings = []

    List read(String text, String charset = 'UTF-8') { CaseFile.read(text.getBytes(charset), 'f', warnings::add).toList() }

    def 'form #iterationIndex is read'() {
        expect:
        read(text) == [[E: 5, r: 1.5d], [E: 1200, r: 2]]
        read(text)*.E*.class == [Integer, Integer]
        warnings == []

        where:
        text << SOUND
    }

    def 'under #heading, #cells are #values'() {
        expect:
        read(([heading] + cells).collect { "${it}\t${it == heading ? 'n' : 1}\n" }.join())*.get(heading) == values
        warnings.size() == (warning ? 1 : 0) && warnings.every { it.contains(warning) }

        where:
        heading | cells                       | values                      | warning
        'id'    | ['1.10', '1.2']             | ['1.10', '1.2']             | ''
        'id'    | ['1E5', '7']                | ['1E5', '7']                | ''
        'id'    | ['1', '2', '2b']            | ['1', '2', '2b']            | ''
        'id'    | ['1', '2']                  | [1, 2]                      | ''
        'run'   | ['1.1', '1.2', '1.10']      | ['1.1', '1.2', '1.10']      | "line 4: '1.10' under run"
        'run'   | ['1.10', '1.1', '1.10']     | ['1.10', '1.1', '1.10']     | "line 3: '1.1' under run"
        'run'   | ['007', '010']              | ['007', '010']              | ''
        'run'   | ['099', '100']              | ['099', '100']              | "line 3: '100' under run is read as text"
        'run'   | ['12345678901234567890']    | ['12345678901234567890']    | ''
        'run'   | ["'1.5", '2']               | ['1.5', '2']                | ''
        'run'   | ['A', 'B', '12']            | ['A', 'B', '12']            | "line 4: '12'"
        'r'     | ['0.5', '0.50', '1', '1.0'] | [0.5d, 0.5d, 1, 1d]         | "line 3: '0.50' under r is read as the same"
        'r'     | ['1,200', '2,400.5']        | [1200, 2400.5d]             | ''
        'r'     | ['1,200', '0,5']            | [1.2d, 0.5d]                | ''
        'r'     | ['100', 'auto', '200']      | [100, 'auto', 200]          | "line 3: 'auto' under r is text among numbers"
        'r'     | ['1', '', '2']              | [1, '', 2]                  | 'line 3: the cell under r is empty'
        'r'     | ['5%', '10%']               | ['5%', '10%']               | "line 2: '5%'"
        'on'    | ['TRUE', 'false']           | [true, false]               | ''
        'on'    | ['true', 'flase']           | [true, 'flase']             | "line 3: 'flase'"
    }

    def 'a guess is named'() {
        expect:
        read(text, 'windows-1252') == [row]
        warnings.size() == 1 && warnings[0].contains(warning)

        where:
        text                           | row             | warning
        'site,E\nZürich,5\n'           | [site: 'Zürich', E: 5] | "line 2: the file is not UTF-8"
        'E;r\n1,125;2\n'               | [E: 1.125d, r: 2] | "'1,125' under E has a comma"
        'E;r\n1.125;2\n'               | [E: 1.125d, r: 2] | "'1.125' under E has a point"
        'Author,Kim\n\nE,r\n5,2\n'     | [E: 5, r: 2]    | 'line 1: this was passed over'
        ',E\nfirst,5\n'                | [E: 5]          | 'column 1 has no heading'
    }

    def 'one column of text may hold blanks'() {
        expect:
        read('site\nRow 1\nRow 2\n')*.site == ['Row 1', 'Row 2']
    }

    def 'a row of totals is named, under a header of two rows'() {
        expect:
        read('Where,Values\nsite,E,r\nA,1,2\nB,3,4\nTotal,4,6\n')*.site == ['A', 'B', 'Total']
        warnings == ['f, line 5: this row is run as a case, but looks like a total']
    }

    def 'a table is refused with "#cause"'() {
        when:
        read(text)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        text                          | cause
        'f\tr\n500\t1\n1,200\t2\n'    | "line 3: the comma in '1,200'"
        'f,r\n500,1\n"1,200",2\n'     | "line 3: the comma in '1,200'"
        'f\n500\n1,200\n'             | "line 3: the comma in '1,200'"
        'f;r\n1,5;1\n1.200;2\n'       | 'line 3: among decimal commas'
        'f,r\n500,1\n2 kHz,2\n'       | "line 3: '2 kHz' is no number"
        'f,r\n500,1\n#N/A,2\n'        | "line 3: '#N/A' is no number"
        'f,r\nHz,m\n500,1\n600,2\n'   | 'line 2'
        'f,r\n500,1\n600,2\nBy Kim\n' | 'line 4'
        'f,r\n500,1\n\nf,r\n600,2\n'  | 'line 4: the header is repeated'
        'f,r\n1,5,2\n2,5,3\n'         | 'line 2: there are 3 cells under 2 headings'
        'f (Hz),r\n500,1\n'           | "line 1: the heading 'f (Hz)'"
        'f (Hz),r\n500,1\na,b\n'      | "line 1: the heading 'f (Hz)'"
        '500,1\n600,2\n'              | "the heading '500'"
        'f,f\n500,1\n'                | 'same heading'
        'f,r\n"500,1\n'               | 'not valid CSV'
        'f,r\n'                       | 'no cases'
        ''                            | 'no cases'
    }

    def 'damaged tables give cases or a refusal, never a crash'() {
        given:
        def pieces = [',', ';', '.', '\n', '\t', '"', '-', 'e999', ' ', 'NaN', '#', "'", 'a', '']

        expect:
        FileFuzzer.outcomes(SOUND, pieces, 2000) { read(it) } == ['read', 'refused'].toSet()
    }
}
