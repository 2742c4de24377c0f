package org.stratawave.script.internal.columns;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.script.internal.columns.NumberColumns.Pair;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;

/** Tells the titles and notes beside a table from rows of it that are damaged, or written in another way. */
final class TableMargins {
    /** With fewer pairs, little is known of where the next could be. */
    private static final int SEVERAL = 8;

    private static final Pattern DAMAGED = Pattern.compile("(?iU)[-+−.,#\\d]\\S*|nan|n/?a|null|none|inf(inity)?|");
    private static final Pattern MISSING = Pattern.compile("(?i)#[A-Z/0]+[!?]?|[-+]?(nan|inf(inity)?)|n/?a|null");
    private static final String NUMBER = "([-+−]?(?:\\d++(?:MARK\\d*+)?|MARK\\d++)(?:[eE][-+]?\\d++)?)";
    private static final String PAIR =
            "(?i)(?<![\\w./-])" + NUMBER + "[\\s,;|\"]++(?:[yz]\\s*+[=:]\\s*+)?" + NUMBER + "(?![\\w./-]|\\s?%)";
    private static final List<Pattern> PAIRS =
            List.of(Pattern.compile(PAIR.replace("MARK", "\\.")), Pattern.compile(PAIR.replace("MARK", ",")));

    private final SourceFile source;
    private final int count;
    private final Envelope reach = new Envelope();

    TableMargins(List<Pair> pairs, SourceFile source) {
        this.source = source;
        count = pairs.size();
        pairs.forEach(pair -> reach.expandToInclude(pair.first(), pair.second()));
        reach.expandBy(reach.getDiameter() * (pairs.size() < SEVERAL ? 10 : 1));
    }

    boolean isNear(double first, double second) {
        return reach.contains(first, second);
    }

    /** Checks the text that comes straight before or after a row of the table. */
    void check(TextRow text, TextRow beside) {
        boolean before = text.line() < beside.line(),
                sameWidth = text.cells().size() == beside.cells().size();
        boolean someValue = !text.numbers().isEmpty() || text.cells().stream().anyMatch(MISSING.asMatchPredicate());
        boolean sameForm = sameWidth && text.separator() != ' ' && beside.separator() != ' ';
        boolean allValues = text.cells().stream().allMatch(DAMAGED.asMatchPredicate());
        // Before the points may come a count, or a plotting window of four numbers.
        boolean heading = before && !text.isLabelled() && (text.run() == 1 || text.run() >= beside.run() + 2);
        if (heading) {
            if (text.run() == 1 && !mayCount(text)) {
                source.warn(text.line(), "'" + text.text() + "' was passed over as a title");
            }
        } else if ((someValue && (sameForm || (allValues && (sameWidth || !before))))
                || (isShort(text) && holdsNearPair(text))) {
            throw source.error(
                    text.line(), "this looks like a damaged row of coordinates; start it with # if it is a note");
        } else if (Math.abs(text.line() - beside.line()) == 1
                && (sameWidth
                        ? startsNear(text)
                        : text.run() == 2 && !text.text().contains("->") && holdsNearPair(text))) {
            source.warn(text.line(), "'" + text.text() + "' was passed over as a note");
        }
    }

    /** A number with an empty cell after it is as likely a row that has lost its value, unless it counts the rows. */
    private boolean mayCount(TextRow row) {
        return row.cell(0).matches("\\d+\\.?0*")
                && (!row.text().matches(".*[,;]") || Math.abs(Double.parseDouble(row.cell(0)) - count) <= 1);
    }

    /** A label is a few words. A note may quote coordinates, but says more. */
    private static boolean isShort(TextRow row) {
        return (row.text().split("\\s+", -1).length <= 6 || (row.offset() == 0 && row.run() == 2))
                && !row.text().matches(".*(->|=>|→).*");
    }

    private boolean holdsNearPair(TextRow row) {
        for (Pattern pattern : PAIRS) {
            for (Matcher pair = pattern.matcher(row.text()); pair.find(); ) {
                Double a = TextFile.number(pair.group(1), true), b = TextFile.number(pair.group(2), true);
                // A lone 8,5 is a decimal, unless commas separate this row.
                boolean decimal = row.separator() != ','
                        && pair.group().matches("-?\\d+,\\d+")
                        && row.cells().size() > 2;
                if (a != null && b != null && !decimal && (isNear(a, b) || isNear(b, a))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean startsNear(TextRow row) {
        Double first = TextFile.number(row.cell(0), true);
        return first != null && isNear(first, reach.centre().y);
    }
}
