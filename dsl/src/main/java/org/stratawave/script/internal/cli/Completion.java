package org.stratawave.script.internal.cli;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.ContourRule;
import org.stratawave.CrossSections;
import org.stratawave.Field;
import org.stratawave.Grid;
import org.stratawave.GuidedMode;
import org.stratawave.Layers;
import org.stratawave.Medium;
import org.stratawave.Phi;
import org.stratawave.Rays;
import org.stratawave.Reflection;
import org.stratawave.Shape;
import org.stratawave.Solution;
import org.stratawave.script.internal.syntax.Words;
import org.stratawave.script.internal.table.Table;
import org.stratawave.value.Complex;

/** What may follow the text before the cursor at the prompt. It runs nothing, so Tab never starts a solve. */
public final class Completion {
    private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*";

    /** A name with any arguments or indices, whose own brackets have been emptied. */
    private static final String STEP = NAME + "(?:\\(\\)|\\[\\d*])*";

    private static final Pattern AFTER_DOT =
            Pattern.compile("(?<![\\w.)\\]])(" + STEP + "(?:\\." + STEP + ")*)\\.(?:" + NAME + ")?$");
    private static final Pattern PARTS = Pattern.compile("(" + NAME + ")(\\(\\))?(?:\\[(\\d*)])?");

    /** What the words give, alone or with arguments, where that is always one type. */
    private static final Map<String, Class<?>> OF_WORDS = Stream.of(
                    giving(Field.class, "total scattered incident"),
                    giving(Complex.class, "total() scattered() incident() complex() farField() I"),
                    giving(Solution.class, "solve solve() solution"),
                    giving(Medium.class, "medium"),
                    giving(Phi.class, "phi()"),
                    giving(Grid.class, "grid()"),
                    giving(Rays.class, "rays()"),
                    giving(Layers.class, "layers()"),
                    giving(ContourRule.class, "contourRule()"),
                    giving(Reflection.class, "reflection()"),
                    giving(CrossSections.class, "crossSection"),
                    giving(GuidedMode.class, "guidedModes[] guidedModes()[]"),
                    giving(Shape.class, "circle() ellipse() polygon() screen() outline() sphere() revolved()"))
            .flatMap(Function.identity())
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** Members of every object, or of Kotlin's. */
    private static final Pattern UNHELPFUL =
            Pattern.compile("equals|hashCode|toString|component\\d|[gs]et(MetaClass|Property)|invokeMethod");

    private Completion() {}

    private static Stream<Map.Entry<String, Class<?>>> giving(Class<?> type, String words) {
        return Stream.of(words.split(" ", -1)).map(word -> Map.entry(word, type));
    }

    /** The options of the statement that is being typed, which start with a word. */
    public static List<String> options(String typed, String word) {
        return Pattern.compile("\\w+(?=[ (])")
                .matcher(typed.substring(typed.lastIndexOf(';') + 1))
                .results()
                .flatMap(found -> Words.options(found.group()).stream())
                .filter(option -> option.startsWith(word))
                .toList();
    }

    /** Those of the object before a dot, which are none if its type is not known; or empty if no member is being typed. */
    public static Optional<Set<String>> members(String typed, Map<String, ?> variables) {
        Matcher chain = AFTER_DOT.matcher(withoutArguments(typed));
        if (!chain.find()) {
            return typed.matches("(?s).*[)\\]'\"]\\.\\w*") ? Optional.of(Set.of()) : Optional.empty();
        }
        List<MatchResult> steps = PARTS.matcher(chain.group(1)).results().toList();
        Object value = valueOf(steps.get(0), variables);
        Optional<Class<?>> type =
                value != null || variables.containsKey(steps.get(0).group(1))
                        ? Optional.ofNullable(value).map(Object::getClass)
                        : Optional.ofNullable(OF_WORDS.get(steps.get(0).group().replaceAll("\\[\\d*", "[")));
        for (MatchResult step : steps.subList(1, steps.size())) {
            type = type.flatMap(own -> after(own, step));
        }
        Set<String> names = new TreeSet<>();
        type.ifPresent(own -> methods(own).map(Completion::shown).forEach(names::add));
        if (steps.size() == 1 && (value instanceof Table || value instanceof Map)) {
            (value instanceof Table table ? table.columns() : ((Map<?, ?>) value).keySet())
                    .stream()
                            .map(String::valueOf)
                            .filter(name -> name.matches(NAME))
                            .forEach(names::add);
        }
        return Optional.of(names);
    }

    /** With what is in each closed pair of brackets left out, but for an index that is a number. */
    private static String withoutArguments(String typed) {
        StringBuilder kept = new StringBuilder();
        Deque<Integer> opened = new ArrayDeque<>();
        for (int k = 0; k < typed.length(); k++) {
            char next = typed.charAt(k);
            if (next == '(' || next == '[') {
                opened.push(kept.length() + 1);
            } else if ((next == ')' || next == ']') && !opened.isEmpty()) {
                int start = opened.pop();
                kept.setLength(next == ']' && kept.substring(start).matches("\\d{1,9}") ? kept.length() : start);
            }
            kept.append(next);
        }
        return kept.toString();
    }

    /** That of a variable, or of an element of one. */
    private static @Nullable Object valueOf(MatchResult step, Map<String, ?> variables) {
        Object value =
                step.group(2) == null && variables.containsKey(step.group(1)) ? variables.get(step.group(1)) : null;
        if (step.group(3) == null) {
            return value;
        }
        int index = step.group(3).isEmpty() ? 0 : Integer.parseInt(step.group(3));
        return value instanceof List<?> list && index < list.size() ? list.get(index) : null;
    }

    private static Optional<Class<?>> after(Class<?> type, MatchResult step) {
        return methods(type)
                .filter(method ->
                        method.getName().equals(step.group(1)) || shown(method).equals(step.group(1)))
                // Overloads for many points have arrays, and give lists.
                .min(Comparator.comparing((Method method) ->
                                Stream.of(method.getParameterTypes()).anyMatch(Class::isArray))
                        .thenComparingInt(Method::getParameterCount))
                .flatMap(method -> step.group(3) == null ? Optional.of(method.getReturnType()) : elementOf(method));
    }

    private static Optional<Class<?>> elementOf(Method method) {
        return method.getGenericReturnType() instanceof ParameterizedType list
                        && list.getActualTypeArguments()[0] instanceof Class<?> element
                ? Optional.of(element)
                : Optional.empty();
    }

    private static Stream<Method> methods(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass() != Object.class
                        && !method.isSynthetic()
                        && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> !UNHELPFUL.matcher(method.getName()).matches());
    }

    /** A getter is shown as its property. */
    private static String shown(Method method) {
        Matcher getter = Pattern.compile("(?:get|is)(\\p{Lu})(\\w*)").matcher(method.getName());
        return method.getParameterCount() > 0 || !getter.matches()
                ? method.getName()
                : (!getter.group(2).matches("\\p{Lu}.*") && !getter.group().equals("getQ")
                                ? getter.group(1).toLowerCase(Locale.ROOT)
                                : getter.group(1))
                        + getter.group(2);
    }
}
