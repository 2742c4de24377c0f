package org.stratawave.script.internal.plot;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stratawave.ContourRule;
import org.stratawave.GuidedMode;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.file.Extension;
import org.stratawave.script.internal.output.BandMap;
import org.stratawave.script.internal.output.OutputRequest;
import org.stratawave.script.internal.output.PulseMap;
import org.stratawave.script.internal.output.View;
import org.stratawave.script.internal.picture.ContourPicture;
import org.stratawave.script.internal.picture.Display;
import org.stratawave.script.internal.picture.Figure;
import org.stratawave.script.internal.picture.PictureFormat;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.script.internal.session.RunContext;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.table.PulseTable;
import org.stratawave.script.internal.table.Table;

/** The plot statement. Everything is checked before anything is computed. */
public final class PlotStatement {
    /** In hundredths of a second: how long a period of a wave is shown, and a frame of a pulse. */
    private static final int PERIOD = 150;

    private static final int PULSE_DELAY = 8;

    private PlotStatement() {}

    /** Work still to do, which gives the figure at each share of a period. */
    interface PlotTask extends Supplier<DoubleFunction<Figure>> {
        static PlotTask still(Supplier<Figure> figure) {
            return () -> {
                Figure made = figure.get();
                return share -> made;
            };
        }
    }

    public static void plot(Session session, Options options, List<@Nullable Object> arguments) {
        OutputRequest request = new OutputRequest(session, options, arguments);
        boolean onScreen = session.host.windows.getAsBoolean() && request.file == null && !session.inCase();
        String file = request.file != null ? request.file : unnamed(session);
        PictureFormat format = Extension.format(file, PictureFormat.values());
        boolean moving = format == PictureFormat.GIF;
        PulseMap pulse = request.take(PulseMap.class);
        int frames =
                !moving ? 1 : pulse != null ? options.whole("frames", 2, 1000, 60) : options.whole("frames", 2, 75, 20);
        int delay = pulse != null ? PULSE_DELAY : Math.max(2, PERIOD / frames);
        int pixels = moving || format == PictureFormat.PNG ? options.whole("width", 100, 10_000, 0) : 0;
        if (!onScreen) {
            session.requireWritable(file);
        }
        ToDoubleFunction<Viewport> pixelSize = window -> format.pixelSize(window, pixels);
        PlotTask drawing = pulse != null
                ? new PulsePlots(request).map(pulse, frames)
                : moving ? new FieldPlots(request, pixelSize).field(true) : drawing(request, pixelSize);
        if (session.purpose != RunContext.Purpose.RUN) {
            return;
        }
        DoubleFunction<Figure> figure = drawing.get();
        List<String> boxes = figure.apply(0).boxes();
        // An SVG holds the text itself, and its viewer finds the fonts.
        if (!boxes.isEmpty() && format != PictureFormat.SVG) {
            session.warn("no font here has " + String.join(" ", boxes)
                    + ", so boxes are drawn: install a font that has, or plot to an .svg file");
        }
        if (onScreen) {
            Display.show(figure.apply(0), "stratawave " + (session.unnamedPictures + 1));
        } else {
            session.write(file, stream -> format.write(figure, frames, delay, pixels, stream));
        }
        session.unnamedPictures += request.file == null ? 1 : 0;
    }

    /** Later pictures are numbered, and a case's carry its parameters, so that none replaces another. */
    private static String unnamed(Session session) {
        String label = session.inCase()
                ? "-" + session.caseLabel.replace(" ", "").replaceAll("[^\\p{L}\\p{N}=.,+-]", "_")
                : "";
        return session.host.name + label + (session.unnamedPictures > 0 ? "-" + (session.unnamedPictures + 1) : "")
                + ".png";
    }

    private static PlotTask drawing(OutputRequest request, ToDoubleFunction<Viewport> pixelSize) {
        BandMap map = request.take(BandMap.class);
        if (map != null) {
            return new BandMapPlots(request, map).any();
        }
        Table table = request.take(Table.class);
        ContourRule rule = table == null ? request.take(ContourRule.class) : null;
        if (table instanceof PulseTable traces) {
            return new PulsePlots(request).traces(traces);
        } else if (table != null) {
            return new DataPlots(request).table(table);
        } else if (rule != null) {
            Viewport window = request.sampling().window(ContourPicture.window(rule));
            String title = request.options.text("title", rule.toString());
            request.finishWithoutField("a contour rule");
            return PlotTask.still(() -> ContourPicture.of(rule, window, title));
        }
        if (request.take(View.FAR_FIELD)) {
            return new DataPlots(request).farField();
        }
        List<GuidedMode> modes = request.takeGuidedModes();
        if (!modes.isEmpty() || request.take(View.PROFILE)) {
            return modes.isEmpty() ? new MediumPlots(request).profile() : new MediumPlots(request).modes(modes);
        }
        return request.hasList() ? new DataPlots(request).lists() : new FieldPlots(request, pixelSize).any();
    }
}
