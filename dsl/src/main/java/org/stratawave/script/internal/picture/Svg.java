package org.stratawave.script.internal.picture;

import java.awt.Dimension;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultStyleHandler;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes a figure as SVG, with a field as one embedded image. */
final class Svg {
    private Svg() {}

    static void write(Figure figure, OutputStream stream) throws IOException {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment("stratawave");
            context.setPrecision(6);
            // Batik's own encoder is in a further library.
            context.setImageHandler(new ImageHandlerBase64Encoder() {
                @Override
                public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
                    try {
                        Raster.png(image, out);
                    } catch (IOException failure) {
                        throw new SVGGraphics2DIOException(failure);
                    }
                }
            });
            context.setStyleHandler(new AnySansSerif());
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(new Dimension((int) Math.ceil(figure.width), (int) Math.ceil(figure.height)));
            figure.draw(graphics);
            Writer writer = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
            // Batik would escape each half of a surrogate pair by itself, which is not XML.
            graphics.stream(writer, false, false);
            writer.flush();
        } catch (ParserConfigurationException missing) {
            throw new IOException(missing);
        }
    }

    /** A viewer that lacks our font would otherwise choose one with serifs. */
    private static final class AnySansSerif extends DefaultStyleHandler {
        @Override
        @SuppressWarnings("rawtypes")
        public void setStyle(Element element, Map style, SVGGeneratorContext context) {
            super.setStyle(element, style, context);
            String family = element.getAttribute("font-family");
            if (!family.isEmpty() && !family.endsWith("sans-serif")) {
                element.setAttribute("font-family", family + ", sans-serif");
            }
        }
    }
}
