package org.stratawave.script

import java.awt.Color
import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.util.zip.ZipFile
import javax.imageio.ImageIO
import javax.xml.parsers.DocumentBuilderFactory
import org.apache.pdfbox.Loader
import org.stratawave.script.internal.file.WholeFile
import org.stratawave.script.internal.picture.Viewport
import org.stratawave.script.internal.plot.MeanLevel
import org.stratawave.value.Complex
import us.hebi.matlab.mat.format.Mat5

class OutputSpec extends ScriptSpecification {
    static final String WINDOW = 'x: -4..4, y: 3..-3, step: 0.2'

    def 'a circle is drawn round and filled, with waves of both signs'() {
        when:
        value(DISC + "plot 'u.png', x: -6..6, y: -2..2")
        def image = ImageIO.read(file('u.png'))
        def pixels = [(0..<image.width).step(2), (0..<image.height).step(2)].combinations().collect { x, y ->
            [x: x, y: y, colour: new Color(image.getRGB(x, y))]
        }
        def body = pixels.findAll { it.colour == new Color(150, 150, 150) && image.getRGB(it.x + 3, it.y + 3) == it.colour.RGB }

        then:
        ((body*.x.max() - body*.x.min()) / (body*.y.max() - body*.y.min()) - 1).abs() < 0.04
        pixels.count { it.colour.red > it.colour.blue + 60 } > pixels.size() / 30
        pixels.count { it.colour.blue > it.colour.red + 60 } > pixels.size() / 30
    }

    def "each format opens in a reader, and a user's title stays text"() {
        when:
        value(DISC + ['svg', 'pdf'].collect { "plot 'u.${it}', ${WINDOW}, title: '<b> & c'\n" }.join() +
                "plot 'u.gif', ${WINDOW}, frames: 4")
        def svg = DocumentBuilderFactory.newInstance().with {
            setFeature('http://apache.org/xml/features/nonvalidating/load-external-dtd', false)
            newDocumentBuilder().parse(file('u.svg'))
        }
        def gif = ImageIO.getImageReadersByFormatName('gif').next()
        gif.input = ImageIO.createImageInputStream(file('u.gif'))

        then:
        svg.documentElement.textContent.contains('<b> & c') && svg.getElementsByTagName('image').length == 1
        Loader.loadPDF(file('u.pdf')).withCloseable { it.numberOfPages } == 1
        gif.getNumImages(true) == 4
    }

    def 'waves too short to show give way to their level, or are marked: #options'() {
        when:
        def outcome = run("energy 900; gradient 0; source 0, 0; plot 'u.svg', x: -4..4, y: -3..3, ${options}")

        then:
        file('u.svg').getText('UTF-8').contains(">${label}<")
        outcome.out.contains('shows the mean level') == label.startsWith('mean')
        outcome.err.contains('undersampled') == label.endsWith('undersampled')

        where:
        options                   | label
        'step: 0.08'              | 'Re u'
        'step: 0.1'               | 'mean level of u (dB)'
        "step: 0.1, part: 're'"   | 'Re u, undersampled'
        'step: 0.1, range: -1..1' | 'Re u, undersampled'
        "step: 0.1, part: 'abs'"  | '|u|'
    }

    def 'too few pixels also call for the level'() {
        expect:
        run('energy 900; gradient 0; source 0, 0; plot x: -4..4, y: -3..3, step: 0.06, width: 100').out
                .contains('pixels, so the picture shows the mean level')
    }

    def 'the mean level has no trace of fringes that are in step with its cells'() {
        given: 'a standing wave whose mean square is a half, and which vanishes in the middle of every cell'
        def level = MeanLevel.jittered(new Viewport(0, 40, 0, 40), 1) { points ->
            points.collect { Complex.of(Math.cos(3 * Math.PI * it.x())) }
        }
        def squares = [0..<40, 0..<40].combinations().collect { column, row -> level.at(column, row).re()**2 }

        expect:
        (squares.sum() / squares.size() - 0.5).abs() < 0.03
        squares.every { it > 0.15 && it < 0.85 }
    }

    def 'pictures with no name do not replace each other'() {
        expect:
        run(DISC + 'plot geometry; plot geometry').out == 'wrote case.png\nwrote case-2.png\n'
    }

    def 'exports hold every bit, with coordinates, in any locale'() {
        given:
        def locale = Locale.default
        Locale.default = Locale.GERMANY

        when:
        def u = value(DISC + ['csv', 'npz', 'mat'].collect { "export 'u.${it}', ${WINDOW}\n" }.join() + "total(grid(${WINDOW}))").at(2, 1)
        def npy = new ZipFile(file('u.npz')).withCloseable { it.getInputStream(it.getEntry('u.npy')).bytes }
        def mat = Mat5.readFromFile(file('u.mat'))

        then:
        file('u.csv').readLines()[0, 44] == ['x,y,re,im', "-3.6,2.8,${u.re()},${u.im()}".toString()]
        new String(npy, 10, 118, 'US-ASCII').trim() == "{'descr': '<c16', 'fortran_order': False, 'shape': (31, 41,), }"
        ByteBuffer.wrap(npy).order(ByteOrder.LITTLE_ENDIAN).getDouble(128 + 16 * 43 + 8) == u.im()
        mat.getMatrix('u').getDouble(1, 2) == u.re() && mat.getMatrix('y').getDouble(1) == 2.8d

        cleanup:
        Locale.default = locale
    }

    def 'boundary values are exported in the units of the medium'() {
        when:
        value("acoustics frequency: 500, speed: 1500; obstacle circle(1), boundary: hard; source -3, 0; export 'b.csv', boundary, count: 4")
        def rows = file('b.csv').readLines()*.split(',')

        then:
        rows[0].join(',') == 'body,s_m,x_m,y_m,nx,ny,re,im,dudn_re,dudn_im'
        (rows[1][1].toDouble() - Math.PI / 4).abs() < 1e-13 && rows[1][8].toDouble().abs() < 1e-9
    }

    def 'a write that fails leaves the old file, and nothing else'() {
        given:
        file('u.csv').text = 'old'

        when:
        WholeFile.write(folder.resolve('u.csv')) { stream ->
            stream.write(new byte[100_000])
            throw new IOException('No space left on device')
        }

        then:
        def failure = thrown(IllegalArgumentException)
        failure.message.contains('No space left')
        folder.toFile().listFiles()*.text == ['old']
    }

    def 'a long label stays inside a flat picture'() {
        when:
        run("acoustics frequency: 50, speed: 343; source 0, 0; plot 'flat.png', part: 'loss', x: 1..100, y: 0..15, step: 0.5")
        def image = ImageIO.read(file('flat.png'))

        then:
        [0, image.height - 1].every { row -> (0..<image.width).every { image.getRGB(it, row) == -1 } }
    }
}
