package org.stratawave.script.internal.outline;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.batik.css.engine.CSSStylableElement;
import org.apache.batik.css.engine.sac.CSSConditionFactory;
import org.apache.batik.css.engine.sac.CSSSelectorFactory;
import org.apache.batik.css.engine.sac.ExtendedSelector;
import org.apache.batik.css.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.SourceFile;
import org.w3c.css.sac.CSSException;
import org.w3c.css.sac.SelectorList;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * The cascade of an SVG's style sheets. Batik parses and matches the selectors, and gives their specificity. Declarations stay
 * text, since its grammar would drop those of today's CSS, such as a colour with an alpha.
 */
final class StyleSheet {
    /** Those that decide what is drawn, and where. */
    private static final Pattern MATTERS =
            Pattern.compile("(?is).*\\b(display|visibility|fill|stroke|opacity|transform|scale|rotate|translate)\\b.*");

    private static final int DEEPEST = 20;

    private record StyleRule(ExtendedSelector selector, String declarations) {}

    /** In the order of the cascade: by specificity, and then as they stand. */
    private final List<StyleRule> rules = new ArrayList<>();

    private final SourceFile source;
    private final IdentityHashMap<SvgElement, Element> views = new IdentityHashMap<>();
    private final IdentityHashMap<SvgElement, SvgElement> parents = new IdentityHashMap<>();
    private final IdentityHashMap<SvgElement, SvgElement> previous = new IdentityHashMap<>();

    StyleSheet(String text, List<SvgElement> elements, SourceFile source) {
        this.source = source;
        add(text.replaceAll("(?s)/\\*.*?\\*/|<!--|-->", ""), 0);
        rules.sort(Comparator.comparingInt(rule -> rule.selector.getSpecificity()));
        for (SvgElement parent : elements) {
            for (int k = 0; k < parent.children().size(); k++) {
                parents.put(parent.children().get(k), parent);
                if (k > 0) {
                    previous.put(parent.children().get(k), parent.children().get(k - 1));
                }
            }
        }
    }

    /** A statement ends at a semicolon, or with its block. */
    private void add(String text, int nesting) {
        int start = 0, open = 0, depth = 0;
        Matcher mark =
                Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\([^()]*+\\)|[{};]").matcher(text);
        while (mark.find()) {
            if (mark.group().equals("{") && depth++ == 0) {
                open = mark.start();
            } else if (mark.group().equals("}") && depth > 0 && --depth == 0) {
                add(text.substring(start, open).strip(), text.substring(open + 1, mark.start()), nesting);
                start = mark.end();
            } else if (mark.group().equals(";") && depth == 0) {
                start = mark.end();
            }
        }
    }

    private void add(String prelude, String block, int nesting) {
        if (prelude.matches("(?is)@media\\b[^(]*\\b(screen|all)\\b[^(]*")
                && !prelude.contains("not")
                && nesting < DEEPEST) {
            add(block, nesting + 1);
        } else if (!prelude.startsWith("@")) {
            Stream.of(prelude.split(",(?![^(\\[]*[)\\]])", -1)).forEach(selector -> addRule(selector.strip(), block));
        } else if (prelude.matches("(?is)@(media.*\\(|supports|layer|container).*")) {
            warn(prelude, block);
        }
    }

    private void addRule(String selector, String declarations) {
        Parser parser = new Parser();
        parser.setSelectorFactory(CSSSelectorFactory.INSTANCE);
        parser.setConditionFactory(new CSSConditionFactory(null, "class", null, "id"));
        try {
            SelectorList parsed = parser.parseSelectors(selector);
            rules.add(new StyleRule((ExtendedSelector) parsed.item(0), declarations));
        } catch (CSSException | IOException | ClassCastException unsupported) {
            warn(selector, declarations);
        }
    }

    private void warn(String prelude, String block) {
        if (MATTERS.matcher(block).matches()) {
            source.warn(0, "the style rule '" + prelude + "' is not understood, and was passed over");
        }
    }

    /** The declarations that hold for an element, with its own style attribute. */
    Map<String, String> of(SvgElement element) {
        Map<String, String> usual = new HashMap<>(), important = new HashMap<>();
        Stream.concat(
                        rules.stream()
                                .filter(rule -> rule.selector.match(view(element), null))
                                .map(StyleRule::declarations),
                        Stream.of(element.get("style").replaceAll("(?s)/\\*.*?\\*/", "")))
                .flatMap(declarations -> Stream.of(declarations.split(";", -1)))
                .map(declaration -> declaration.split(":", 2))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> {
                    String value = parts[1].toLowerCase(Locale.ROOT), bare = value.replaceFirst("!\\s*important", "");
                    (bare.equals(value) ? usual : important)
                            .put(parts[0].strip().toLowerCase(Locale.ROOT), bare);
                });
        usual.putAll(important);
        return usual;
    }

    /** As much of the document model as selectors ask about. Batik's own keeps no line numbers, and refuses what it does not know. */
    private Element view(SvgElement element) {
        return views.computeIfAbsent(element, key -> (Element) Proxy.newProxyInstance(
                CSSStylableElement.class.getClassLoader(),
                new Class<?>[] {CSSStylableElement.class},
                (proxy, method, arguments) ->
                        answer(element, method.getName(), arguments == null ? "" : String.valueOf(arguments[0]))));
    }

    private @Nullable Object answer(SvgElement element, String question, String argument) {
        return switch (question) {
            case "getNodeName", "getLocalName", "toString" -> element.name();
            case "getNodeType" -> Node.ELEMENT_NODE;
            case "getCSSClass" -> element.get("class");
            case "getXMLId" -> element.get("id");
            case "getAttribute" -> element.get(argument);
            case "hasAttribute" -> element.attributes().containsKey(argument);
            case "getParentNode" ->
                Optional.ofNullable(parents.get(element)).map(this::view).orElse(null);
            case "getPreviousSibling" ->
                Optional.ofNullable(previous.get(element)).map(this::view).orElse(null);
            case "isPseudoInstanceOf" ->
                argument.equals("root")
                        ? !parents.containsKey(element)
                        : argument.equals("first-child") && !previous.containsKey(element);
            case "getAttributeNS" -> "";
            default -> null;
        };
    }
}
