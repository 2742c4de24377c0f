package org.stratawave.script.internal.outline;

import java.util.regex.Pattern;

/** What an SVG element inherits of its fill and its stroke: whether each has a colour that shows, and an opacity above zero. */
record SvgPaint(
        boolean fillColour, boolean fillOpaque, boolean strokeColour, boolean strokeOpaque, boolean strokeWide) {
    static final SvgPaint INITIAL = new SvgPaint(true, true, false, true, true);

    private static final String ZERO = "[-+]?(0+\\.?0*|\\.0+)(%|[a-z]{2})?|-[\\d.]+";
    private static final Pattern CLEAR = Pattern.compile(
            "(?i)none|transparent|#(\\p{XDigit}{3}0|\\p{XDigit}{6}00)|(rgb|hsl)a?\\(([^,/]*(,[^,]*){2},|[^/]*/)\\s*("
                    + ZERO + ")\\s*\\)");

    SvgPaint within(SvgElement element) {
        return new SvgPaint(
                shows(element.get("fill"), fillColour),
                isPositive(element.get("fill-opacity"), fillOpaque),
                shows(element.get("stroke"), strokeColour),
                isPositive(element.get("stroke-opacity"), strokeOpaque),
                isPositive(element.get("stroke-width"), strokeWide));
    }

    private static boolean shows(String colour, boolean inherited) {
        return colour.matches("|inherit") ? inherited : !CLEAR.matcher(colour).matches();
    }

    static boolean isPositive(String number, boolean inherited) {
        return number.matches("|inherit") ? inherited : !number.matches(ZERO);
    }

    boolean isFilled() {
        return fillColour && fillOpaque;
    }

    boolean isStroked() {
        return strokeColour && strokeOpaque && strokeWide;
    }
}
