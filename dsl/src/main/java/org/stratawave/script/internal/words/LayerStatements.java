package org.stratawave.script.internal.words;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.GivenLayer;
import org.stratawave.script.internal.setup.SeaLayers;
import org.stratawave.script.internal.setup.SetupReview;

/** The statements seabed, sediment and ice. Each may name a usual sediment. */
public final class LayerStatements {
    private LayerStatements() {}

    public static void seabed(Session session, Options options, List<@Nullable Object> name) {
        if (name.stream().anyMatch(Boundary.class::isInstance)) {
            throw new IllegalArgumentException(
                    "seabed takes a material, such as 'sand'. A bed that no sound enters is a wall,"
                            + " as in: ground hard, y: -100");
        }
        GivenLayer bed = GivenLayer.of("seabed", options, name(name), false);
        session.replacements.noteSeabed(session.setup);
        change(session, layers -> layers.withSeabed(bed));
    }

    public static void sediment(Session session, Options options, List<@Nullable Object> name) {
        GivenLayer layer = GivenLayer.of("sediment", options, name(name), true);
        session.replacements.noteSediment(session.setup);
        change(session, layers -> layers.withSediment(layer));
    }

    public static void ice(Session session, Options options) {
        GivenLayer cover = GivenLayer.of("ice", options, Optional.of("ice").filter(any -> !options.has("speed")), true);
        if (!cover.isSolid()) {
            throw new IllegalArgumentException("ice is a solid, and needs the option shearSpeed:");
        }
        change(session, layers -> layers.withIce(cover));
    }

    private static Optional<String> name(List<@Nullable Object> given) {
        if (given.size() > 1 || !given.stream().allMatch(CharSequence.class::isInstance)) {
            throw Values.mistake(
                    "what stands apart from the options",
                    "the name of a sediment, such as 'sand'",
                    given.get(given.size() - 1));
        }
        return given.stream().map(String::valueOf).findFirst();
    }

    private static void change(Session session, UnaryOperator<SeaLayers> step) {
        session.change(setup ->
                setup.medium(setup.medium().withLayers(step.apply(setup.medium().layers()))));
        SetupReview.ofSeabedDensity(session.setup).ifPresent(session::warnOnce);
    }
}
