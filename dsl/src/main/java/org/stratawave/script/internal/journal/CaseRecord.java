package org.stratawave.script.internal.journal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stratawave.script.internal.session.Input;
import org.stratawave.value.Complex;

/** A finished case as a record of the {@link Journal}: five fields, then three for each value or input. */
public final class CaseRecord {
    public static final String KIND = "case";

    private CaseRecord() {}

    public static List<String> encode(String key, CaseResult result) {
        List<String> fields = new ArrayList<>(List.of(
                KIND, key, result.status(), Double.toString(result.error()), Double.toString(result.seconds())));
        result.values().forEach((name, value) -> {
            String type = value instanceof Double
                    ? "real"
                    : value instanceof Number ? "whole" : value instanceof Boolean ? "truth" : "text";
            fields.addAll(
                    value instanceof Complex z
                            ? List.of("complex", name, z.re() + " " + z.im())
                            : List.of(type, name, value.toString()));
        });
        result.inputs().forEach((input, state) -> fields.addAll(List.of(input.kind().word, input.name(), state)));
        return fields;
    }

    public static CaseResult decode(List<String> fields) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<Input, String> inputs = new LinkedHashMap<>();
        for (int k = 5; k < fields.size(); k += 3) {
            Optional<Input.InputKind> kind = Input.InputKind.of(fields.get(k));
            if (kind.isPresent()) {
                inputs.put(new Input(kind.get(), fields.get(k + 1)), fields.get(k + 2));
            } else {
                values.put(fields.get(k + 1), value(fields.get(k), fields.get(k + 2)));
            }
        }
        return new CaseResult(
                fields.get(2), Double.parseDouble(fields.get(3)), Double.parseDouble(fields.get(4)), values, inputs);
    }

    private static Object value(String type, String text) {
        return switch (type) {
            case "real" -> Double.valueOf(text);
            case "truth" -> Boolean.valueOf(text);
            case "complex" ->
                new Complex(
                        Double.parseDouble(text.substring(0, text.indexOf(' '))),
                        Double.parseDouble(text.substring(text.indexOf(' '))));
            case "whole" -> {
                BigInteger whole = new BigInteger(text);
                yield whole.bitLength() < 32
                        ? (Object) whole.intValue()
                        : whole.bitLength() < 64 ? (Object) whole.longValue() : whole;
            }
            default -> text;
        };
    }
}
