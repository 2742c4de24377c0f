package org.stratawave.script.internal.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;

/** Finds the word that was probably meant. */
public final class Spelling {
    /** Names from other languages and trades. */
    private static final Map<String, String> ELSEWHERE = Map.ofEntries(
            Map.entry("π", "pi"),
            Map.entry("ln", "log"),
            Map.entry("i", "I"),
            Map.entry("j", "I"),
            Map.entry("angle", "arg"),
            Map.entry("real", "re"),
            Map.entry("imag", "im"),
            Map.entry("conj", "conjugate"),
            Map.entry("radius", "scale"),
            Map.entry("rigid", "hard"),
            Map.entry("neumann", "hard"),
            Map.entry("dirichlet", "soft"),
            Map.entry("grass", "porous"),
            Map.entry("wind", "acoustics"),
            Map.entry("stretch", "ground"));

    private Spelling() {}

    /** A question to add to a message, or nothing if no known word is near. */
    public static String hint(String typed, Collection<String> known) {
        String foreign = ELSEWHERE.get(typed);
        if (foreign != null && known.contains(foreign)) {
            return ". Did you mean '" + foreign + "'?";
        }
        // One slip in three letters; with more than three, the nearest word is seldom the one that was meant.
        int allowed = Math.min(3, (typed.length() + 2) / 3);
        return known.stream()
                .filter(word -> !word.equals(typed) && Math.abs(word.length() - typed.length()) <= allowed)
                .filter(word -> distance(typed, word) <= Math.min(allowed, word.length() - 1))
                .min(Comparator.comparingInt((String word) -> distance(typed, word))
                        .thenComparing(Comparator.naturalOrder()))
                .map(word -> ". Did you mean '" + word + "'?")
                .orElse("");
    }

    /** Edits, where swapping two neighbours is one and case is free. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT), b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                cost[i][j] = i + j;
                if (i > 0 && j > 0) {
                    int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                    cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                }
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
