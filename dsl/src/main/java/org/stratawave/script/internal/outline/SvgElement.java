package org.stratawave.script.internal.outline;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an SVG file. Its styles are among its attributes, as "css transform" where the two differ. */
record SvgElement(int line, String name, Map<String, String> attributes, List<SvgElement> children) {

    /** All the elements, with the root first. Nothing outside the text is read. */
    static List<SvgElement> parse(String text, SourceFile source) {
        Collector collector = new Collector();
        String xml = text.stripLeading();
        int skipped = TextFile.lineAt(text, text.length() - xml.length()) - 1;
        collector.skippedLines = skipped;
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.newSAXParser().parse(new InputSource(new StringReader(xml)), collector);
        } catch (SAXException | IOException | ParserConfigurationException fault) {
            int line = fault instanceof SAXParseException place ? Math.max(0, place.getLineNumber()) + skipped : 0;
            throw source.error(line, "this is not valid SVG: " + fault.getMessage());
        }
        StyleSheet sheet = new StyleSheet(collector.sheet.toString(), collector.all, source);
        // All are found first, since selectors look at the attributes as they were written.
        List<Map<String, String>> styles = collector.all.stream().map(sheet::of).toList();
        for (int k = 0; k < styles.size(); k++) {
            Map<String, String> attributes = collector.all.get(k).attributes;
            styles.get(k)
                    .forEach((name, value) -> attributes.put(
                            name.matches("transform|scale|rotate|translate") ? "css " + name : name, value));
        }
        return collector.all;
    }

    String get(String attribute) {
        return attributes.getOrDefault(attribute, "").strip();
    }

    private static final class Collector extends DefaultHandler {
        private final List<SvgElement> all = new ArrayList<>();
        private final Deque<SvgElement> open = new ArrayDeque<>();
        private final StringBuilder sheet = new StringBuilder();
        private IntSupplier line = () -> 0;
        private int skippedLines;

        @Override
        public void setDocumentLocator(Locator locator) {
            line = () -> locator.getLineNumber() + skippedLines;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes given) {
            SvgElement element = new SvgElement(
                    line.getAsInt(), name.replaceFirst("^(svg|ns\\d+):", ""), new HashMap<>(), new ArrayList<>());
            for (int k = 0; k < given.getLength(); k++) {
                element.attributes.put(given.getQName(k).replaceFirst(".*:href$", "href"), given.getValue(k));
            }
            if (!open.isEmpty()) {
                open.getLast().children.add(element);
            }
            open.add(element);
            all.add(element);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            open.removeLast();
        }

        @Override
        public void characters(char[] text, int start, int length) {
            if (open.getLast().name.equals("style")) {
                sheet.append(text, start, length);
            }
        }
    }
}
